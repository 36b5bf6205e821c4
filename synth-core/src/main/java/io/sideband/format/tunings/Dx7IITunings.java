package io.sideband.format.tunings;

import io.sideband.control.Tuning;
import java.util.Optional;
import java.util.stream.IntStream;

/** The DX7II's micro-tunings: the tables that it dumps, and the eleven in its ROM. */
public final class Dx7IITunings {
    /** Two 7-bit bytes for each key. */
    public static final int LENGTH = 2 * Tuning.KEYS;

    public static final int PRESETS = 11;

    // In steps of 1/1024 octave, as the factory's equal table has them.
    private static final int A4 = 5802;
    private static final int HIGHEST = 10_794;

    /**
     * In cents above the keynote: pure major and minor, quarter-comma mean tone, Pythagorean, Werckmeister III,
     * Kirnberger III and Vallotti. That Yamaha's are these textbook forms, with A4 at 440 Hz, is a guess.
     */
    private static final double[][] TEMPERAMENTS = {
        {0, 70.67, 203.91, 315.64, 386.31, 498.04, 590.22, 701.96, 772.63, 884.36, 1017.60, 1088.27},
        {0, 70.67, 182.40, 315.64, 386.31, 498.04, 590.22, 701.96, 813.69, 884.36, 1017.60, 1088.27},
        {0, 76.05, 193.16, 310.26, 386.31, 503.42, 579.47, 696.58, 772.63, 889.74, 1006.84, 1082.89},
        {0, 113.69, 203.91, 294.13, 407.82, 498.04, 611.73, 701.96, 815.64, 905.87, 996.09, 1109.78},
        {0, 90.22, 192.18, 294.13, 390.22, 498.04, 588.27, 696.09, 792.18, 888.27, 996.09, 1092.18},
        {0, 90.22, 193.16, 294.13, 386.31, 498.04, 590.22, 696.58, 792.18, 889.74, 996.09, 1088.27},
        {0, 94.13, 196.09, 298.04, 392.18, 501.96, 592.18, 698.04, 796.09, 894.13, 1000, 1090.22},
    };

    /** The well temperaments after these are always in C. */
    private static final int LAST_WITH_KEYNOTE = 4;

    /** Where quarter and eighth tones meet the usual pitch: a guess. */
    private static final int PIVOT_KEY = 60;

    private Dx7IITunings() {}

    /** Returns the table at an offset, unless it has a pitch out of range, as noise under a good checksum does. */
    public static Optional<Tuning> read(byte[] data, int offset) {
        int[] steps = IntStream.range(0, Tuning.KEYS)
                .map(key -> (data[offset + 2 * key] & 0x7F) << 7 | (data[offset + 2 * key + 1] & 0x7F))
                .toArray();
        return IntStream.of(steps).allMatch(step -> step <= HIGHEST)
                        && IntStream.of(steps).sum() > 0
                ? Optional.of(Tuning.of(key -> 69 + (steps[key] - A4) * 12 / 1024.0))
                : Optional.empty();
    }

    /** Returns table 1 to 10 on a keynote, where 0 is C. Table 0 is equal temperament. */
    public static Tuning preset(int table, int keynote) {
        if (table <= TEMPERAMENTS.length) {
            double[] cents = TEMPERAMENTS[table - 1];
            int root = table <= LAST_WITH_KEYNOTE ? keynote : 0;
            return Tuning.of(key -> key + offset(cents, key - root) - offset(cents, 69 - root));
        }
        return switch (table) {
            case 8 -> Tuning.of(key -> key + 0.5);
            case 9 -> Tuning.of(key -> PIVOT_KEY + (key - PIVOT_KEY) / 2.0);
            default -> Tuning.of(key -> PIVOT_KEY + (key - PIVOT_KEY) / 4.0);
        };
    }

    /** Returns how many semitones a degree lies above equal temperament. */
    private static double offset(double[] cents, int semitones) {
        int degree = Math.floorMod(semitones, 12);
        return cents[degree] / 100 - degree;
    }
}
