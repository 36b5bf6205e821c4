package io.sideband.engine;

import io.sideband.control.Tuning;
import io.sideband.patch.Patch;

/**
 * A voice's six frequencies. What the DX7 computes goes through its tables in whole steps. What it lacks, fine bends and
 * microtuning, multiplies the result, so that neither spoils the other.
 */
final class VoicePitch {
    final Glide glide = new Glide();
    final PitchEnvelope envelope = new PitchEnvelope();
    private final Lane lane;
    private final int[] pitches = new int[Patch.OPERATORS];
    private final double[] detunes = new double[Patch.OPERATORS];
    private boolean microtuned;
    private double bend;
    private double noteBend;
    private int wholeSteps;
    private double freeSteps;
    private double freeRatio = 1;
    private boolean stale;

    VoicePitch(Lane lane) {
        this.lane = lane;
    }

    /** Returns a key's pitch for a {@link Glide}. A microtuned patch is transposed by semitones, not along the scale. */
    static double ofKey(int key, CompiledPatch patch, Tuning tuning) {
        double steps = tuning.isDx7()
                ? Pitches.ofNote(Pitches.playedNote(key, patch.transposition))
                : (tuning.pitch(key) + patch.transposition - 69) * Pitches.STEPS_PER_SEMITONE;
        return Pitches.QUARTERS * steps;
    }

    /** Returns the note, 1 to 127, that level scaling and detune go by. */
    int note() {
        long semitones = Math.round(glide.target() / (Pitches.QUARTERS * Pitches.STEPS_PER_SEMITONE));
        return (int) Math.max(1, Math.min(127, 69 + semitones));
    }

    /** Returns the pitch in steps from A4 that rate scaling goes by. */
    int scalingPitch(CompiledPatch patch) {
        return (int) Math.floor((glide.target() + patch.pitchLevels[Envelope.RELEASE]) / Pitches.QUARTERS);
    }

    /** Takes up a new patch, key or tuning. */
    void configure(CompiledPatch patch, Tuning tuning) {
        microtuned = !tuning.isDx7();
        int note = note();
        for (int i = 0; i < pitches.length; i++) {
            double detune = Pitches.detuneSteps(patch.operators[i].panel, note);
            pitches[i] = patch.operators[i].pitch;
            detunes[i] = Pitches.ratio(detune);
        }
        stale = true;
    }

    void jumpToBend(Expression expression) {
        noteBend = expression.noteBend();
        bend = expression.bend() + noteBend;
    }

    /** Moves one block toward the part's bend, and returns whether it has arrived. */
    boolean followBend(Expression expression, boolean keyDown) {
        noteBend = keyDown ? expression.noteBend() : noteBend;
        double target = expression.bend() + noteBend;
        bend = Smoothing.toward(bend, target);
        return bend == target;
    }

    /** Writes the frequencies to the lane, if they have changed. */
    void apply(CompiledPatch patch, int vibrato) {
        double quarters = envelope.value() + (microtuned ? 0 : glide.pitch());
        int whole = (int) Math.floor(quarters / Pitches.QUARTERS) + vibrato;
        double free = bend * Pitches.STEPS_PER_SEMITONE
                + (microtuned ? glide.pitch() / Pitches.QUARTERS + Pitches.TO_CONCERT_PITCH : 0);
        if (free != freeSteps) {
            freeSteps = free;
            freeRatio = Pitches.ratio(free);
        } else if (whole == wholeSteps && !stale) {
            return;
        }
        wholeSteps = whole;
        stale = false;
        for (int i = 0; i < pitches.length; i++) {
            CompiledOperator operator = patch.operators[i];
            double increment = operator.isFixed
                    ? Pitches.increment(pitches[i])
                    : Pitches.increment(pitches[i] + whole) * freeRatio;
            lane.setIncrement(operator.slot, Math.min(Pitches.HIGHEST_INCREMENT, (int) (increment * detunes[i])));
        }
    }
}
