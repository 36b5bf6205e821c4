package io.sideband.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SongTest {
    private static final String END = "00ff2f00";

    /** At 96 ticks a quarter note, half a second long. */
    private static final String NOTE = "00903c64 60803c00";

    private static final List<String> NOTE_EVENTS = List.of("0.000 903c64", "0.500 803c00");

    private static String header(int format, int tracks, int division) {
        return "4d54686400000006%04x%04x%04x".formatted(format, tracks, division);
    }

    private static String track(String events) {
        return "4d54726b%08x%s".formatted(bytes(events).length, events);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static List<String> events(String hex) throws BadFileException {
        return Song.read(bytes(hex)).events().stream()
                .map(event -> String.format(
                        Locale.ROOT, "%.3f %s", event.seconds(), HexFormat.of().formatHex(event.message())))
                .toList();
    }

    @Test
    void tracksShareTheTempoInFormat1AndFollowEachOtherInFormat2() throws BadFileException {
        String tracks = track("30ff510303d090 30ff2f00") + track(NOTE + END);
        assertThat(events(header(1, 2, 96) + tracks)).containsExactly("0.000 903c64", "0.375 803c00");
        assertThat(events(header(2, 2, 96) + tracks)).containsExactly("0.375 903c64", "0.875 803c00");
    }

    @Test
    void smpteTimeIgnoresTheTempo() throws BadFileException {
        String track = track("00ff510303d090" + NOTE + END);
        assertThat(events(header(0, 1, 0xE728) + track)).endsWith("0.096 803c00");
        assertThat(events(header(0, 1, 0xE301) + track)).endsWith("3.203 803c00");
    }

    @Test
    void runningStatusOutlivesLyricsSysexAndStraySystemMessages() throws BadFileException {
        assertThat(events(header(0, 1, 96) + track("00903c64 00ff05024c61 00f8 00f20102 00f0037e01f7 603c00" + END)))
                .containsExactly("0.000 903c64", "0.000 f07e01f7", "0.500 903c00");
    }

    @Test
    void sysexInPiecesIsJoined() throws BadFileException {
        assertThat(events(header(0, 1, 96) + track("00f0024310 60f7030102f7 00f704f04300f7" + END)))
                .containsExactly("0.500 f043100102f7", "0.500 f04300f7");
    }

    @Test
    void wrappersUnknownChunksAndWrongCountsDoNotHideTheTracks() throws BadFileException {
        String track = track(NOTE + END);
        assertThat(events("5249464600000000524d49446461746100000000" + header(0, 1, 96) + track + "4c49535400000000"))
                .isEqualTo(NOTE_EVENTS);
        assertThat(events(header(1, 1, 96) + "4a756e6b000000044d54726b" + track))
                .isEqualTo(NOTE_EVENTS);
        assertThat(events(header(1, 1, 96) + track(END) + track + "1a1a")).isEqualTo(NOTE_EVENTS);
        assertThat(events(header(1, 2, 96) + "4d54726b7fffffff" + END + track)).isEqualTo(NOTE_EVENTS);
        assertThat(events(header(0, 1, 96) + "4d54726b00000004" + NOTE + END)).isEqualTo(NOTE_EVENTS);
    }

    @Test
    void aCutOffSongPlaysAsFarAsItGoesWithAWarning() throws BadFileException {
        byte[] whole = bytes(header(1, 2, 96) + track(NOTE + "00903e64" + END));
        Song song = Song.read(Arrays.copyOf(whole, whole.length - 5));
        assertThat(song.events()).hasSize(2);
        assertThat(song.warnings())
                .anyMatch(line -> line.contains("cut off"))
                .anyMatch(line -> line.contains("1 of its 2"));
        assertThat(Song.read(bytes(header(0, 1, 96) + track(NOTE + END))).warnings())
                .isEmpty();
    }

    @Test
    void otherFilesAreRefusedByKind() {
        assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> events(""))
                .withMessageContaining("empty");
        assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> events("f04300f7"))
                .withMessageContaining("SysEx");
        assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> events(header(0, 1, 0) + track(END)))
                .withMessageContaining("unit of time");
    }

    @Property(seed = "11", tries = 2000)
    void damageGivesOrderedEventsOrACleanRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = bytes(header(1, 2, 96) + track("00ff510303d090 00f0034310f7" + END) + track(NOTE + NOTE + END));
        for (int i = random.nextInt(5); i >= 0; i--) {
            file[random.nextInt(file.length)] = (byte) random.nextInt();
        }
        try {
            assertThat(Song.read(Arrays.copyOf(file, file.length - random.nextInt(20)))
                            .events())
                    .extracting(Song.Event::seconds)
                    .allMatch(Double::isFinite)
                    .isSorted();
        } catch (BadFileException refusal) {
            assertThat(refusal.getMessage()).contains(";");
        }
    }
}
