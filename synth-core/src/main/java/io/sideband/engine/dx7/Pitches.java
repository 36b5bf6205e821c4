package io.sideband.engine.dx7;

import io.sideband.control.SynthOptions;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;

/** Panel values as pitch, in the DX7's steps of 1/1024 octave (1.17 cents). From the firmware unless noted. */
public final class Pitches {
    public static final int STEPS_PER_OCTAVE = 1024;
    public static final double STEPS_PER_SEMITONE = STEPS_PER_OCTAVE / 12.0;

    /** Pitch envelope and portamento count in quarters of a step. */
    public static final int QUARTERS = 4;

    /** A phase increment of one cycle a sample. */
    static final double CYCLE = 0x1p32;

    private static final int A4 = 10_443;
    private static final int ONE_HZ = 1451;
    private static final int STEPS_PER_FIXED_FINE = 34;

    /** At 24,530 Hz, so that an operator's own frequency never folds over. */
    private static final int HIGHEST = 16_383;

    /** The operator chip's exponential table, of 12 bits (chip analysis). */
    private static final int[] MANTISSAS = new int[STEPS_PER_OCTAVE];

    /**
     * The cents of a detune of ±7 on notes 36, 48 … 96, as one owner measured them on a DX7. Recordings of another
     * give 10.7 and 7.1 on notes 48 and 72.
     */
    private static final double[] MEASURED_DETUNE_CENTS = {12.7, 10.5, 9.3, 7.2, 4.7, 2.5};

    private static final int LOWEST_MEASURED_NOTE = 36;

    /** In cents a unit, by played note. That smaller detunes are in proportion is an assumption. */
    private static final double[] DETUNE_CENTS = new double[128];

    /** In cents a unit, upward only. Weak evidence: no measurement is cited for it. */
    private static final double FIXED_DETUNE_CENTS = 0.96;

    static {
        for (int step = 0; step < MANTISSAS.length; step++) {
            MANTISSAS[step] = (int) Math.round(2048 * StrictMath.pow(2, (double) step / STEPS_PER_OCTAVE));
        }
        for (int note = 0; note < DETUNE_CENTS.length; note++) {
            DETUNE_CENTS[note] = widestDetuneCents(note) / 7;
        }
    }

    public static final int HIGHEST_INCREMENT = increment(HIGHEST);

    /** The steps that take the DX7's A4, 440.13 Hz, to 440 Hz. */
    public static final double TO_CONCERT_PITCH = STEPS_PER_OCTAVE * log2(440 / hz(increment(A4)));

    private Pitches() {}

    /** Quirk: a key that is transposed past either end plays the top note, and note 0 plays as 1. */
    public static int playedNote(int key, int transposition) {
        int note = key + transposition;
        return note < 0 || note > 127 ? 127 : Math.max(1, note);
    }

    /** Returns a played note's distance from A4. Three semitones are exactly 256 steps, but one is 85. */
    public static int ofNote(int note) {
        return 256 * ((note - 1) / 3) + 85 * ((note - 1) % 3) - 5802;
    }

    /** Returns an operator's pitch without detune: at A4, if it follows the key. */
    public static int ofOperator(Operator operator) {
        int coarse = operator.get(Parameter.COARSE);
        int fine = operator.get(Parameter.FINE);
        if (operator.isFixed()) {
            return ONE_HZ + FirmwareTables.FIXED_DECADES[coarse % 4] + STEPS_PER_FIXED_FINE * fine;
        }
        int fineQuarters = (int) (QUARTERS * STEPS_PER_OCTAVE * log2(1 + fine / 100.0));
        return A4 + Math.floorDiv(FirmwareTables.COARSE_RATIOS[coarse] + fineQuarters, QUARTERS);
    }

    public static double detuneSteps(Operator operator, int note) {
        int units = operator.get(Parameter.DETUNE) - 7;
        double cents = operator.isFixed() ? Math.max(0, units) * FIXED_DETUNE_CENTS : units * DETUNE_CENTS[note];
        return cents * STEPS_PER_OCTAVE / 1200;
    }

    /** Returns a level of the pitch envelope, in {@link #QUARTERS} of a step. */
    public static int ofEnvelopeLevel(int level) {
        return 128 * FirmwareTables.PITCH_LEVELS[level];
    }

    /** Returns the {@link #QUARTERS} of a step by which the pitch envelope moves in an update. */
    public static int envelopeSpeed(int rate) {
        return FirmwareTables.PITCH_RATES[rate];
    }

    /** Returns the phase that a pitch gains each sample. The chip counts 23 bits of it; we count 32. */
    public static int increment(int pitch) {
        int clamped = pitch < 0 ? 0 : pitch > HIGHEST ? HIGHEST : pitch;
        return MANTISSAS[clamped & (STEPS_PER_OCTAVE - 1)] << (clamped >> 10) >> 5 << 9;
    }

    /** Returns the frequency ratio of an interval. */
    public static double ratio(double steps) {
        return Octaves.ratio(steps / STEPS_PER_OCTAVE);
    }

    public static double hz(double increment) {
        return increment / CYCLE * SynthOptions.DX7_RATE;
    }

    /** Straight lines join the measurements. Past their ends, the shape of a published fit to beat rates carries on. */
    private static double widestDetuneCents(int note) {
        int last = MEASURED_DETUNE_CENTS.length - 1;
        int nearest = Math.max(LOWEST_MEASURED_NOTE, Math.min(LOWEST_MEASURED_NOTE + 12 * last, note));
        double octaves = (nearest - LOWEST_MEASURED_NOTE) / 12.0;
        int below = Math.min(last - 1, (int) octaves);
        double slope = MEASURED_DETUNE_CENTS[below + 1] - MEASURED_DETUNE_CENTS[below];
        return (MEASURED_DETUNE_CENTS[below] + slope * (octaves - below)) * detuneShape(note) / detuneShape(nearest);
    }

    private static double detuneShape(int note) {
        double octavesAboveOneHz = log2(440) + (note - 69) / 12.0;
        return octavesAboveOneHz * StrictMath.exp(-0.396 * octavesAboveOneHz);
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
