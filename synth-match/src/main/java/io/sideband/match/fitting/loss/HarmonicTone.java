package io.sideband.match.fitting.loss;

import io.sideband.match.fitting.candidate.Topology;

/** The six operators of an algorithm at one instant, each on a harmonic. Operator 1 is at index 0. It is filled again and again. */
public final class HarmonicTone {
    public final int[] harmonics = new int[Topology.OPERATORS];

    /** From −7 to 7. Over one cycle, detune is no more than a phase. */
    public final int[] detunes = new int[Topology.OPERATORS];

    /** In the engine's steps. */
    public final double[] attenuations = new double[Topology.OPERATORS];

    public void copy(HarmonicTone other) {
        System.arraycopy(other.harmonics, 0, harmonics, 0, Topology.OPERATORS);
        System.arraycopy(other.detunes, 0, detunes, 0, Topology.OPERATORS);
        System.arraycopy(other.attenuations, 0, attenuations, 0, Topology.OPERATORS);
    }
}
