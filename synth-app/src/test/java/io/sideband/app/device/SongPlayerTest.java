package io.sideband.app.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.format.Song;
import io.sideband.song.Setup;
import io.sideband.song.SongPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SongPlayerTest {
    /** A tick is 10 ms. Notes at 0 and 1 s, each of half a second, and two volumes on the way. */
    private static final String SONG = "4d546864 00000006 0000 0001 0032 4d54726b 0000001f"
            + "00c005 00b00710 00903c64 32803c00 00b00720 32904064 32804000 00ff2f00";

    private final List<String> heard = new ArrayList<>();
    private long nanos;
    private final SongPlayer player = new SongPlayer(new Log(), () -> nanos);

    @BeforeEach
    void load() throws IOException {
        Song song = Song.read(HexFormat.of().parseHex(SONG.replace(" ", "")));
        player.load(new SongPlan(song, Setup.NONE, false, false), "Two notes");
    }

    @Test
    void playsEachMessageAtItsTimeAndStandsAtTheStartAfterwards() {
        assertThat(player.title()).isEqualTo("Two notes");
        assertThat(player.length()).isCloseTo(1.5, within(1e-9));
        assertThat(until(1000)).isEmpty();
        CompletableFuture<Void> end = player.play();
        assertThat(until(1300)).containsExactly("begin", "c005@1050", "b00710@1050", "903c64@1050");
        assertThat(player.position()).isCloseTo(0.25, within(1e-9));
        assertThat(end).isNotDone();
        assertThat(until(3000)).endsWith("904064@2050", "804000@2550", "silence", "end");
        assertThat(end).isDone();
        assertThat(player.isPlaying()).isFalse();
        assertThat(player.position()).isZero();
    }

    @Test
    void aPauseKeepsThePlaceAndPlayingChasesTheLatestValues() {
        CompletableFuture<Void> end = player.play();
        until(800);
        player.pause();
        assertThat(until(5000)).containsExactly("end");
        assertThat(player.position()).isCloseTo(0.75, within(1e-9));
        assertThat(end).isNotDone();
        assertThat(player.play()).isNotDone();
        assertThat(until(5400)).containsExactly("begin", "c005@5000", "b00720@5000", "904064@5300");
        player.stop();
        assertThat(until(9000)).containsExactly("end");
        assertThat(end).isDone();
        assertThat(player.position()).isZero();
    }

    @Test
    void seeksBackwardsWhilePlayingAndNotPastTheEnds() {
        player.seek(99);
        assertThat(player.position()).isEqualTo(player.length());
        player.seek(-1);
        assertThat(player.position()).isZero();
        assertThat(player.play()).isNotDone();
        until(1200);
        player.seek(0.25);
        assertThat(until(1500))
                .containsExactly("end", "begin", "c005@1200", "b00710@1200", "803c00@1500", "b00720@1500");
    }

    @Test
    void aLoopGoesRoundWithNoGapAndLetsTheLastNotesRing() {
        player.setLooping(true);
        assertThat(player.play()).isNotDone();
        until(1500);
        assertThat(until(1650)).containsExactly("804000@1550", "begin", "c005@1550", "b00710@1550", "903c64@1550");
        assertThat(player.position()).isCloseTo(0.1, within(1e-6));
    }

    /** Does as the player's thread does, and returns what was heard up to this millisecond. */
    private List<String> until(long milliseconds) {
        heard.clear();
        long end = milliseconds * 1_000_000;
        for (long due = player.catchUp(); due <= end; due = player.catchUp()) {
            nanos = due;
        }
        nanos = end;
        return heard;
    }

    private final class Log implements SongPlayer.Output {
        @Override
        public void begin(SongPlan plan) {
            heard.add("begin");
        }

        @Override
        public void send(Song.Event event, long at) {
            heard.add(HexFormat.of().formatHex(event.message()) + "@" + Math.round((double) at / 1e6));
        }

        @Override
        public void awaitSilence(BooleanSupplier isWanted) {
            heard.add("silence");
        }

        @Override
        public void end() {
            heard.add("end");
        }
    }
}
