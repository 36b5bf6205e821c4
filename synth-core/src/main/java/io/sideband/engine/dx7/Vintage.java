package io.sideband.engine.dx7;

/** The DX7's output session. From analysis of its chips and circuit, not from a recording. */
public final class Vintage {
    /** Seconds in which the filter's ringing falls by 100 dB. */
    public static final double RING_SECONDS = 0.00095;

    /** The converter counts in 1/16384 of an operator's full output. */
    private static final float COUNTS_PER_CYCLE = 16_384 / Levels.CYCLES_PER_UNIT;

    /** The counts from which an analogue gain takes over one, two and three of the lowest bits. */
    private static final int FIRST_RANGE_BITS = 10;

    private static final int MOST_BITS_LOST = 3;

    private static final double POLE_HZ = 6787;
    private static final double[] SECTION_HZ = {11_592, 16_084};
    private static final double[] SECTION_Q = {1.016, 4.12};

    private Vintage() {}

    /** Truncates each voice's samples as the floating-point converter does, so that its error follows the voice. */
    public static void convert(float[] voices, int length) {
        for (int i = 0; i < length; i++) {
            int counts = (int) (Math.abs(voices[i]) * COUNTS_PER_CYCLE);
            int range = Integer.SIZE - Integer.numberOfLeadingZeros(counts >> FIRST_RANGE_BITS);
            int kept = counts & -1 << Math.min(MOST_BITS_LOST, range);
            voices[i] = Math.copySign((float) kept / COUNTS_PER_CYCLE, voices[i]);
        }
    }

    /** Runs a signal through the analogue low-pass filter. The rate, in Hz, must lie far above the audible range. */
    public static void filter(double[] signal, double rate) {
        double pole = StrictMath.tan(Math.PI * POLE_HZ / rate);
        double state = 0;
        for (int i = 0; i < signal.length; i++) {
            double change = (signal[i] - state) * pole / (1 + pole);
            signal[i] = state + change;
            state = signal[i] + change;
        }
        for (int section = 0; section < SECTION_HZ.length; section++) {
            resonate(signal, StrictMath.tan(Math.PI * SECTION_HZ[section] / rate), SECTION_Q[section]);
        }
    }

    /** Two trapezoidal integrators in a loop, which stay accurate with poles this close to 0 Hz. */
    private static void resonate(double[] signal, double gain, double q) {
        double bandState = 0;
        double lowState = 0;
        for (int i = 0; i < signal.length; i++) {
            double band = (bandState + gain * (signal[i] - lowState)) / (1 + gain * (gain + 1 / q));
            signal[i] = lowState + gain * band;
            bandState = 2 * band - bandState;
            lowState = 2 * signal[i] - lowState;
        }
    }
}
