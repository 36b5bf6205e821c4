package io.sideband.app.model.editing;

import io.sideband.control.Controls;
import io.sideband.control.Effects;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a performance adds to the sixteen parts' patches and settings. */
public record MixerSettings(
        String name, List<PartRouting> routings, List<PartMix> mixes, List<Optional<Tuning>> tunings, Effects effects) {
    /** Each part hears its own channel, and is dry. */
    public static final MixerSettings DRY = new MixerSettings(
            Performance.DEFAULT_NAME,
            IntStream.range(0, Controls.PARTS).mapToObj(PartRouting::of).toList(),
            Collections.nCopies(Controls.PARTS, PartMix.DEFAULT),
            Collections.nCopies(Controls.PARTS, Optional.empty()),
            Effects.OFF);

    public MixerSettings {
        routings = List.copyOf(routings);
        mixes = List.copyOf(mixes);
        tunings = List.copyOf(tunings);
    }

    static MixerSettings of(Controls controls) {
        Performance whole = controls.performance();
        return new MixerSettings(
                whole.name(),
                IntStream.range(0, Controls.PARTS).mapToObj(controls::routing).toList(),
                IntStream.range(0, Controls.PARTS).mapToObj(controls::mix).toList(),
                IntStream.range(0, Controls.PARTS)
                        .mapToObj(part -> part < whole.parts().size()
                                ? whole.parts().get(part).tuning()
                                : Optional.<Tuning>empty())
                        .toList(),
                controls.effects());
    }

    /** Returns whether it came from a performance, or was saved as one. */
    public boolean isNamed() {
        return !name.equals(Performance.DEFAULT_NAME);
    }

    public boolean hasChannel(int part) {
        return routings.get(part).channel() != PartRouting.NO_CHANNEL;
    }

    /** Returns the last part that hears a channel, with which a performance ends. */
    int lastPart() {
        return IntStream.range(0, Controls.PARTS).filter(this::hasChannel).max().orElse(0);
    }

    /** Returns whether a part differs from one that hears its own channel, dry. */
    public boolean isChanged(int part) {
        return !routings.get(part).equals(PartRouting.of(part))
                || !mixes.get(part).equals(PartMix.DEFAULT)
                || tunings.get(part).isPresent();
    }

    boolean shareAChannel(int one, int other) {
        return hasChannel(one)
                && hasChannel(other)
                && (routings.get(one).hears(channelOf(other))
                        || routings.get(other).hears(channelOf(one)));
    }

    /** Returns a channel that the part hears, if it hears any. */
    public int channelOf(int part) {
        int channel = routings.get(part).channel();
        return channel == PartRouting.ALL_CHANNELS || channel == PartRouting.NO_CHANNEL ? part : channel;
    }

    MixerSettings with(int part, PartRouting routing) {
        List<PartRouting> changed = new ArrayList<>(routings);
        changed.set(part, routing);
        return new MixerSettings(name, changed, mixes, tunings, effects);
    }

    MixerSettings with(int part, PartMix mix) {
        List<PartMix> changed = new ArrayList<>(mixes);
        changed.set(part, mix);
        return new MixerSettings(name, routings, changed, tunings, effects);
    }

    MixerSettings with(Effects changed) {
        return new MixerSettings(name, routings, mixes, tunings, changed);
    }

    MixerSettings withTuning(int part, Optional<Tuning> tuning) {
        List<Optional<Tuning>> changed = new ArrayList<>(tunings);
        changed.set(part, tuning);
        return new MixerSettings(name, routings, mixes, changed, effects);
    }

    public MixerSettings withoutMacros() {
        return new MixerSettings(name, routings, mixes.stream().map(Macros::off).toList(), tunings, effects);
    }

    MixerSettings withName(String changed) {
        return new MixerSettings(changed, routings, mixes, tunings, effects);
    }

    /** Gives the instrument what differs from an earlier state. */
    void send(Controls controls, MixerSettings before) {
        if (!name.equals(before.name) && withName(before.name).equals(before)) {
            controls.setPerformance(controls.performance().withName(name));
            return;
        }
        if (!name.equals(before.name) || !tunings.equals(before.tunings)) {
            sendWhole(controls);
            return;
        }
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

    /** A name and the parts' tunings can only be given with a whole performance. The parts keep their sounds. */
    private void sendWhole(Controls controls) {
        List<PerformancePart> present = controls.performance().parts();
        List<PerformancePart> parts = IntStream.range(0, Controls.PARTS)
                .mapToObj(part -> (part < present.size()
                                ? present.get(part)
                                : PerformancePart.of(controls.patch(part)).withSettings(controls.settings(part)))
                        .withRouting(routings.get(part))
                        .withMix(mixes.get(part))
                        .withTuning(tunings.get(part)))
                .toList();
        controls.setPerformance(new Performance(name, parts, effects));
    }
}
