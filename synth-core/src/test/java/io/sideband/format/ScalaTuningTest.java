package io.sideband.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.Tuning;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalaTuningTest {
    private static final String TRIAD = "! triad.scl|!|Gamme à trois| 3|!| 386.0| 3/2| 2/1|";
    private static final double FIFTH = 12 * Math.log(1.5) / Math.log(2);

    /** Takes | for a line's end. */
    private static byte[] text(String lines) {
        return lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void repeatsTheScaleBothWaysFromMiddleC() throws BadFileException {
        Tuning tuning = ScalaTuning.read(text(TRIAD));
        assertThat(tuning.pitch(60)).isEqualTo(60);
        assertThat(tuning.pitch(64)).isCloseTo(75.86, within(1e-9));
        assertThat(tuning.pitch(59)).isCloseTo(48 + FIFTH, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!||3|386.|3/2|2",
                "! no description|3|386.|3/2|2",
                "||! blank lines||Triad||3||386.0||3/2||2/1||",
                "12|3|386.0|3/2|2/1",
                "Triad|3 notes|386.0 cents ! E|3 / 2\tG|2/1!octave|further remarks",
                "Triad|\t3|+386.0c|300000000000000000000000/200000000000000000000000|4/2\32"
            })
    void readsScalesAsPeopleWriteThem(String lines) throws BadFileException {
        Tuning tuning = ScalaTuning.read(text(lines));
        Tuning expected = ScalaTuning.read(text(TRIAD));
        for (int key = 0; key < Tuning.KEYS; key++) {
            assertThat(tuning.pitch(key)).isCloseTo(expected.pitch(key), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, ''", "UTF-16LE, ''", "UTF-16LE, \uFEFF", "UTF-8, \uFEFF", "ISO-8859-1, ''"})
    void readsAnyEncodingAndLineEnd(String encoding, String mark) throws BadFileException {
        for (String end : new String[] {"\r\n", "\r"}) {
            byte[] content = (mark + TRIAD.replace("|", end)).getBytes(Charset.forName(encoding));
            assertThat(ScalaTuning.read(content)).isEqualTo(ScalaTuning.read(text(TRIAD)));
        }
    }

    @Test
    void mapsKeysToDegrees() throws BadFileException {
        Tuning tuning = ScalaTuning.read(text(TRIAD), text("! map|5|50|100|60|62|440.0 ! Hz|3|0|x|1|2"));
        assertThat(tuning.pitch(62)).isCloseTo(69, within(1e-9));
        assertThat(tuning.pitch(58)).isCloseTo(69 - 3.86 + FIFTH - 12, within(1e-9));
        assertThat(new double[] {tuning.pitch(61), tuning.pitch(64), tuning.pitch(45), tuning.pitch(105)})
                .containsOnly(Double.NaN);
        assertThat(ScalaTuning.read(text(TRIAD), text("0|0|127|60|63|880|0")).pitch(60))
                .isCloseTo(69, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "Triad|3|386,3|3/2|2 = line 3 has \"386,3\"",
                "Triad|3|386.3|3/0|2 = line 4",
                "Triad|3|386.3|-3/2|2 = line 4",
                "Triad|3|386.3|3/2.5|2 = line 4",
                "Triad|3|1.200,5|3/2|2 = line 3",
                "Triad|3|386.3|3/2 = ends before pitch 3 of 3",
                "Triad|three = line 2",
                "Triad|0 = line 2"
            })
    void namesTheLineAtFault(String lines, String words) {
        assertThatThrownBy(() -> ScalaTuning.read(text(lines)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(words);
    }

    @Test
    void refusesAnUnmappedReferenceKey() {
        assertThatThrownBy(() -> ScalaTuning.read(text(TRIAD), text("2|0|127|60|61|440|3|0|x")))
                .hasMessageContaining("reference key 61");
    }
}
