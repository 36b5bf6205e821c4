package io.sideband.live.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.Setting;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.format.Song;
import io.sideband.live.output.AudioOutput;
import io.sideband.live.output.AudioStream;
import io.sideband.live.output.Device;
import io.sideband.live.output.PacedStream;
import io.sideband.live.output.SilentDevice;
import io.sideband.live.threads.Threads;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import io.sideband.song.SongPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real threads, with a sound card that the test can pull out. Each test waits for conditions, and times nothing. */
@Timeout(120)
class LiveSessionTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final LiveSession session = new LiveSession(SynthOptions.DEFAULT, notices::add);
    private final Card card = new Card("card", 48_000);

    @BeforeEach
    void start() throws IOException {
        session.setOutput(card, LiveSession.DEFAULT_BUFFER);
        session.control(controls -> controls.setPatch(0, Patch.initial()));
    }

    @AfterEach
    void stop() {
        session.close();
    }

    @Test
    void severalProducersThatOverfillBothQueuesLoseAndReorderNothing() throws InterruptedException {
        int producers = 4;
        int notes = 2 * Renderer.QUEUE_LENGTH;
        List<Integer> obeyed = new ArrayList<>();
        session.control(controls -> controls.addListener(new ControlListener() {
            @Override
            public void received(byte[] message) {
                if ((message[0] & 0xF0) == 0x80) {
                    obeyed.add((message[0] & 0x0F) << 16 | message[2] << 7 | message[1]);
                }
            }
        }));
        List<Thread> threads = IntStream.range(0, producers)
                .mapToObj(part -> Threads.start("producer", () -> {
                    send(0xB0 | part, 64, 127);
                    for (int note = 0; note < notes; note++) {
                        send(0x90 | part, note & 0x7F, 100);
                        send(0xE0 | part, 0, note & 0x7F);
                        // The release velocity holds the rest of the note's number.
                        send(0x80 | part, note & 0x7F, note >> 7);
                    }
                    send(0xB0 | part, 64, 0);
                }))
                .toList();
        for (Thread thread : threads) {
            thread.join();
        }
        List<Integer> all = ask(controls -> List.copyOf(obeyed));
        for (int part = 0; part < producers; part++) {
            int first = part << 16;
            assertThat(all.stream().filter(note -> (note & ~0xFFFF) == first).toList())
                    .isEqualTo(IntStream.range(first, first + notes).boxed().toList());
        }
        session.control(controls -> controls.noteOn(0, 60, 100));
        await(() -> session.status().voices() == 1);
        session.control(controls -> controls.noteOff(0, 60));
        await(() -> session.status().voices() == 0);
    }

    @Test
    void anActionThatFailsIsReportedAndTheNextNoteSounds() {
        session.control(controls -> controls.noteOn(99, 60, 100));
        send(0x90, 60, 100);
        awaitSound(card);
        assertThat(notices).singleElement().asString().contains("failed");
    }

    @Test
    void theFilterSwallowsWhatItRefusesButDoesNotSeeSongs() {
        session.setMidiFilter(message -> false);
        send(0xB0, 126, 1);
        assertThat(ask(controls -> controls.settings(0)).isOn(Setting.MONO)).isFalse();
        SongPlan plan = new SongPlan(Song.ofNote(60, 100, 1), Setup.NONE, false, false);
        session.beginSong(plan);
        session.sendSongEvent(plan.events().get(0), System.nanoTime());
        awaitSound(card);
        session.endSong();
        await(() -> session.status().voices() == 0);
    }

    @Test
    void aLostDeviceIsReportedAndTheHeldNoteReturnsWithIt() {
        send(0x90, 60, 100);
        awaitSound(card);
        card.isPluggedIn = false;
        await(() -> !notices.isEmpty());
        assertThat(notices.get(0)).contains("card: was lost");
        assertThat(session.status().trouble()).isNotNull();
        Patch patch = ask(controls -> controls.patch(0));
        assertThat(patch).isEqualTo(Patch.initial());

        card.isPluggedIn = true;
        await(() -> notices.size() == 2);
        awaitSound(card);
        assertThat(session.status().trouble()).isNull();
    }

    @Test
    void aDriverThatHangsIsLeftBehind() {
        send(0x90, 60, 100);
        card.hangs.release();
        await(() -> notices.size() == 2);
        awaitSound(card);
        card.recovers.release();
        assertThat(notices.get(1)).contains("playing again");
    }

    @Test
    void anOutputThatCannotBeOpenedLeavesTheOldOnePlaying() {
        Card missing = new Card("missing", 48_000);
        missing.isPluggedIn = false;
        send(0x90, 60, 100);
        assertThatIOException().isThrownBy(() -> session.setOutput(missing, 256));
        assertThat(session.status().device()).isEqualTo("card");
        awaitSound(card);
    }

    @Test
    void newOptionsAndAnotherRateKeepPatchesAndSettings() throws IOException {
        session.control(controls -> controls.setOperatorsOn(0, 0));
        session.setOptions(SynthOptions.DEFAULT.withPolyphony(2).withSoundMode(SoundMode.VINTAGE));
        Card other = new Card("other", 44_100);
        session.setOutput(other, 256);
        assertThat(session.options()).isEqualTo(new SynthOptions(44_100, 2, SoundMode.VINTAGE));

        IntStream.range(60, 65).forEach(key -> send(0x90, key, 100));
        await(() -> session.status().voices() > 0);
        long frame = session.tap().frames();
        await(() -> session.tap().frames() > frame + 4000);
        assertThat(session.status().voices()).isEqualTo(2);
        assertThat(other.isHeard).as("the operators are still off").isFalse();
        session.control(controls -> controls.setOperatorsOn(0, Controls.ALL_OPERATORS));
        awaitSound(other);
    }

    private void send(int status, int first, int second) {
        session.send(new byte[] {(byte) status, (byte) first, (byte) second});
    }

    private <T> T ask(Function<Controls, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        session.control(controls -> answer.complete(question.apply(controls)));
        return answer.join();
    }

    private static void awaitSound(Card card) {
        card.isHeard = false;
        await(() -> card.isHeard);
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.interrupted()).as("timed out").isFalse();
            Threads.sleepUntil(System.nanoTime() + 2_000_000);
        }
    }

    private static final class Card implements AudioOutput {
        final Semaphore hangs = new Semaphore(0);
        final Semaphore recovers = new Semaphore(0);
        volatile boolean isPluggedIn = true;
        volatile boolean isHeard;
        private final String name;
        private final double rate;

        Card(String name, double rate) {
            this.name = name;
            this.rate = rate;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public AudioStream open(double sampleRate, int frames) throws IOException {
            if (!isPluggedIn) {
                throw new IOException(name + ": is not there");
            }
            Device clock = new SilentDevice(rate, frames);
            return new PacedStream(
                    new Device() {
                        @Override
                        public int bufferFrames() {
                            return frames;
                        }

                        @Override
                        public int room() {
                            return clock.room();
                        }

                        @Override
                        public boolean write(float[] left, float[] right, int count) {
                            if (hangs.tryAcquire()) {
                                recovers.acquireUninterruptibly();
                            }
                            if (left[0] != 0) {
                                isHeard = true;
                            }
                            return isPluggedIn && clock.write(left, right, count);
                        }

                        @Override
                        public void close() {}
                    },
                    rate);
        }
    }
}
