package io.sideband.format.fouroperator;

import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;

/** Imitates the TX81Z's envelope shift with a DX7's levels and rates, for instruments that lack it. */
public final class EnvelopeShift {
    /** A DX7 rate that is lower by this much takes twice as long. */
    private static final double RATE_PER_HALVING = 4 * 64 / 41.0;

    private static final int TOP = 99;

    private EnvelopeShift() {}

    /** Returns the patch with no shift, and envelopes that come near to the shifted ones. */
    public static Patch imitated(Patch patch) {
        Patch changed = patch;
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            int shift = patch.extra(operator, Extra.ENVELOPE_SHIFT);
            changed = shift == 0 ? changed : imitated(changed, operator, shift);
        }
        return changed;
    }

    private static Patch imitated(Patch patch, int operator, int shift) {
        int floor = FourOperatorScales.SHIFTED_FLOOR.get(shift);
        List<Parameter> levels = List.of(Parameter.LEVEL_1, Parameter.LEVEL_2, Parameter.LEVEL_3, Parameter.LEVEL_4);
        List<Parameter> rates = List.of(Parameter.RATE_1, Parameter.RATE_2, Parameter.RATE_3, Parameter.RATE_4);
        // A carrier that rested on the floor would sound for ever.
        int segments = levels.size() - (patch.algorithm().isCarrier(operator) ? 1 : 0);
        Patch changed = patch.withExtra(operator, Extra.ENVELOPE_SHIFT, 0);
        for (int segment = 0; segment < segments; segment++) {
            int level = patch.operator(operator).get(levels.get(segment));
            changed = changed.with(
                    operator, levels.get(segment), floor + Math.round(level * (TOP - floor) / (float) TOP));
            // Each step of shift halves the envelope's range in dB, and so the slopes of its decays.
            int rate = patch.operator(operator).get(rates.get(segment));
            if (segment > 0 && rate < TOP) {
                int slowed = (int) Math.max(0, Math.round(rate - shift * RATE_PER_HALVING));
                changed = changed.with(operator, rates.get(segment), slowed);
            }
        }
        return changed;
    }
}
