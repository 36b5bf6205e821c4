package io.sideband.engine.voices;

import io.sideband.control.Tuning;
import io.sideband.engine.dx7.CompiledOperator;
import io.sideband.engine.dx7.CompiledPatch;
import io.sideband.engine.dx7.Glide;
import io.sideband.engine.dx7.PitchEnvelope;
import io.sideband.engine.dx7.Pitches;
import io.sideband.engine.kernel.Lane;
import io.sideband.patch.Patch;

/**
 * A voice's six frequencies. What the DX7 computes goes through its tables in whole steps. What it lacks, fine bends and
 * microtuning, multiplies the result, so that neither spoils the other.
 */
final class VoicePitch {
    final Glide glide = new Glide();
    final PitchEnvelope envelope = new PitchEnvelope();
    private final Lane lane;

    /** Of the operators that follow the key, up to {@link #keyedOperators}. */
    private final int[] slots = new int[Patch.OPERATORS];

    private final int[] pitches = new int[Patch.OPERATORS];
    private final double[] detunes = new double[Patch.OPERATORS];
    private int keyedOperators;
    private boolean microtuned;
    private double bend;
    private double noteBend;
    private int wholeSteps;
    private int vibrato;
    private double freeRatio = 1;
    private boolean moved;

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

    /** Takes up a new patch, key or tuning. */
    void configure(CompiledPatch patch, Tuning tuning, double velocity) {
        microtuned = !tuning.isDx7();
        int note = note();
        envelope.configure(patch.extras, note, velocity);
        keyedOperators = 0;
        for (CompiledOperator operator : patch.operators) {
            double detune = Pitches.ratio(Pitches.detuneSteps(operator.panel, note));
            if (operator.isFixed) {
                setIncrement(operator.slot, Pitches.increment(operator.pitch) * detune);
            } else {
                slots[keyedOperators] = operator.slot;
                pitches[keyedOperators] = operator.pitch;
                detunes[keyedOperators++] = detune;
            }
        }
        moved = true;
    }

    void jumpToBend(Expression expression, double ownSemitones) {
        noteBend = expression.noteBend();
        bend = expression.bend() + noteBend + ownSemitones;
        moved = true;
    }

    /** Moves one block toward the part's bend plus the voice's own, and returns whether it has arrived. */
    boolean followBend(Expression expression, double ownSemitones, boolean keyDown) {
        noteBend = keyDown ? expression.noteBend() : noteBend;
        double target = expression.bend() + noteBend + ownSemitones;
        moved |= bend != target;
        bend = Smoothing.toward(bend, target);
        return bend == target;
    }

    /** Takes the pitch envelope and the glide one step on, and returns whether the envelope had one to take. */
    boolean update(CompiledPatch patch, int portamentoTime, int portamentoStep) {
        boolean isRunning = envelope.update(patch);
        moved |= glide.update(portamentoTime, portamentoStep) || isRunning;
        return isRunning;
    }

    /** Writes the frequencies to the lane, if they have changed. */
    void apply(int newVibrato) {
        if (moved) {
            double quarters = envelope.value() + (microtuned ? 0 : glide.pitch());
            wholeSteps = (int) Math.floor(quarters / Pitches.QUARTERS);
            double free = bend * Pitches.STEPS_PER_SEMITONE
                    + (microtuned ? glide.pitch() / Pitches.QUARTERS + Pitches.TO_CONCERT_PITCH : 0);
            freeRatio = free == 0 ? 1 : Pitches.ratio(free);
        } else if (newVibrato == vibrato) {
            return;
        }
        moved = false;
        vibrato = newVibrato;
        for (int i = 0; i < keyedOperators; i++) {
            setIncrement(slots[i], Pitches.increment(pitches[i] + wholeSteps + vibrato) * freeRatio * detunes[i]);
        }
    }

    private void setIncrement(int slot, double increment) {
        lane.setIncrement(slot, increment < Pitches.HIGHEST_INCREMENT ? (int) increment : Pitches.HIGHEST_INCREMENT);
    }
}
