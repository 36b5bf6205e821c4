package io.sideband.midi;

import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static io.sideband.Player.SINE_PEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Parameter;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What changes with a GM, GS or XG reset. Messages are in hexadecimal, with names for the resets and the headers. */
class GeneralMidiRulesTest {
    private static final Offset<Double> IN_TUNE = within(0.02);

    private static Player after(String messages) {
        return new Player(SINE.with(Parameter.PITCH_SENSITIVITY, 0)).send(spelt(messages));
    }

    /** "gs:" and "xg:" start a parameter's address and data; "rpn:" selects one on channel 1. */
    private static String spelt(String messages) {
        return messages.replaceAll("gs:(\\w+)", "f041104212$100f7")
                .replaceAll("xg:(\\w+)", "f043104c$1f7")
                .replaceAll("rpn:(..)", "b06500 b064$1")
                .replace("GM", "f07e7f0901f7")
                .replace("GS", "f04110421240007f0041f7")
                .replace("XG", "f043104c00007e00f7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GM",
                "f07e100901f7",
                "f07e000903f7",
                "f07e7f0902f7",
                "GS",
                "f0417f421240007f0041f7",
                "gs:00007f00",
                "gs:00007f01",
                "gs:40007f7f",
                "XG",
                "f0431f4c00007e00f7",
                "xg:00007f00",
                "ff"
            })
    void everyResetSilencesAndUndoesWhatASongSet(String reset) {
        Player player = new Player(SINE).set(Setting.BEND_RANGE, 3);
        player.send(spelt("GS c005 b00710 b07e01 b00540 b0417f rpn:00 b0060c rpn:02 b00650 gs:40111645 gs:40000542"))
                .send(spelt("gs:4011401010 f07f7f0802000145390000f7 f07f7f04040042f7 f07f7f04010010f7 b0407f"))
                .send(spelt("903064 gs:40111d7f rpn:06 b00604"))
                .after(0.01);
        assertThat(player.send(spelt(reset)).after(0.01).voices()).isZero();
        assertThat(Sound.peak(player.on(69).play(0.05))).isCloseTo(SINE_PEAK, within(1e-4));
        assertThat(player.send("e07f7f").after(0.1).pitch()).isCloseTo(72, IN_TUNE);
        assertThat(player.on(57).pitch()).isCloseTo(60, IN_TUNE);
        assertThat(player.voices()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bend range with cents     | GM rpn:00 b00607 b02632 e07f7f                          | 76.5
            its MSB clears the cents  | GM rpn:00 b02632 b00607 e00000                          | 62
            increment carries a cent  | GM rpn:00 b00601 b02663 b06000 b02632 e07f7f            | 71.5
            decrement borrows         | GM rpn:00 b0060c b06100 b02600 e07f7f                   | 80
            fine tuning               | GM rpn:01 b00620 b02640                                 | 68.508
            fine tuning's increment   | GM rpn:01 b00640 b0267f b06000 b02600                   | 69.016
            coarse tuning             | GM rpn:02 b00634 b02640                                 | 57
            coarse steps              | GM rpn:02 b06000 b06000 b06000 b06100                   | 71
            RPN null                  | GM rpn:02 b0657f b0647f b00650 b06000                   | 69
            an NRPN deselects         | GM rpn:02 b06301 b06208 b00650 b06000                   | 69
            an RPN's LSB selects again| GM rpn:00 b06301 b06402 b00641                          | 70
            CC 121 deselects          | GM rpn:02 b00642 e07f7f b07900 b00650                   | 71
            a keyboard's range goes   | rpn:00 b0060c GM e07f7f                                 | 71
            and returns               | rpn:00 b0060c GM ff e07f7f                              | 81
            master fine and coarse    | GM f07f7f04030060f7 f07f100404003ef7                    | 67.5
            GS master tune            | GS gs:40000000050f04                                    | 69.5
            GS master key shift       | GS gs:40000534                                          | 57
            GS, several in one write  | GS gs:4000000002000c7f42                                | 70.5
            GS key shift              | GS gs:40111647 gs:40121650                              | 76
            GS shifts stop at 24      | GS gs:4011167f                                          | 93
            GS offset of 12 Hz        | GS gs:4011170f08                                        | 69.466
            GS fine tune              | GS gs:40112a6000                                        | 69.5
            GS scale                  | GS gs:4011404040404040404040400e4040                    | 68.5
            GS scale after the shift  | GS gs:40114b54 gs:40111642                              | 71.2
            GS bend control           | GS gs:4021104c e07f7f                                   | 81
            GS wheel to pitch         | GS gs:40210045 b0017f                                   | 74
            GS pressure to pitch      | GS gs:4021203d d07f                                     | 66
            GS deaf to bends          | GS gs:40110300 e07f7f                                   | 69
            GS deaf to RPNs           | GS gs:40110900 rpn:02 b00650                            | 69
            GS from a keyboard        | gs:40111647                                             | 69
            XG master tune            | XG xg:0000000002000c                                    | 68.5
            XG transpose              | XG xg:00000645                                          | 74
            XG note shift             | XG xg:0800083b xg:08010850                              | 64
            XG detune of -12.8 Hz     | XG xg:0800090000                                        | 68.489
            XG scale                  | XG xg:08004a72                                          | 69.5
            XG bend control           | XG xg:08002334 e07f7f                                   | 57
            XG wheel and pressure     | XG xg:08001d41 xg:08004d42 b0017f d07f                  | 72
            XG deaf to bends          | XG xg:08003000 e07f7f                                   | 69
            XG bulk dump              | XG f043004c0002080007004300f7                           | 72
            MTS program 0             | GM f07f7f0802000145394000f7                             | 57.5
            MTS program not chosen    | GM f07f7f0802010145394000f7                             | 69
            MTS program chosen before | GM rpn:03 b00601 f07f7f0802010145394000f7               | 57.5
            MTS bank                  | GM f07e7f080702010145394000f7 rpn:04 b00602 rpn:03 b06000 | 57.5
            MTS other bank            | GM f07e7f080702010145394000f7 rpn:03 b00601             | 69
            MTS mask                  | GM f07e7f08080000014040404040404040400e4040f7           | 68.5
            MTS other channels        | f07e7f0808037f7e4040404040404040400e4040f7              | 69
            """)
    void keyA4Sounds(String what, String messages, double pitch) {
        assertThat(after(messages).on(69).after(0.1).pitch()).as(what).isCloseTo(pitch, IN_TUNE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a player's channel 10     | b90078 c900                    | 994564 | 1
            General MIDI's            | GM                             | 994564 | 0
            until it is switched off  | GM f07e7f0902f7                | 994564 | 1
            or a system reset         | XG ff                          | 994564 | 1
            GM2 drums                 | GM b10078 c100                 | 914564 | 0
            wait for the program      | GM b10078                      | 914564 | 1
            GM2 melody                | GM b90079 c900                 | 994564 | 1
            GS rhythm on 11           | GS gs:401a1502                 | 9a4564 | 0
            GS rhythm on 9            | GS gs:40191501                 | 984564 | 0
            GS melody on 10           | GS gs:40101500                 | 994564 | 1
            GS banks give no role     | GS b90000 c900                 | 994564 | 0
            nor does its bank 127     | GS b0007f c000                 | 904564 | 1
            a reset takes it back     | GS gs:40111501 GS              | 904564 | 1
            XG kit                    | XG b0007f c000                 | 904564 | 0
            XG effect kit             | XG b0007e c000                 | 904564 | 0
            XG kit by SysEx           | XG xg:0800017f0000             | 904564 | 0
            XG back to melody         | XG b0007f c000 b00000 c000     | 904564 | 1
            XG another kit on 10      | XG c908                        | 994564 | 0
            XG melody on 10           | XG b90000 c900                 | 994564 | 1
            XG part mode              | XG xg:08020702 c208            | 924564 | 0
            XG normal mode on 10      | XG xg:08090700 c908            | 994564 | 1
            a member of an MPE zone   | GM rpn:06 b0060f               | 994564 | 1
            GS two parts on a channel | GS gs:40120200                 | 904564 | 2
            GS drums moved            | GS gs:40100202 gs:40130209     | 994564 | 1
            GS part off               | GS gs:40110210                 | 904564 | 0
            GS notes off              | GS gs:40110800                 | 904564 | 0
            GS key range              | GS gs:40111d3c3e               | 903b64 903c64 903e64 903f64 | 2
            XG key range              | XG xg:08000f3c3e               | 903b64 903c64 903e64 903f64 | 2
            XG receive channel        | XG xg:08010400                 | 904564 914564 | 2
            GS mono                   | GS gs:40111300                 | 903c64 903e64 | 1
            XG mono                   | XG xg:08000500                 | 903c64 903e64 | 1
            XG poly                   | XG b07e01 xg:08000501          | 903c64 903e64 | 2
            a key struck twice        | GM                             | 903c64 903c64 803c00 | 0
            on a DX7                  | ff                             | 903c64 903c64 803c00 | 1
            drums in mid-note         | GS 903c64 gs:40111501          | 803c00 | 0
            a new channel in mid-note | GS b0407f 903c64               | gs:40110205 | 0
            """)
    void notesSound(String what, String messages, String notes, int voices) {
        assertThat(after(messages).send(spelt(notes)).after(0.2).voices())
                .as(what)
                .isEqualTo(voices);
    }

    /** Key 57 has been struck, and key 69 follows with a portamento time set. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a DX7 needs no switch    | ff b00540 903964                      | 57
            General MIDI does        | GM b00540 903964                      | 69
            switched on              | GM b00540 b0417f 903964               | 57
            CC 121 switches it off   | GM b00540 b0417f 903964 b07900        | 69
            mono legato, off         | GM b07e01 b00540 903964               | 69
            mono detached, on        | GM b07e01 b00540 b0417f 903964 803900 | 57
            XG by SysEx              | XG xg:0800670140 903964               | 57
            portamento control       | GM b00540 903964 b05451               | 81
            in mono                  | GM b07e01 b00540 903964 b05451        | 81
            only for one note        | GM b00540 b05451 903964               | 69
            not from a keyboard      | ff b00540 903964 b05451               | 57
            """)
    void aGlideSetsOutFrom(String what, String messages, double pitch) {
        Player player = new Player(PAD).send(spelt(messages)).on(69);
        assertThat(player.after(0.002).pitch()).as(what).isCloseTo(pitch, within(0.3));
        assertThat(player.after(0.6).pitch()).isCloseTo(69, IN_TUNE);
    }

    @Test
    void portamentoControlMovesTheNoteThatItsKeyHolds() {
        Player player = after("GM b00540 903964 b05439 904564").off(57).after(0.6);
        assertThat(player.voices()).isOne();
        assertThat(player.pitch()).isCloseTo(69, IN_TUNE);
        assertThat(player.off(69).after(0.1).voices()).isZero();
    }

    @Test
    void theNewestKeySoundsInASongAndForAPlayerWhoAsks() {
        for (Player player : new Player[] {after("GM b07e01"), after("b07e01").set(Setting.LAST_NOTE, 1)}) {
            assertThat(player.on(60, 67, 62, 64).after(0.01).pitch()).isCloseTo(64, IN_TUNE);
            assertThat(player.off(64).after(0.01).pitch()).isCloseTo(62, IN_TUNE);
            assertThat(player.off(67, 62).after(0.01).pitch()).isCloseTo(60, IN_TUNE);
        }
    }

    @Test
    void aKeyShiftWaitsForTheNextNote() {
        Player player = after("GS 904564 gs:40111642 gs:40114050").after(0.1);
        assertThat(player.pitch()).isCloseTo(69, IN_TUNE);
        assertThat(player.off(69).after(0.1).voices()).isZero();
    }

    @Test
    void whatASongSetsIsNotReportedAsThePlayers() {
        Player player = new Player(SINE);
        Set<String> calls = new HashSet<>();
        player.controls.addListener((ControlListener) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ControlListener.class}, (proxy, method, arguments) -> {
                    calls.add(method.getName());
                    return null;
                }));
        player.send(spelt("GM c005 b07e01 b00540 rpn:00 b0060c f07f7f0802000145390000f7 rpn:06 b00604 ff"));
        assertThat(calls).containsExactlyInAnyOrder("received", "wasReset");
        Controls controls = player.controls;
        assertThat(controls.patch(0)).isEqualTo(SINE);
        assertThat(controls.settings(0)).isEqualTo(PartSettings.DEFAULT);
        assertThat(controls.tuning()).isEqualTo(Tuning.DX7);
        assertThat(controls.zones()).isEqualTo(MpeZones.NONE);
    }

    @Test
    void rulesThatWereAskedForOutlastASystemReset() {
        Player player = new Player(SINE);
        player.controls.setGeneralMidi(true);
        assertThat(player.send("ff").on(60, 60).off(60).after(0.1).voices()).isZero();
        player.controls.setGeneralMidi(false);
        assertThat(player.on(60, 60).off(60).after(0.1).voices()).isOne();
    }

    @Test
    void aResetUndoesAnyMutatedMessages() {
        String[] seeds = spelt("gs:4011000000 gs:4000000004000040 gs:40211040 xg:0800000000 xg:0000000004 b06500 b06400"
                        + " b00604 b06000 903c64 a03c40 f07f7f0802000145390000f7 f07e7f08080000014040404040404040400e4040f7"
                        + " f07e7f08030000f7 f043004c0002080007004300f7")
                .split(" ", -1);
        Random random = new Random(13);
        Player player = after("GS");
        for (int i = 0; i < 5000; i++) {
            byte[] message = HexFormat.of().parseHex(seeds[random.nextInt(seeds.length)]);
            message[1 + random.nextInt(message.length - 1)] = (byte) random.nextInt(random.nextBoolean() ? 8 : 140);
            player.controls.send(message);
        }
        assertThat(Sound.peak(player.play(0.01))).isFinite();
        assertThat(player.send(spelt("GM")).on(69).after(0.1).pitch()).isCloseTo(69, IN_TUNE);
    }
}
