package io.sideband.engine.readout;

import io.sideband.engine.dx7.Levels;
import io.sideband.patch.Patch;
import java.util.Arrays;

/** A snapshot of one note's operators, numbered from 1. It can be filled again and again without allocating. */
public final class NoteState {
    private final double[] hz = new double[Patch.OPERATORS];
    private final double[] attenuation = new double[Patch.OPERATORS];
    private final int[] segment = new int[Patch.OPERATORS];
    private int key;

    public NoteState() {
        clear();
    }

    /** Returns the {@link #attenuation} that a level in {@link #decibels} stands for. */
    public static double attenuationAt(double decibels) {
        return Math.min(Levels.OFF, Levels.FULL - decibels / Levels.DECIBELS_PER_STEP);
    }

    /** Returns whether there was a note. */
    public boolean isSounding() {
        return key >= 0;
    }

    public int key() {
        return key;
    }

    /** Returns the frequency, with detune, bend and vibrato. */
    public double hz(int operator) {
        return hz[operator - 1];
    }

    /**
     * Returns the attenuation in steps of 1/256 octave, with tremolo but before the algorithm's carrier attenuation. Full
     * level is 240, and an operator that puts out nothing has 4095.
     */
    public double attenuation(int operator) {
        return attenuation[operator - 1];
    }

    /** Returns the level in dB, where 0 is output level 99 at the top of the envelope. */
    public double decibels(int operator) {
        return (Levels.FULL - attenuation(operator)) * Levels.DECIBELS_PER_STEP;
    }

    /** Returns the envelope's segment, 1 to 4. */
    public int segment(int operator) {
        return segment[operator - 1] + 1;
    }

    public void copyFrom(NoteState other) {
        key = other.key;
        System.arraycopy(other.hz, 0, hz, 0, hz.length);
        System.arraycopy(other.attenuation, 0, attenuation, 0, attenuation.length);
        System.arraycopy(other.segment, 0, segment, 0, segment.length);
    }

    public void setKey(int key) {
        this.key = key;
    }

    /** For the engine, which counts operators and segments from 0. */
    public void setOperator(int index, double hertz, double steps, int segmentIndex) {
        hz[index] = hertz;
        attenuation[index] = steps;
        segment[index] = segmentIndex;
    }

    public void clear() {
        key = -1;
        Arrays.fill(attenuation, Levels.OFF);
    }
}
