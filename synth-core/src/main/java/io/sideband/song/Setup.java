package io.sideband.song;

import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the command line asks of the instrument before the first note. What is null or absent is left as it is. */
public record Setup(
        @Nullable Patch patch,
        @Nullable Bank bank,
        @Nullable Tuning tuning,
        @Nullable MpeZones zones,
        Map<Setting, Integer> settings) {
    public static final Setup NONE = new Setup(null, null, null, null, Map.of());

    public void applyTo(Controls controls) {
        if (bank != null) {
            controls.setBank(bank);
        }
        if (tuning != null) {
            controls.setTuning(tuning);
        }
        if (zones != null) {
            controls.setZones(zones);
        }
        for (int part = 0; part < Controls.PARTS; part++) {
            if (patch != null) {
                controls.setPatch(part, patch);
            }
            if (!settings.isEmpty()) {
                PartSettings changed = controls.settings(part);
                for (Map.Entry<Setting, Integer> setting : settings.entrySet()) {
                    changed = changed.with(setting.getKey(), setting.getValue());
                }
                controls.setSettings(part, changed);
            }
        }
    }
}
