package io.sideband.engine.dx7;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import org.jspecify.annotations.Nullable;

/** What a voice needs of one operator and can know before the key is pressed. Never changed once built. */
public final class CompiledOperator {
    /** A segment between two levels up to this one is a delay (emulator's guess). */
    private static final int HIGHEST_DELAY_LEVEL = 19;

    public final Operator panel;
    public final int slot;
    public final boolean isCarrier;
    public final boolean isFixed;
    public final int pitch;
    public final int amplitudeSensitivity;
    public final int carrierAttenuation;
    public final int wave;
    public final int envelopeShift;
    final @Nullable FractionalScaling scaling;
    final int[] rates = new int[4];
    final int[] levels = new int[4];
    final boolean[] delays = new boolean[4];

    public CompiledOperator(Patch patch, int number) {
        Algorithm algorithm = patch.algorithm();
        panel = patch.operator(number);
        slot = Routing.of(algorithm).slotOf[number - 1];
        isCarrier = algorithm.isCarrier(number);
        isFixed = panel.isFixed();
        pitch = Pitches.ofOperator(panel);
        amplitudeSensitivity = panel.amplitudeSensitivity();
        wave = panel.extra(Extra.WAVE);
        envelopeShift = panel.extra(Extra.ENVELOPE_SHIFT);
        scaling = panel.scaling().orElse(null);
        carrierAttenuation = isCarrier ? Levels.ofCarriers(algorithm.carriers().size()) : 0;
        int previous = panel.get(Parameter.LEVEL_4);
        for (int segment = 0; segment < 4; segment++) {
            int level = panel.get(Parameter.ofOperator().get(Parameter.LEVEL_1.ordinal() + segment));
            rates[segment] = Envelope.chipRate(panel.get(Parameter.ofOperator().get(segment)));
            levels[segment] = Levels.ofEnvelopeLevel(level);
            delays[segment] = segment < Envelope.SUSTAIN && Math.max(previous, level) <= HIGHEST_DELAY_LEVEL;
            previous = level;
        }
    }
}
