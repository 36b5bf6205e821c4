package io.sideband.match.recording.note;

import io.sideband.match.recording.files.Mono;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A stretch of a recording that rises clearly out of what came before: a note, a click, a thump or a word. Times are in
 * samples.
 *
 * @param lull where the quiet before it begins; the same as the foot if there is none
 * @param foot where it leaves that quiet
 * @param end where the next one does, or the recording ends
 * @param decibels its greatest level, from full scale
 * @param seconds for how long it stays within 20 dB of that, and above the quiet
 * @param jump the decibels that it gains on the quiet in its first 60 ms
 */
record Burst(int lull, int foot, int end, double decibels, double seconds, double jump) {
    private static final double STEP_SECONDS = 0.005;

    /** Steps on each side of a level's centre: 40 ms in all, which is more than a cycle of the lowest notes. */
    private static final int REACH = 4;

    private static final double RISE_DECIBELS = 9;
    private static final int JUMP_STEPS = 12;
    private static final double BODY_DECIBELS = 20;
    private static final double RANGE_DECIBELS = 90;

    /** Noise stays within this of its lowest level, and is near it within half of this. */
    private static final double QUIET_DECIBELS = 6;

    /** A level that gains less than this in a quarter of a second is no part of an attack. */
    private static final double SWELL_DECIBELS = 1.5;

    private static final int SWELL_STEPS = 50;

    /** Returns at least one, in the order of time. They are traced from their peaks back to their feet. */
    static List<Burst> in(Mono sound) {
        int step = (int) (STEP_SECONDS * sound.rate());
        double[] levels = levels(sound, step);
        List<Burst> bursts = new ArrayList<>();
        for (int end = levels.length; end > 0; ) {
            int peak = end - 1;
            int low = peak;
            int gain = peak;
            for (int at = peak; at >= 0; at--) {
                if (levels[peak] - levels[low] >= RISE_DECIBELS
                        && (levels[at] > levels[low] + QUIET_DECIBELS || gain - at > SWELL_STEPS)) {
                    break;
                }
                peak = levels[at] > levels[peak] ? at : peak;
                low = at == peak || levels[at] < levels[low] ? at : low;
                gain = at == peak || levels[at] < levels[gain] - SWELL_DECIBELS ? at : gain;
            }
            boolean rises = levels[peak] - levels[low] >= RISE_DECIBELS;
            double quiet = rises ? levels[low] : Double.NEGATIVE_INFINITY;
            int foot = peak;
            while (foot > 0 && levels[foot] > quiet + QUIET_DECIBELS / 2) {
                foot--;
            }
            int lull = foot;
            while (lull > 0 && Math.abs(levels[lull - 1] - quiet) < QUIET_DECIBELS) {
                lull--;
            }
            double least = Math.max(levels[peak] - BODY_DECIBELS, quiet + QUIET_DECIBELS);
            long body = Arrays.stream(levels, foot, end)
                    .filter(level -> level >= least)
                    .count();
            double jump = rises ? levels[Math.min(peak, foot + JUMP_STEPS)] - quiet : 0;
            bursts.add(
                    0,
                    new Burst(
                            lull * step,
                            foot * step,
                            Math.min(sound.length(), end * step),
                            levels[peak],
                            body * STEP_SECONDS,
                            jump));
            // What is quiet from the recording's start on is no burst.
            end = lull == 0 ? 0 : foot;
        }
        return bursts;
    }

    private static double[] levels(Mono sound, int step) {
        double[] powers = new double[sound.length() / step + 1];
        Arrays.setAll(powers, at -> sound.power(at * step, (at + 1) * step));
        double[] levels = new double[powers.length];
        Arrays.setAll(
                levels,
                at -> Arrays.stream(powers, Math.max(0, at - REACH), Math.min(powers.length, at + REACH))
                        .average()
                        .orElseThrow());
        double floor = Arrays.stream(levels).max().orElseThrow() * StrictMath.pow(10, -RANGE_DECIBELS / 10);
        Arrays.setAll(levels, at -> 10 * StrictMath.log10(levels[at] + floor + Double.MIN_NORMAL));
        return levels;
    }

    /** Returns this one and those up to a later one, which gives the level and the length. */
    Burst upTo(Burst last) {
        return new Burst(lull, foot, last.end, last.decibels, last.seconds, jump);
    }

    /** Returns a measure of its energy, in decibels. */
    double energy() {
        return decibels + 10 * StrictMath.log10(seconds);
    }
}
