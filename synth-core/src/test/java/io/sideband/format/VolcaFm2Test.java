package io.sideband.format;

import static io.sideband.format.SamplePatches.PATCHES;
import static io.sideband.format.SamplePatches.hex;
import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sideband.format.dx7.VoiceBytes;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VolcaFm2Test {
    private static final String AT_REST = "40 40 40 40 04 01 01 01 01 01 01 00";
    private static final Patch FIRST = PATCHES.get(0);
    private static final byte[] CURRENT = program("42", FIRST, AT_REST);

    @Test
    void currentAndStoredProgramsAreTheirVoices() throws BadFileException {
        PatchFile file = PatchFile.read(join(CURRENT, program("4E 05", PATCHES.get(1), AT_REST)));
        assertThat(file.patches()).isEqualTo(PATCHES.subList(0, 2));
        assertThat(file.kind()).isEqualTo("2 Volca FM2 programs");
        assertThat(file.warnings()).isEmpty();
        assertThat(file.isPlainDump()).isFalse();
        assertThat(new DumpReceiver().accept(CURRENT)).contains(new DumpReceiver.Received(List.of(FIRST), false, 2));
    }

    @Test
    void switchesAreKeptAndKnobsAreNamed() throws BadFileException {
        PatchFile file = PatchFile.read(program("42", FIRST, "40 40 40 50 05 01 01 01 01 00 01 00"));
        assertThat(file.patches()).containsExactly(FIRST.with(2, Parameter.OUTPUT_LEVEL, 0));
        assertThat(file.warnings())
                .containsExactly(
                        "passed over the Volca's attack and decay knobs in 1 patch",
                        "passed over the octave of the Volca's keyboard in 1 patch",
                        "set the levels of operators that are switched off to 0 in 1 patch");
    }

    @Test
    void aProgramThatIsCutShortKeepsAWholeVoiceOrIsNamed() throws BadFileException {
        PatchFile file = PatchFile.read(Arrays.copyOf(CURRENT, 154));
        assertThat(file.patches()).containsExactly(FIRST);
        assertThat(file.warnings()).singleElement().asString().contains("cut off");
        assertThatThrownBy(() -> PatchFile.read(Arrays.copyOf(CURRENT, 153))).hasMessageContaining("Volca FM2");
    }

    @Property(tries = 300, seed = "6")
    void damageNeverCostsTheNextProgram(@ForAll long seed) throws BadFileException {
        Random random = new Random(seed);
        byte[] damaged = Arrays.copyOf(
                program(random.nextBoolean() ? "42" : "4E 00", PATCHES.get(1), AT_REST), 1 + random.nextInt(200));
        for (int faults = random.nextInt(6); faults > 0; faults--) {
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(random.nextInt(8) == 0 ? 256 : 128);
        }
        new DumpReceiver().accept(damaged);
        assertThat(PatchFile.read(join(damaged, CURRENT)).patches()).endsWith(FIRST);
    }

    private static byte[] program(String function, Patch patch, String settings) {
        byte[] plain = join(VoiceBytes.PACKED.write(patch), hex(settings));
        byte[] sent = new byte[plain.length / 7 * 8];
        for (int i = 0; i < plain.length; i++) {
            sent[i + i / 7 + 1] = plain[i];
        }
        return join(hex("F0 42 32 00 01 2F " + function), sent, hex("F7"));
    }
}
