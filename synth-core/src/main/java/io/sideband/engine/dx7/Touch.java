package io.sideband.engine.dx7;

import io.sideband.control.PartSettings;
import io.sideband.control.Setting;

/** How hard a voice's key was struck, after the part's velocity settings. */
public final class Touch {
    /** From 128 for the softest to 0. */
    public double softness;

    public boolean smooth;

    public void strike(int velocity, PartSettings settings) {
        int top = settings.get(Setting.TOP_VELOCITY);
        double scaled = (double) Math.min(velocity, top) * settings.get(Setting.VELOCITY_CEILING) / top;
        smooth = settings.isOn(Setting.SMOOTH_VELOCITY);
        softness = Levels.softness(Math.max(1, scaled), smooth);
    }
}
