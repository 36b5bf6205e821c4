package io.sideband.match.fitting.kernel;

/** What a kernel needs to render an operator in each lane. It is filled again and again. */
public final class Oscillator {
    /** One row, in cycles. Rendering moves it on. */
    public final float[] phases;

    /** A row for each knot. */
    public final float[] gains;

    /** A row for each block, by which the frequency is multiplied. */
    public float[] pitches = {};

    public float cyclesPerSample;

    public Oscillator(int width, int blocks) {
        phases = new float[width];
        gains = new float[width * (blocks + 1)];
    }
}
