package io.sideband.format;

import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.Tuning;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbletonScaleTest {
    private static final String SCALE = "Just pentatonic\n5\n9/8\n5/4\n3/2\n5/3\n2/1\n! @ABL NOTE_NAMES a b c d e\n";

    private static Tuning read(String... directives) throws BadFileException {
        return ScalaTuning.read(join(SCALE, "! @ABL ", String.join("\n! @ABL ", directives)));
    }

    private static double hertz(Tuning tuning, int key) {
        return 440 * Math.pow(2, (tuning.pitch(key) - 69) / 12);
    }

    @ParameterizedTest
    @CsvSource({"3 0 270, 270, 303.75", "3 4 440.0, 264, 297", "0 0 55, 275, 330", "5 3 1500 ! G, 250, 281.25"})
    void theNoteNearestMiddleCIsOnKey60(String reference, double at60, double at61) throws BadFileException {
        Tuning tuning = read("REFERENCE_PITCH " + reference);
        assertThat(hertz(tuning, 60)).isCloseTo(at60, within(0.01));
        assertThat(hertz(tuning, 61)).isCloseTo(at61, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NOTE_RANGE_BY_FREQUENCY 132 440", "NOTE_RANGE_BY_INDEX 3 0 4 4"})
    void keysOutsideTheRangeAreSilent(String range) throws BadFileException {
        Tuning tuning = read(range, "REFERENCE_PITCH 4 4 440");
        assertThat(IntStream.range(0, 128).filter(key -> !Double.isNaN(tuning.pitch(key))))
                .containsExactly(55, 56, 57, 58, 59, 60, 61, 62, 63, 64);
    }

    @Test
    void aKeyboardMappingOverridesThem() throws BadFileException {
        Tuning tuning =
                ScalaTuning.read(join(SCALE, "! @ABL REFERENCE_PITCH 3 0 270"), join("0\n0\n127\n60\n60\n300\n5"));
        assertThat(hertz(tuning, 60)).isCloseTo(300, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "REFERENCE_PITCH 3 0",
                "REFERENCE_PITCH 3 0 0",
                "REFERENCE_PITCH 3 a 440",
                "NOTE_RANGE_BY_INDEX 1"
            })
    void aFaultyOneIsRefusedWithItsLine(String directive) {
        assertThatThrownBy(() -> read(directive))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith("line 9");
    }

    @Property(tries = 500, seed = "1")
    void damagedTextGivesATuningOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] text = join(SCALE, "! @ABL REFERENCE_PITCH 3 4 440.0\n! @ABL NOTE_RANGE_BY_FREQUENCY 20 9000\n");
        text[random.nextInt(text.length)] = text[random.nextInt(text.length)];
        try {
            assertThat(Double.isInfinite(ScalaTuning.read(text).pitch(60))).isFalse();
        } catch (BadFileException refusal) {
            assertThat(refusal).hasMessageContaining(";");
        }
    }
}
