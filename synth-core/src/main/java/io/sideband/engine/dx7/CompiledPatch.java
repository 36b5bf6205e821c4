package io.sideband.engine.dx7;

import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;

/** A patch in the engine's units. It is built off the audio thread, and never changed. */
public final class CompiledPatch {
    public static final CompiledPatch INITIAL = new CompiledPatch(Patch.initial());

    /** With operator 1 at index 0. */
    public final CompiledOperator[] operators = new CompiledOperator[Patch.OPERATORS];

    public final CompiledExtras extras;
    public final Routing routing;
    public final float feedbackGain;
    public final boolean oscillatorSync;
    public final boolean hasTremolo;
    public final int transposition;
    final int[] pitchRates = new int[4];
    final int[] pitchLevels = new int[4];
    final int lfoWave;
    final int lfoIncrement;
    final int lfoDelayIncrement;
    final boolean lfoSync;
    final int pitchDepth;
    final int pitchSensitivity;
    final int amplitudeDepth;

    public CompiledPatch(Patch patch) {
        boolean sensitive = false;
        for (int index = 0; index < operators.length; index++) {
            operators[index] = new CompiledOperator(patch, index + 1);
            sensitive |= operators[index].amplitudeSensitivity > 0;
        }
        hasTremolo = sensitive;
        extras = CompiledExtras.of(patch);
        routing = Routing.of(patch.algorithm());
        feedbackGain = Levels.feedbackGain(patch.get(Parameter.FEEDBACK));
        oscillatorSync = patch.get(Parameter.OSCILLATOR_SYNC) == 1;
        transposition = patch.get(Parameter.TRANSPOSE) - Parameter.TRANSPOSE.initial();
        for (int segment = 0; segment < 4; segment++) {
            pitchRates[segment] =
                    Pitches.envelopeSpeed(patch.get(Parameter.ofPatch().get(segment)));
            pitchLevels[segment] =
                    Pitches.ofEnvelopeLevel(patch.get(Parameter.ofPatch().get(4 + segment)));
        }
        lfoWave = patch.get(Parameter.LFO_WAVE);
        lfoIncrement = Lfo.increment(patch.get(Parameter.LFO_SPEED));
        lfoDelayIncrement = Lfo.delayIncrement(patch.get(Parameter.LFO_DELAY));
        lfoSync = patch.get(Parameter.LFO_SYNC) == 1;
        pitchDepth = FirmwareTables.stretch(patch.get(Parameter.LFO_PITCH_DEPTH));
        pitchSensitivity = patch.get(Parameter.PITCH_SENSITIVITY);
        amplitudeDepth = FirmwareTables.stretch(patch.get(Parameter.LFO_AMPLITUDE_DEPTH));
    }

    /** Returns whether a sounding note can go over to the other patch with no jump in its wave. */
    public boolean isWiredLike(CompiledPatch other) {
        boolean isAlike = routing == other.routing;
        for (int i = 0; i < operators.length; i++) {
            isAlike &= operators[i].wave == other.operators[i].wave;
        }
        return isAlike;
    }

    public boolean hasLongLoop() {
        return feedbackGain > 0 && routing.loopLength > 1;
    }
}
