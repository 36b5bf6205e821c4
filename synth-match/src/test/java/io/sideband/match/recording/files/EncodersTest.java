package io.sideband.match.recording.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads what real encoders write, out to the depths, rates and numbers of channels that the docs promise. */
class EncodersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1000, 1, sox in.wav -b 16 -t wav out, -80",
        "768000, 2, sox in.wav -b 24 -t wav out, -80",
        "8000, 64, sox in.wav -e float -t wav out, -80",
        "8000, 2, sox in.wav -B -b 16 -t wav out, -80",
        "8000, 6, sox in.wav -e a-law -t wav out, -30",
        "44100, 6, sox in.wav -e ima-adpcm -t wav out, -30",
        "44100, 3, sox in.wav -e ms-adpcm -t wav out, -30",
        "1000, 64, sox in.wav -b 8 -t aiff out, -33",
        "768000, 1, sox in.wav -b 32 -t aiff out, -80",
        "22050, 2, sox in.wav -e float -b 64 -t aifc out, -80",
        "1000, 8, flac --channel-map=none in.wav -o out, -80",
        "768000, 2, flac --lax -l 32 -b 65535 in.wav -o out, -80",
        "12345, 2, flac -l 0 -b 17 -m in.wav -o out, -80",
        "37000, 3, sox in.wav -b 16 -t flac out, -80",
        "44100, 2, sox in.wav -b 8 -t flac out, -33",
        "8000, 1, sox in.wav -t ogg out, -20",
        "96000, 3, sox in.wav -t ogg out, -24",
        "192000, 8, sox in.wav -t ogg out, -24",
        "48000, 6, sox in.wav -C -1 -t ogg out, -15",
        "44100, 2, sox in.wav --comment-file cover -t ogg out, -24",
        "8000, 1, lame -b 64 in.wav out, -24",
        "11025, 2, lame -b 64 -t in.wav out, -24",
        "24000, 2, lame -V 2 in.wav out, -24",
        "32000, 1, lame -b 128 -p in.wav out, -24",
        "48000, 2, lame -b 320 --tt Note --add-id3v2 in.wav out, -24"
    })
    void theToneComesBack(int rate, int channels, String command, double decibels) throws Exception {
        byte[] samples =
                Samples.samples(rate / 10 * channels, i -> Samples.tone(Math.floorDiv(i, channels) / (double) rate));
        Files.write(
                folder.resolve("in.wav"),
                Samples.wav(Samples.format(1, rate, channels, 16), Samples.chunk("data", samples)));
        Files.writeString(folder.resolve("cover"), "METADATA_BLOCK_PICTURE=" + "A".repeat(200_000));
        Process encoder = start(command.replace("sox", "sox -R"));
        String said = new String(encoder.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(encoder.waitFor()).as(said).isZero();
        Samples.assertIsTone(SoundFile.read(folder.resolve("out")), decibels);
    }

    private Process start(String command) {
        try {
            return new ProcessBuilder(command.split(" ", -1))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            return abort("needs sox, flac and lame");
        }
    }
}
