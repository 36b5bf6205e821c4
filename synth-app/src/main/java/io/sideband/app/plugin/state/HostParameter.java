package io.sideband.app.plugin.state;

import io.sideband.control.EffectParameter;
import io.sideband.control.Knob;
import io.sideband.control.MixParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that a host automates. All start at 0, where they change nothing. plugin/protocol.h has the same table.
 *
 * @param symbol by which LV2 projects know it
 * @param knob to which it is added, in every part; null for the volume and the slots
 */
public record HostParameter(
        String symbol,
        String name,
        String unit,
        int minimum,
        int maximum,
        @Nullable Knob knob) {
    public static final int VOLUME = 0;
    public static final int FIRST_SLOT = 8;
    public static final int SLOTS = 8;

    /** VST3 projects know them by their places. */
    public static final List<HostParameter> ALL = table();

    private static List<HostParameter> table() {
        List<HostParameter> all = new ArrayList<>(List.of(
                new HostParameter("volume", "Volume", "dB", -60, 12, null),
                addedTo("brightness", MixParameter.BRIGHTNESS),
                addedTo("attack", MixParameter.ATTACK),
                addedTo("release", MixParameter.RELEASE),
                addedTo("velocity_feel", MixParameter.VELOCITY_FEEL),
                addedTo("chorus", EffectParameter.CHORUS_MIX),
                addedTo("delay", EffectParameter.DELAY_MIX),
                addedTo("reverb", EffectParameter.REVERB_MIX)));
        for (int slot = 1; slot <= SLOTS; slot++) {
            all.add(new HostParameter("slot" + slot, "Slot " + slot, "%", 0, 100, null));
        }
        return List.copyOf(all);
    }

    private static HostParameter addedTo(String symbol, Knob knob) {
        return new HostParameter(symbol, knob.label(), "%", -100, 100, knob);
    }
}
