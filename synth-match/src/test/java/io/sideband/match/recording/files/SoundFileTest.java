package io.sideband.match.recording.files;

import static io.sideband.match.recording.files.Samples.FRAMES;
import static io.sideband.match.recording.files.Samples.RATE;
import static io.sideband.match.recording.files.Samples.assertIsTone;
import static io.sideband.match.recording.files.Samples.chunk;
import static io.sideband.match.recording.files.Samples.encoded;
import static io.sideband.match.recording.files.Samples.format;
import static io.sideband.match.recording.files.Samples.little;
import static io.sideband.match.recording.files.Samples.samples;
import static io.sideband.match.recording.files.Samples.text;
import static io.sideband.match.recording.files.Samples.tone;
import static io.sideband.match.recording.files.Samples.wav;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sideband.format.BadFileException;
import io.sideband.match.Recording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundFileTest {
    private static final byte[] FORMAT = format(1, RATE, 1, 16);
    private static final byte[] DATA = chunk("data", samples());

    @TempDir
    Path folder;

    static Stream<String> files() {
        return Stream.of(
                "u8.wav",
                "s24-3ch.wav",
                "f64.wav",
                "ulaw.wav",
                "ima.wav",
                "ms.wav",
                "s16.aiff",
                "f32.aifc",
                "s8.flac",
                "s24.flac",
                "s32.flac",
                "stereo.ogg",
                "surround.ogg",
                "mono.mp3",
                "tagged.mp3");
    }

    /** A delay of one sample would be an error of −24 dB or more. */
    @ParameterizedTest
    @MethodSource("files")
    void everyKindGivesTheToneInTimeAlsoAmidTags(String name) throws IOException {
        assertIsTone(read(encoded(name)), name.matches("ima.wav|ms.wav") ? -15 : -24);
        byte[] cover = new byte[1 << 14];
        new Random(1).nextBytes(cover);
        byte[] footer = text("3DI\4\0\20\0\0\0\0");
        SoundFile tagged = read(
                text("ID3\3\0\0\0\1\0\0"),
                cover,
                text("ID3\4\0\20\0\0\0\0"),
                footer,
                encoded(name),
                text("TAG"),
                new byte[125]);
        assertThat(tagged.sound().samples())
                .isEqualTo(read(encoded(name)).sound().samples());
        assertThat(tagged.notices()).isEmpty();
    }

    @Test
    void chunksMayHaveAnySizeAndOrder() throws IOException {
        byte[] large = chunk("iXML", new byte[100_000]);
        byte[] odd = chunk("note", new byte[3]);
        assertIsTone(read(wav(large, FORMAT, large, DATA, large)), -80);
        assertIsTone(read(wav(DATA, FORMAT)), -80);
        assertIsTone(read(wav(odd, new byte[1], FORMAT, odd, DATA)), -80);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 0x7FFF_F000})
    void anUnfinishedLengthMeansTheRestOfTheFile(int length) throws IOException {
        assertIsTone(
                read(
                        text("RIFF\0\0\0\0WAVE"),
                        FORMAT,
                        text("data"),
                        little(4).putInt(length).array(),
                        samples()),
                -80);
    }

    @Test
    void rf64HasItsLengthElsewhere() throws IOException {
        byte[] lengths = chunk("ds64", little(28).putLong(8, 2L * FRAMES).array());
        SoundFile file = read(
                text("RF64\377\377\377\377WAVE"),
                lengths,
                FORMAT,
                text("data\377\377\377\377"),
                samples(),
                chunk("LIST", new byte[99]));
        assertIsTone(file, -80);
        assertThat(file.sound().length()).isEqualTo(FRAMES);
    }

    @Test
    void channelsAreMixedUnlessTheyCancel() throws IOException {
        byte[] stereo = format(1, RATE, 2, 16);
        assertIsTone(read(wav(stereo, chunk("data", samples(2 * FRAMES, i -> (i % 2 + 0.5) * frameOf(i, 2, 0))))), -80);
        // The left one is softer, and half a cycle late.
        assertIsTone(
                read(wav(
                        stereo,
                        chunk(
                                "data",
                                samples(2 * FRAMES, i -> i % 2 == 0 ? 0.8 * frameOf(i, 2, 9) : frameOf(i, 2, 0))))),
                -80);
        byte[] many = samples(64 * FRAMES, i -> (i % 2 == 0 ? -0.7 : i % 64 == 63 ? 1 : 0.7) * frameOf(i, 64, 0));
        assertIsTone(read(wav(format(1, RATE, 64, 16), chunk("data", many))), -80);
    }

    @Test
    void anMp3NeedNotBeginWithAFrame() throws IOException {
        assertThat(read(new byte[417], encoded("mono.mp3")).sound().samples())
                .isEqualTo(read(encoded("mono.mp3")).sound().samples());
    }

    @Test
    void whatCanBeReadOfABrokenFileComesWithANotice() throws IOException {
        for (byte[] whole : new byte[][] {wav(FORMAT, DATA), encoded("s16.aiff"), encoded("tagged.mp3")}) {
            assertThat(read(Arrays.copyOf(whole, whole.length - 100)).notices())
                    .singleElement()
                    .asString()
                    .startsWith("the file is cut short after 0.");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'....ftypM4A ', an M4A file",
        "OggS........................OpusHead, an Opus file",
        "'caff\0\1..', a CAF file",
        "\377\361P, an AAC file",
        "'ID3\3\0\0\0\0\0\0wvpk', a WavPack file"
    })
    void otherKindsAreNamedWithARemedy(String start, String name) {
        assertThatThrownBy(() -> read(text(start), new byte[100]))
                .hasMessageContaining("is " + name + ", which Sideband does not read; convert it");
        assertThat(SoundFile.isOne(folder.resolve("nameless"))).isTrue();
    }

    @Test
    void whatLiesBeyondTheLimitsIsNotCalledDamaged() {
        assertThatThrownBy(() -> read(wav(format(0x31, RATE, 1, 0), DATA))).hasMessageContaining("encoding GSM");
        assertThatThrownBy(() -> read(wav(format(1, RATE, 65, 16), DATA))).hasMessageContaining("65 channels");
        assertThatThrownBy(() -> read(wav(format(1, 900, 1, 16), DATA))).hasMessageContaining("at 900 Hz");
        assertThatThrownBy(() -> read(text("hello"))).hasMessageContaining("is not a recording");
    }

    @Test
    void silenceIsRefused() throws IOException {
        assertThatThrownBy(() -> Recording.of(new float[100], 48_000)).hasMessageContaining("silent");
        assertThat(read(wav(FORMAT, chunk("data", new byte[0]), chunk("LIST", samples())))
                        .sound()
                        .length())
                .isZero();
        assertThatThrownBy(() -> Recording.read(folder.resolve("nameless"))).hasMessageContaining("is silent");
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageIsReadOrRefusedByName(String name) throws IOException {
        byte[] whole = encoded(name);
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(Math.min(damaged.length, trial % 2 == 0 ? 100_000 : 80))] = (byte) random.nextInt();
            try {
                assertThat(read(damaged).sound().samples()).doesNotContain(Float.NaN);
            } catch (BadFileException refusal) {
                assertThat(refusal).hasMessageStartingWith(folder.resolve("nameless") + ": ");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s8.flac", "s24.flac", "s32.flac", "stereo.ogg"})
    void aChecksumKeepsDamageFromBeingHeard(String name) throws IOException {
        byte[] whole = encoded(name);
        float[] right = read(whole).sound().samples();
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            byte[] damaged = whole.clone();
            damaged[whole.length - 1 - random.nextInt(whole.length / 2)] ^= (byte) (1 + random.nextInt(255));
            try {
                SoundFile file = read(damaged);
                assertThat(file.notices()).hasSize(1);
                float[] start = file.sound().samples();
                assertThat(start).containsExactly(Arrays.copyOf(right, start.length), within(0.02f));
            } catch (BadFileException refusal) {
                assertThat(refusal).hasMessageMatching(".* file that is (damaged|cut short); .*");
            }
        }
    }

    /** The pages' checksums keep the test of whole files from reaching it. */
    @Test
    void aDamagedVorbisSetupGrowsByNoMoreThanItsLists() throws IOException {
        byte[] file = encoded("surround.ogg");
        String pages = new String(file, StandardCharsets.ISO_8859_1);
        byte[] end = Arrays.copyOfRange(file, pages.lastIndexOf("OggS") - 100, pages.lastIndexOf("OggS"));
        assertThat(VorbisSetup.padded(end, 6)).hasSize(end.length + 2);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] damaged = end.clone();
            damaged[random.nextInt(end.length)] = (byte) random.nextInt();
            assertThat(VorbisSetup.padded(damaged, 6).length).isBetween(end.length - 1, end.length + 2);
        }
    }

    private static double frameOf(int sample, int channels, int delay) {
        int frame = sample / channels - delay;
        return tone((double) frame / RATE);
    }

    private SoundFile read(byte[]... parts) throws IOException {
        return Samples.read(folder, parts);
    }
}
