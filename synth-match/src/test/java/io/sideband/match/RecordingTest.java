package io.sideband.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.SynthOptions;
import io.sideband.format.BadFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file holds 20 ms of silence and then 80 ms of a 440 Hz sine at half of full scale. */
class RecordingTest {
    @TempDir
    Path folder;

    static Stream<String> files() {
        return Stream.of(
                "u8.wav",
                "s24-3ch.wav",
                "f64.wav",
                "ulaw.wav",
                "s16.aiff",
                "f32.aifc",
                "s24.flac",
                "stereo.ogg",
                "mono.mp3");
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyKindGivesTheToneFromItsOnset(String name) throws IOException {
        Path file = Files.write(folder.resolve("nameless"), content(name));
        assertThat(Recording.isSoundFile(file)).isTrue();
        float[] samples = Recording.read(file).samples();
        int from = 1000;
        int length = (int) Math.round(20 * SynthOptions.DX7_RATE / 440);
        double sine = 0;
        double cosine = 0;
        for (int i = from; i < from + length; i++) {
            sine += samples[i] * Math.sin(2 * Math.PI * 440 * i / SynthOptions.DX7_RATE);
            cosine += samples[i] * Math.cos(2 * Math.PI * 440 * i / SynthOptions.DX7_RATE);
        }
        assertThat(2 * Math.hypot(sine, cosine) / length).isCloseTo(0.5, within(0.04));
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageIsReadOrRefusedByName(String name) throws IOException {
        byte[] whole = content(name);
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(Math.min(damaged.length, trial % 2 == 0 ? 100_000 : 80))] = (byte) random.nextInt();
            Path file = Files.write(folder.resolve("damaged"), damaged);
            try {
                assertThat(Recording.read(file).samples()).doesNotContain(Float.NaN);
            } catch (BadFileException refusal) {
                assertThat(refusal).hasMessageStartingWith(file + ": ");
            }
        }
    }

    @Test
    void silenceAndOtherFilesAreRefused() throws IOException {
        assertThatThrownBy(() -> Recording.of(new float[100], 48_000)).hasMessageContaining("silent");
        Path text = Files.writeString(folder.resolve("x.wav"), "hello");
        assertThatThrownBy(() -> Recording.read(text)).hasMessageContaining("is not a recording");
    }

    private static byte[] content(String name) throws IOException {
        try (InputStream in = RecordingTest.class.getResourceAsStream(name + ".bin")) {
            return in.readAllBytes();
        }
    }
}
