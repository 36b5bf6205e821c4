package io.sideband.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiStreamParserTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "running status, 903c643c00c00102, 903c64 903c00 c001 c002",
        "real time inside a message, 90f83cfe643c00, f8 fe 903c64 903c00",
        "real time inside SysEx, f043fe01f7, fe f04301f7",
        "data before any status, 3c64903c64, 903c64",
        "a cut-off message, 903cb04000, b04000",
        "SysEx ends running status, 903c64f001f73c00, 903c64 f001f7",
        "a status byte ends SysEx, f04301803c00, f04301f7 803c00",
        "system common has no running status, f20102030490f63c00, f20102 f6",
        "a stray end of SysEx, f701903c64, 903c64"
    })
    void cutsBytesIntoMessagesHoweverTheyArrive(String name, String stream, String messages) {
        for (int piece = 1; piece <= stream.length() / 2; piece++) {
            assertThat(parse(stream, piece)).containsExactly(messages.split(" ", -1));
        }
    }

    @Test
    void passesOverEndlessSysexAndGoesOn() {
        assertThat(parse("f0" + "01".repeat(MidiStreamParser.LONGEST_SYSEX) + "f7903c64", 1000))
                .containsExactly("903c64");
    }

    private static List<String> parse(String stream, int piece) {
        List<String> messages = new ArrayList<>();
        MidiStreamParser parser =
                new MidiStreamParser(message -> messages.add(HexFormat.of().formatHex(message)));
        byte[] bytes = HexFormat.of().parseHex(stream);
        for (int at = 0; at < bytes.length; at += piece) {
            parser.feed(bytes, at, Math.min(bytes.length, at + piece));
        }
        return messages;
    }
}
