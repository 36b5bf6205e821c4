package io.sideband.app.cli.playing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Patch;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class IncomingDumpTest {
    private static final long SECOND = 1_000_000_000;
    private static final byte[] BANK = Dx7Dump.ofBank(BuiltInBank.get(), 0);
    private static final byte[] SINGLE = Dx7Dump.ofPatch(Patch.initial(), 0);

    @Test
    void aLoneBankIsOverAfterTwoQuietSeconds() {
        IncomingDump dump = new IncomingDump(true);
        dump.accept(SINGLE, 0);
        assertThat(dump.isOver(60 * SECOND)).isFalse();
        dump.accept(BANK, 60 * SECOND);
        dump.accept(HexFormat.of().parseHex("f04310081b7ff7"), 61 * SECOND);
        assertThat(dump.isOver(61 * SECOND)).isFalse();
        assertThat(dump.isOver(62 * SECOND)).isTrue();
        assertThat(dump.bytes()).isEqualTo(BANK);
    }

    @Test
    void aDx7IIHasTimeForItsLongestMessage() {
        IncomingDump dump = new IncomingDump(true);
        dump.accept(BANK, 0);
        dump.accept(HexFormat.of().parseHex("f04310194d01f7"), 0);
        assertThat(dump.isOver(5 * SECOND + SECOND / 2)).isFalse();
        dump.accept(BANK, 5 * SECOND);
        assertThat(dump.isOver(11 * SECOND)).isTrue();
        assertThat(dump.bytes()).hasSize(2 * BANK.length + 7);
    }

    @Test
    void onePatchIsOverAtOnce() {
        IncomingDump dump = new IncomingDump(false);
        dump.accept(SINGLE, 0);
        dump.accept(Dx7Dump.ofPatch(Patch.initial().withName("NEXT"), 0), 0);
        assertThat(dump.isOver(0)).isTrue();
        assertThat(dump.bytes()).isEqualTo(SINGLE);
    }
}
