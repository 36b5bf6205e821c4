package io.sideband.format;

import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An operator's coarse and fine frequency, in ratio mode, and the search for those that give a ratio. Any thread but
 * the audio thread may call.
 *
 * @param coarse 0 to 31, where 0 means one half
 * @param fine 0 to 99, in hundredths of the coarse ratio
 */
public record RatioSetting(int coarse, int fine) {
    /** Ratios are exact in 200ths. This is 0.05. */
    private static final int NEAR = 10;

    /** Refuses values out of range. */
    public RatioSetting {
        if (coarse < 0 || coarse > Parameter.COARSE.maximum() || fine < 0 || fine > Parameter.FINE.maximum()) {
            throw new IllegalArgumentException("there is no coarse " + coarse + " with fine " + fine);
        }
    }

    /** Returns the setting nearest in pitch to a ratio above 0. Of equal ones, that with the least fine. */
    public static RatioSetting nearest(double ratio) {
        return nearest(ratio, 1).get(0);
    }

    /** Returns so many of the settings nearest to a ratio above 0, the nearest first. */
    public static List<RatioSetting> nearest(double ratio, int count) {
        if (!(ratio > 0) || Double.isInfinite(ratio)) {
            throw new IllegalArgumentException("a ratio must be above 0, not " + ratio);
        }
        List<RatioSetting> candidates = new ArrayList<>();
        for (int coarse = 0; coarse <= Parameter.COARSE.maximum(); coarse++) {
            double exactFine = 100 * (ratio / Math.max(0.5, coarse) - 1);
            int middle = (int) Math.max(0, Math.min(Parameter.FINE.maximum(), exactFine));
            for (int fine = Math.max(0, middle - count); fine <= Math.min(99, middle + count); fine++) {
                candidates.add(new RatioSetting(coarse, fine));
            }
        }
        candidates.sort(Comparator.comparingDouble((RatioSetting setting) -> Math.abs(setting.centsFrom(ratio)))
                .thenComparingInt(RatioSetting::fine));
        return List.copyOf(candidates.subList(0, Math.min(count, candidates.size())));
    }

    /**
     * Returns the settings that miss a coarse setting's ratio by at most 0.05, the lowest first. They serve
     * as detune beyond the detune control's range.
     */
    public static List<RatioSetting> nearCoarse(int coarse) {
        int centre = new RatioSetting(coarse, 0).twoHundredths();
        List<RatioSetting> near = new ArrayList<>();
        for (int lower = 0; lower <= coarse; lower++) {
            for (int fine = 1; fine <= Parameter.FINE.maximum(); fine++) {
                RatioSetting setting = new RatioSetting(lower, fine);
                int distance = Math.abs(setting.twoHundredths() - centre);
                if (distance > 0 && distance <= NEAR) {
                    near.add(setting);
                }
            }
        }
        near.sort(Comparator.comparingInt(RatioSetting::twoHundredths));
        return List.copyOf(near);
    }

    /** Returns the nominal ratio to the key's frequency, as the panel shows it. */
    public double ratio() {
        return twoHundredths() / 200.0;
    }

    /** Returns by how many cents this is above another ratio. */
    public double centsFrom(double other) {
        return 1200 * Math.log(ratio() / other) / Math.log(2);
    }

    /** Returns a copy of the patch in which operator 1 to 6 follows the key at this ratio. */
    public Patch applyTo(Patch patch, int operator) {
        return patch.with(operator, Parameter.FIXED, 0)
                .with(operator, Parameter.COARSE, coarse)
                .with(operator, Parameter.FINE, fine);
    }

    private int twoHundredths() {
        return Math.max(1, 2 * coarse) * (100 + fine);
    }
}
