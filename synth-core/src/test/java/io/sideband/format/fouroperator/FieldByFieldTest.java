package io.sideband.format.fouroperator;

import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sideband.format.BadFileException;
import io.sideband.format.Dx21Dump;
import io.sideband.format.PatchFile;
import io.sideband.format.dx7.BulkDump;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every value of a four-operator voice reaches the patch and comes back, or is reported. */
class FieldByFieldTest {
    private static final int ADDITIONS = 100;

    /** Two pairs of operators. A change is "offset=value"; from offset 100 they are the TX81Z's additions. */
    private static PatchFile voice(String changes) throws BadFileException {
        byte[] data = new byte[ADDITIONS + 23];
        for (int slot = 0; slot < 4; slot++) {
            put(data, 13 * slot, 31, 0, 5, 8, 10, 40, 2, 0, 1, 4, 70, 4, 3);
        }
        put(data, 52, 4, 0, 50, 20, 50, 20, 0, 1, 6, 2, 24, 0, 2);
        put(data, 87, 10, 20, 30, 60, 55, 45);
        for (String change : changes.isEmpty() ? new String[0] : changes.split(" ", -1)) {
            String[] sides = change.split("=", -1);
            put(data, Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        }
        return PatchFile.read(join(
                BulkDump.framed(0x7E, 0, join("LM  8976AE", Arrays.copyOfRange(data, ADDITIONS, data.length))),
                BulkDump.framed(3, 0, Arrays.copyOf(data, 93))));
    }

    private static Patch patch(String changes) throws BadFileException {
        return voice(changes).patches().get(0);
    }

    private static void put(byte[] data, int offset, int... values) {
        for (int i = 0; i < values.length; i++) {
            data[offset + i] = (byte) values[i];
        }
    }

    private static IntStream written(Patch patch, int from, int to) {
        byte[] dump = Dx21Dump.ofPatch(patch, 0);
        return IntStream.range(from, to).map(offset -> dump[BulkDump.HEADER_LENGTH + offset]);
    }

    @Test
    void readsADx21Voice() throws BadFileException {
        Patch patch = patch("");
        // With a first decay of 0, the envelope stays at its peak.
        assertThat(Parameter.ofOperator().subList(0, 16).stream().map(patch.operator(4)::get))
                .containsExactly(99, 99, 99, 60, 99, 99, 99, 0, 15, 0, 40, 0, 1, 5, 2, 4);
        assertThat(Parameter.ofPatch().stream().map(patch::get))
                .containsExactly(10, 20, 99, 30, 60, 55, 55, 45, 4, 0, 1, 67, 40, 28, 37, 0, 3, 6, 24);
        assertThat(patch("57=0 21=0 20=5").operator(4).amplitudeSensitivity()).isEqualTo(3);
        assertThat(patch("13=0").operator(4).get(Parameter.LEVEL_1)).isZero();
        assertThat(patch("63=1 66=9").extra(Extra.PORTAMENTO_MODE)).isEqualTo(1);
        assertThat(voice("").warnings()).isEmpty();
    }

    @Test
    void writesADx21Voice() throws BadFileException {
        Patch patch = patch("");
        assertThat(written(patch, 13 + 5, 13 + 10)).containsExactly(40, 2, 4, 1, 4);
        assertThat(written(patch, 54, 77))
                .containsExactly(50, 20, 49, 20, 0, 1, 6, 2, 24, 0, 2, 0, 0, 99, 1, 0, 0, 50, 0, 0, 0, 50, 0);
        assertThat(written(patch.with(Parameter.LFO_SYNC, 1).with(Parameter.LFO_WAVE, 4), 58, 60))
                .containsExactly(1, 2);
        assertThat(written(patch, 87, 93)).containsExactly(10, 20, 30, 60, 55, 45);
        assertThat(Dx21Dump.losses(patch)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Dx21Dump.ofPatch(patch.with(3, Parameter.FIXED, 1), 0));
    }

    @ParameterizedTest
    @CsvSource({
        "70=1, chorus dropped",
        "120=3, reverb dropped",
        "62=99, values brought into range",
        "21=0 20=5, breath control of level dropped on operator 4",
        "105=1 106=7 24=63, lowered to 9772 Hz on operator 4",
        "24=1, ratio off by",
        "52=7 53=7 10=99, feedback cut",
        "73=40, 'passed over the wheel, breath and foot depths of 1 patch'"
    })
    void readingSaysWhatIsLost(String changes, String words) throws BadFileException {
        assertThat(voice(changes).warnings()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "4, FINE, 20, ratio off by",
        "4, DETUNE, 14, detune narrowed",
        "4, LEVEL_4, 60, envelope simplified",
        "4, LEFT_DEPTH, 9, scaling simplified",
        "4, BREAK_POINT, 50, scaling simplified",
        "4, RIGHT_CURVE, 0, scaling simplified",
        "4, AMPLITUDE_SENSITIVITY, 1, sensitivities made equal",
        "0, LFO_PITCH_DEPTH, 99, vibrato made shallower",
        "0, LFO_WAVE, 1, falling LFO saw",
        "0, LFO_WAVE, 4, LFO sine",
        "0, PITCH_LEVEL_3, 50, pitch envelope simplified"
    })
    void writingSaysWhatIsLost(int operator, Parameter parameter, int value, String words) throws BadFileException {
        assertThat(Dx21Dump.losses(patch("").with(operator, parameter, value)))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void twoSlopesToASustainBecomeTheLonger() throws BadFileException {
        Patch patch = patch("").with(4, Parameter.RATE_3, 39).with(4, Parameter.LEVEL_3, 75);
        assertThat(written(patch, 14, 18)).containsExactly(11, 0, 8, 10);
        assertThat(Dx21Dump.losses(patch)).isEmpty();
    }

    @Test
    void readsAnFb01Voice() throws BadFileException {
        byte[] data = Arrays.copyOf(join("Sample "), 64);
        put(data, 8, 200, 26, 0x80 | 65, 0x78, 3 << 3 | 4, 0x62, 0x20, 30);
        for (int start = 16; start < 48; start += 8) {
            put(data, start, 20, 0xC0, 0x40, 0x81, 0x80 | 21, 0x80 | 11, 5, 0x58);
        }
        put(data, 58, 0x80 | 127, 5);
        PatchFile file = PatchFile.read(FourOperatorTest.fb01Bank(data));
        Patch patch = file.patches().get(0);
        assertThat(Parameter.ofOperator().subList(0, 16).stream().map(patch.operator(4)::get))
                .containsExactly(80, 39, 21, 60, 99, 75, 0, 0, 15, 0, 20, 0, 2, 5, 2, 4);
        assertThat(Parameter.ofPatch().subList(9, 19).stream().map(patch::get))
                .containsExactly(3, 1, 34, 0, 28, 37, 1, 3, 6, 42);
        assertThat(patch.extra(Extra.MONO)).isEqualTo(1);
        assertThat(patch.extra(Extra.PORTAMENTO_TIME)).isEqualTo(99);
        assertThat(patch.extra(Extra.BEND_RANGE)).isEqualTo(5);
        assertThat(file.warningsAbout(0)).singleElement().asString().contains("within two octaves");
    }
}
