package io.sideband.match.hearing;

import io.sideband.match.sketch.Wiring;

/** The six operators of an algorithm at one instant, each on a harmonic. Operator 1 is at index 0. It is filled again and again. */
public final class Tone {
    public final int[] harmonics = new int[Wiring.UNITS];

    /** From −7 to 7. Over one cycle, detune is no more than a phase. */
    public final int[] detunes = new int[Wiring.UNITS];

    /** In the engine's steps. */
    public final double[] attenuations = new double[Wiring.UNITS];

    public void copy(Tone other) {
        System.arraycopy(other.harmonics, 0, harmonics, 0, Wiring.UNITS);
        System.arraycopy(other.detunes, 0, detunes, 0, Wiring.UNITS);
        System.arraycopy(other.attenuations, 0, attenuations, 0, Wiring.UNITS);
    }
}
