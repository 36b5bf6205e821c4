package io.sideband.midi;

import static io.sideband.Player.PAD;
import static io.sideband.Player.SINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.ControlListener;
import io.sideband.control.Setting;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Address;
import io.sideband.patch.Bank;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamahaMessagesTest {
    private static Player change(Player player, int number, int value) {
        return player.send(0xF0, 0x43, 0x10, number >> 7, number & 0x7F, value, 0xF7);
    }

    @Test
    void aVoiceDumpIsThePatchOfItsDevicesPartAndOutlivesABankDump() {
        Player player = new Player(SINE).send(0xC2, 1);
        player.controls.send(Dx7Dump.ofPatch(PAD, 3));
        Patch second = SINE.withName("SECOND");
        player.controls.send(Dx7Dump.ofBank(new Bank(List.of(SINE, second)), 7));
        assertThat(player.controls.patch(3)).isEqualTo(PAD);
        assertThat(player.controls.patch(2)).isEqualTo(second);
        assertThat(player.send(0xC3, 33).controls.patch(3)).isEqualTo(second);
    }

    @Test
    void answersDumpRequests() {
        Player player = new Player(PAD);
        List<byte[]> replies = new ArrayList<>();
        player.controls.addListener(new ControlListener() {
            @Override
            public void replied(byte[] message) {
                replies.add(message);
            }
        });
        player.send(0xF0, 0x43, 0x22, 0, 0xF7).send(0xF0, 0x43, 0x20, 9, 0xF7);
        assertThat(replies).containsExactly(Dx7Dump.ofPatch(PAD, 2), Dx7Dump.ofBank(BuiltInBank.get(), 0));
    }

    @Test
    void parameterChangesReachThePatchItsNameAndTheFunctions() {
        Player player = change(change(change(new Player(SINE), 134, 127), 145, 'X'), 16, 70);
        assertThat(player.controls.patch(0))
                .isEqualTo(SINE.with(Parameter.ALGORITHM, 31)
                        .with(6, Parameter.OUTPUT_LEVEL, 70)
                        .withName("XNIT VOICE"));
        change(change(player, 8 << 7 | 69, 40), 8 << 7 | 74, 12);
        assertThat(player.controls.settings(0).get(Setting.PORTAMENTO_TIME)).isEqualTo(40);
        assertThat(player.controls.settings(0).get(Setting.BREATH_RANGE)).isEqualTo(12);
    }

    @Test
    void anEditMovesASoundingNoteWithoutRestartingItsEnvelope() {
        Patch decaying = SINE.with(1, Parameter.RATE_2, 40).with(1, Parameter.LEVEL_2, 0);
        double untouched = new Player(decaying).on(60).after(0.7).note().decibels(1);
        Player player = new Player(decaying).on(60).after(0.5);
        change(player, new Address(1, Parameter.OUTPUT_LEVEL).number(), 91);
        change(player, new Address(1, Parameter.COARSE).number(), 2);
        assertThat(player.after(0.2).note().decibels(1)).isCloseTo(untouched - 6.02, within(0.02));
        assertThat(player.pitch()).isCloseTo(72, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"121, 0", "100, 0", "134, 31", "134, 15", "135, 7", "155, 31", "155, 47", "111, 0"})
    void anEditDoesNotClick(int number, int value) {
        Patch patch = SINE.with(Parameter.ALGORITHM, 1).with(2, Parameter.OUTPUT_LEVEL, 65);
        for (double moment : new double[] {0.1, 0.103, 0.107}) {
            Player player = new Player(patch).on(40).after(0.01);
            float[] before = player.play(moment);
            float[] during = change(player, number, value).play(0.1);
            float[] after = player.play(0.1);
            assertThat(Sound.peakDifference(
                            during,
                            new Player(patch).on(40).after(0.01).after(moment).play(0.1)))
                    .isGreaterThan(1e-3);
            assertThat(Sound.largestStep(before, during))
                    .isLessThan(1.6 * Math.max(Sound.largestStep(before), Sound.largestStep(after)));
        }
    }

    @Test
    void aHeldNoteComesBackAfterItsCarrierWasSwitchedOffOrTurnedDown() {
        Player player = new Player(SINE).on(60).after(0.01);
        assertThat(Sound.peak(change(player, 155, 0b011111).after(0.2).play(0.1)))
                .isZero();
        assertThat(Sound.peak(change(player, 155, 0b111111).after(0.2).play(0.1)))
                .isGreaterThan(0.13);
        assertThat(Sound.peak(change(player, 121, 0).after(0.2).play(0.1))).isZero();
        assertThat(Sound.peak(change(player, 121, 99).after(0.2).play(0.1))).isGreaterThan(0.13);
    }
}
