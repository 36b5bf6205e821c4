package io.sideband.midi;

import static io.sideband.Player.SINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.ControlListener;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MIDI Tuning Standard's dumps, requests and channel masks. */
class TuningMessagesTest {
    private static final String NAME = "20".repeat(16);
    private static final String CHOOSE_BANK_2_PROGRAM_5 = " b06500 b06404 b00602 b06403 b00605";

    @ParameterizedTest
    @CsvSource({"05, 59, 69.25", "06, 2000, 68.5"})
    void anOctaveDumpFillsAProgramOfABank(String kind, String offset, double pitch) {
        Player player = new Player(SINE).send("f07e7f08" + kind + "0205" + NAME + offset.repeat(12) + "00f7");
        assertThat(player.on(69).pitch()).isCloseTo(69, within(0.02));
        assertThat(player.send(CHOOSE_BANK_2_PROGRAM_5.trim()).after(0.01).pitch())
                .isCloseTo(pitch, within(1e-4));
    }

    @Test
    void aRequestInABankIsAnsweredWithThatProgram() {
        Player player = new Player(SINE).send("f07e7f080702050145394000f7");
        List<String> replies = new ArrayList<>();
        player.controls.addListener(new ControlListener() {
            @Override
            public void replied(byte[] message) {
                replies.add(HexFormat.of().formatHex(message));
            }
        });
        player.send("f07e7f08030205f7");
        assertThat(replies)
                .singleElement()
                .asString()
                .startsWith("f07e0008040205")
                .hasSize(2 * 409);
        assertThat(new Player(SINE)
                        .send(replies.get(0) + CHOOSE_BANK_2_PROGRAM_5)
                        .on(69)
                        .pitch())
                .isCloseTo(57.5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"7e, 69", "7f, 68.5"})
    void onlyARealTimeMessageRetunesASoundingNote(String kind, double pitch) {
        for (String data : List.of("0700000145444000", "09000001" + "2000".repeat(12))) {
            Player player = new Player(SINE).on(69).send("f0" + kind + "7f08" + data + "f7");
            assertThat(player.after(0.01).pitch()).isCloseTo(pitch, within(0.02));
            assertThat(player.on(69).pitch()).isCloseTo(68.5, within(1e-4));
        }
    }

    @Test
    void aMaskNamesChannelsFromItsLastByte() {
        Player player = new Player(SINE).send("f07e7f0808020104" + "0e".repeat(12) + "f7");
        for (int part = 0; part < 16; part++) {
            assertThat(Sound.pitch(player.send(0x90 | part, 69, 100).note(part).hz(1)))
                    .isCloseTo(part == 2 || part == 7 || part == 15 ? 68.5 : 69, within(0.02));
        }
    }
}
