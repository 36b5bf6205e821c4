package io.sideband.app.model.editing;

import io.sideband.control.Controls;
import io.sideband.control.Effects;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What a performance adds to the sixteen parts' patches and settings. */
public record Mixer(List<PartRouting> routings, List<PartMix> mixes, Effects effects) {
    /** Each part hears its own channel, and is dry. */
    public static final Mixer DRY = new Mixer(
            IntStream.range(0, Controls.PARTS).mapToObj(PartRouting::of).toList(),
            Collections.nCopies(Controls.PARTS, PartMix.DEFAULT),
            Effects.OFF);

    public Mixer {
        routings = List.copyOf(routings);
        mixes = List.copyOf(mixes);
    }

    static Mixer of(Controls controls) {
        return new Mixer(
                IntStream.range(0, Controls.PARTS).mapToObj(controls::routing).toList(),
                IntStream.range(0, Controls.PARTS).mapToObj(controls::mix).toList(),
                controls.effects());
    }

    /** Returns a channel that the part hears, if it hears any. */
    int channelOf(int part) {
        int channel = routings.get(part).channel();
        return channel == PartRouting.ALL_CHANNELS || channel == PartRouting.NO_CHANNEL ? part : channel;
    }

    Mixer with(int part, PartRouting routing) {
        List<PartRouting> changed = new ArrayList<>(routings);
        changed.set(part, routing);
        return new Mixer(changed, mixes, effects);
    }

    Mixer with(int part, PartMix mix) {
        List<PartMix> changed = new ArrayList<>(mixes);
        changed.set(part, mix);
        return new Mixer(routings, changed, effects);
    }

    Mixer with(Effects changed) {
        return new Mixer(routings, mixes, changed);
    }

    /** Gives the instrument what differs from an earlier state. */
    void send(Controls controls, Mixer before) {
        for (int part = 0; part < Controls.PARTS; part++) {
            if (!routings.get(part).equals(before.routings.get(part))) {
                controls.setRouting(part, routings.get(part));
            }
            if (!mixes.get(part).equals(before.mixes.get(part))) {
                controls.setMix(part, mixes.get(part));
            }
        }
        if (!effects.equals(before.effects)) {
            controls.setEffects(effects);
        }
    }
}
