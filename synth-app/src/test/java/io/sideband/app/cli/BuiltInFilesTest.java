package io.sideband.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.files.PatchFiles;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Song;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in patches/. */
class BuiltInFilesTest {
    private static final Path PATCHES = Path.of(System.getProperty("sideband.root", ".."), "patches");
    private static final Path DEMO = PATCHES.resolve("demo.mid");
    private static final String REMEDY = "run ./sideband convert patches/*.json -o patches/sideband.syx --force";

    @TempDir
    Path folder;

    @Test
    void theBankIsMadeFromTheJsonFiles() throws IOException {
        Path made = folder.resolve("made.syx");
        try (Stream<Path> files = Files.list(PATCHES)) {
            Stream<Path> sources =
                    files.filter(file -> file.toString().endsWith(".json")).sorted();
            Run run = Run.sideband(
                    Stream.concat(Stream.of("convert", "-o", made), sources).toArray());
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(PATCHES.resolve("sideband.syx")).as(REMEDY).hasSameBinaryContentAs(made);
        assertThat(BuiltInBank.get().patches()).isEqualTo(PatchFiles.read(made).patches());
    }

    @Test
    void theDemoOpensWithThePianoAndLeavesTheDrumChannelAlone() throws IOException {
        Song song = Song.read(DEMO);
        List<Integer> channels = song.events().stream()
                .filter(event -> (event.status() & 0xF0) == 0x90)
                .map(event -> event.status() & 0x0F)
                .distinct()
                .toList();
        assertThat(song.warnings()).isEmpty();
        assertThat(channels).startsWith(0).hasSizeGreaterThanOrEqualTo(8).doesNotContain(9);
        assertThat(song.events())
                .filteredOn(event -> event.status() == 0xC0)
                .map(event -> (int) event.message()[1])
                .containsExactly(0);
    }

    @Test
    void theDemoStaysUnderTheLimiter() throws IOException, UnsupportedAudioFileException {
        Path wav = folder.resolve("demo.wav");
        Run.sideband("render", DEMO, "--by-number", "--format", "f32", "-o", wav);
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(wav.toFile())) {
            FloatBuffer samples = ByteBuffer.wrap(sound.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            double peak = IntStream.range(0, samples.limit())
                    .mapToDouble(i -> Math.abs(samples.get(i)))
                    .max()
                    .orElseThrow();
            assertThat(peak).isBetween(0.3, 0.89);
            assertThat(sound.getFrameLength() / sound.getFormat().getFrameRate())
                    .isBetween(30f, 45f);
        }
    }
}
