package io.sideband.match.hearing;

import io.sideband.control.SynthOptions;
import io.sideband.engine.batch.Laws;
import io.sideband.match.lanes.Kernel;
import io.sideband.match.lanes.Oscillator;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Unit;
import io.sideband.match.sketch.Wiring;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Renders only a view's frames of a sketch, each from the phases and levels that the engine would have there. It keeps
 * the units' signals of one sketch, the anchor, so that a variation costs only what differs. For one thread.
 */
final class FrameRenderer {
    /** The octaves of gain of an output of 1, as cycles of phase. */
    private static final float FULL_OCTAVES = Math.getExponent(Laws.CYCLES_PER_UNIT);

    /** By sensitivity, the octaves of gain for each step of a motion's tremolo. */
    private static final float[] TREMOLO_DEPTHS = {
        0, -0.25f / Laws.STEPS_PER_OCTAVE, -0.5f / Laws.STEPS_PER_OCTAVE, -1f / Laws.STEPS_PER_OCTAVE
    };

    private final View view;
    private final Kernel kernel;
    private final float[][][] kept;
    private final float[][] fresh;
    private final float[][] signals = new float[Wiring.UNITS][];
    private final float[][] loopOutputs = new float[Wiring.UNITS][];
    private final Oscillator[] oscillators = new Oscillator[Wiring.UNITS];
    private final float[][] corners = new float[Wiring.UNITS][3 * Contour.MOST_CORNERS];
    private final int[] cornerCounts = new int[Wiring.UNITS];
    private final Mixer mixer;
    private final float[] ones;
    private @Nullable Sketch anchor;
    private Knots anchorsKnots;

    FrameRenderer(View view, Motion motion) {
        this.view = view;
        kernel = view.kernel;
        int length = view.rows * view.width;
        kept = new float[view.groups][Wiring.UNITS][length];
        fresh = new float[Wiring.UNITS][length];
        mixer = new Mixer(kernel, view.rows, signals);
        ones = new float[length];
        Arrays.fill(ones, 1);
        Arrays.setAll(oscillators, unused -> new Oscillator(view.width, view.rows / Kernel.BLOCK));
        anchorsKnots = new Knots(view, motion);
    }

    /** Gives a sketch's powers, and makes it the anchor. */
    void anchor(Sketch sketch, float[][] powers) {
        anchorsKnots = knotsOf(sketch);
        render(sketch, 0, 0, true, powers);
        anchor = sketch;
    }

    /** Gives a sketch's powers, with some units louder by so many octaves. */
    void vary(Sketch sketch, int raised, float octaves, float[][] powers) {
        render(sketch, raised, octaves, false, powers);
    }

    private Knots knotsOf(Sketch sketch) {
        return sketch.motion().equals(anchorsKnots.motion) ? anchorsKnots : new Knots(view, sketch.motion());
    }

    private void render(Sketch sketch, int raised, float octaves, boolean keeps, float[][] powers) {
        Wiring wiring = sketch.wiring();
        Knots knots = knotsOf(sketch);
        int changed = changed(sketch, raised);
        int carriers = 0;
        for (int unit : sketch.usedUnits()) {
            carriers |= wiring.isCarrier(unit) ? 1 << unit : 0;
            if ((changed >> unit & 1) == 1) {
                float shift = FULL_OCTAVES + (raised >> unit & 1) * octaves;
                cornerCounts[unit] =
                        sketch.contour(unit).corners(sketch.stroke().hold(), shift, corners[unit]);
            }
        }
        int loopEnd = wiring.unitOf(wiring.algorithm().feedback().from());
        for (int group = 0; group < view.groups; group++) {
            for (int operator = Wiring.UNITS, linked = 0; operator > 0; operator--) {
                int unit = wiring.unitOf(operator);
                boolean isChanged = (changed >> unit & 1) == 1;
                signals[unit] = isChanged && !keeps ? fresh[unit] : kept[group][unit];
                if (isChanged && sketch.feedsBack(unit)) {
                    prepare(sketch, unit, knots, group, oscillators[linked]);
                    loopOutputs[linked++] = signals[unit];
                    if (unit == loopEnd) {
                        kernel.feedBack(
                                oscillators, loopOutputs, linked, (float) wiring.feedbackGain(sketch.feedback()) / 2);
                    }
                } else if (isChanged) {
                    prepare(sketch, unit, knots, group, oscillators[0]);
                    kernel.operate(oscillators[0], mixer.sum(wiring.sources(unit) & sketch.used()), signals[unit]);
                }
            }
            view.powers(mixer.sum(carriers, view.window), powers[group]);
        }
    }

    /** Returns the units whose signals differ from the anchor's. */
    private int changed(Sketch sketch, int raised) {
        Sketch old = anchor;
        if (old == null || !old.motion().equals(sketch.motion())) {
            return sketch.used();
        }
        Wiring wiring = sketch.wiring();
        int differing = raised | ~old.used();
        int loop = 0;
        boolean isLoopNew =
                wiring.feedbackGain(sketch.feedback()) != old.wiring().feedbackGain(old.feedback());
        for (int unit : sketch.usedUnits()) {
            boolean isSame = sketch.unit(unit).equals(old.unit(unit))
                    && (wiring.sources(unit) & sketch.used()) == (old.wiring().sources(unit) & old.used())
                    && sketch.feedsBack(unit) == old.feedsBack(unit);
            differing |= isSame ? 0 : 1 << unit;
            loop |= sketch.feedsBack(unit) ? 1 << unit : 0;
        }
        for (int unit = 0; unit < Wiring.UNITS; unit++) {
            isLoopNew |= sketch.feedsBack(unit) != old.feedsBack(unit);
        }
        int changed = (differing | (isLoopNew || (differing & loop) != 0 ? loop : 0)) & sketch.used();
        for (int operator = Wiring.UNITS; operator > 0; operator--) {
            int unit = wiring.unitOf(operator);
            changed |= (changed >> unit & 1) * wiring.targets(unit) & sketch.used();
        }
        return changed;
    }

    private void prepare(Sketch sketch, int index, Knots knots, int group, Oscillator oscillator) {
        Unit unit = sketch.unit(index);
        Motion.Warp warp = knots.motion.warp(unit.frequency());
        double cyclesPerSample = unit.frequency().hz() / SynthOptions.DX7_RATE;
        for (int lane = 0; lane < view.width; lane++) {
            int start = view.starts[group * view.width + lane];
            double cycles = cyclesPerSample * warp.of(start);
            oscillator.phases[lane] = (float) (cycles - Math.rint(cycles));
        }
        oscillator.cyclesPerSample = (float) (cyclesPerSample * view.plan.stride());
        oscillator.pitches = unit.frequency().isFixed() ? ones : knots.pitches[group];
        kernel.gains(
                corners[index],
                cornerCounts[index],
                knots.times[group],
                knots.tremolo[group],
                TREMOLO_DEPTHS[unit.tremolo()],
                oscillator.gains);
    }
}
