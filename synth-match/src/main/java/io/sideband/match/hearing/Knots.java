package io.sideband.match.hearing;

import io.sideband.match.lanes.Kernel;
import io.sideband.match.sketch.Frequency;
import io.sideband.match.sketch.Motion;

/** The times at which gains are set in each group of a view's frames, and what a motion does there. Immutable. */
final class Knots {
    final Motion motion;
    final float[][] times;
    final float[][] tremolo;

    /** The mean ratio of the pitch in the block from each knot on. */
    final float[][] pitches;

    Knots(View view, Motion motion) {
        this.motion = motion;
        Motion.Warp warp = motion.warp(Frequency.near(1, motion.stroke()));
        int count = view.rows / Kernel.BLOCK + 1;
        int block = Kernel.BLOCK * view.plan.stride();
        times = new float[view.groups][count * view.width];
        tremolo = new float[view.groups][count * view.width];
        pitches = new float[view.groups][count * view.width];
        for (int frame = 0; frame < view.starts.length; frame++) {
            int group = frame / view.width;
            double elapsed = warp.of(view.starts[frame]);
            for (int knot = 0, at = frame % view.width; knot < count; knot++, at += view.width) {
                int time = view.starts[frame] + knot * block;
                double next = warp.of(time + block);
                times[group][at] = time;
                tremolo[group][at] = motion.tremolo(time);
                pitches[group][at] = (float) ((next - elapsed) / block);
                elapsed = next;
            }
        }
    }
}
