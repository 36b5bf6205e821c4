package io.sideband.song;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.Synth;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.format.Song;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SongSoundTest {
    private static final int NOTES = 60;

    @ParameterizedTest
    @CsvSource({
        "22050, STANDARD", "44100, VINTAGE", "48000, STANDARD", "48000, CLEAN",
        "96000, STANDARD", "176400, STANDARD", "192000, STANDARD", "192000, CLEAN"
    })
    void aSynthPlacesEventsWhereASongDoes(int rate, SoundMode mode) throws IOException {
        SynthOptions options = new SynthOptions(rate, 16, mode);
        Song song = songWithATickForEachFrame(rate);
        FloatBuffer rendered = FloatBuffer.allocate(12 * rate);
        new SongSound(new SongPlan(song, Setup.NONE, true, false), options, 0, false)
                .render(1, (left, right, offset, frames) -> rendered.put(left, offset, frames));

        Synth synth = Synth.offline(options);
        float[] played = new float[(int) (song.seconds() * rate) + 500];
        int done = 0;
        for (Song.Event event : song.events()) {
            int frame = (int) Math.round(event.seconds() * rate);
            synth.render(played, new float[played.length], done, frame - done);
            synth.controls().send(event.message());
            done = frame;
        }
        synth.render(played, new float[played.length], done, played.length - done);

        float[] onTime = Arrays.copyOfRange(played, synth.latencyFrames(), played.length);
        assertThat(onTime[onTime.length - 1]).isNotZero();
        assertThat(onTime).isEqualTo(Arrays.copyOf(rendered.array(), onTime.length));
    }

    /** A beat lasts a tenth of a second. */
    private static Song songWithATickForEachFrame(int rate) throws IOException {
        SplittableRandom random = new SplittableRandom(rate);
        StringBuilder track = new StringBuilder("00ff51030186a0");
        for (int key = 30; key < 30 + NOTES; key++) {
            track.append("%02x90%02x64%02x80%02x40".formatted(random.nextInt(128), key, random.nextInt(128), key));
        }
        track.append("00ff2f00");
        return Song.read(HexFormat.of()
                .parseHex(
                        "4d5468640000000600000001%04x4d54726b%08x%s".formatted(rate / 10, track.length() / 2, track)));
    }
}
