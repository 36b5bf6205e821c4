package io.sideband.control;

import io.sideband.patch.Patch;
import java.util.Objects;
import java.util.Optional;

/**
 * One part of a {@link Performance}. Immutable.
 *
 * @param patch its sound
 * @param settings its mode, bend and controllers
 * @param routing the notes that it plays
 * @param mix its level, place, sends, filter and macros
 * @param tuning its own, in place of the player's
 */
public record PerformancePart(
        Patch patch, PartSettings settings, PartRouting routing, PartMix mix, Optional<Tuning> tuning) {
    /** Refuses nulls. */
    public PerformancePart {
        Objects.requireNonNull(patch, "patch");
        Objects.requireNonNull(settings, "settings");
        Objects.requireNonNull(routing, "routing");
        Objects.requireNonNull(mix, "mix");
        Objects.requireNonNull(tuning, "tuning");
    }

    /** Returns the part that plays a patch from all channels, with everything else at its default. */
    public static PerformancePart of(Patch patch) {
        PartRouting all = PartRouting.of(PartRouting.ALL_CHANNELS);
        return new PerformancePart(patch, PartSettings.DEFAULT, all, PartMix.DEFAULT, Optional.empty());
    }

    /** Returns whether it has a channel and is not muted. */
    public boolean sounds() {
        return routing.channel() != PartRouting.NO_CHANNEL && mix.get(MixParameter.MUTE) == 0;
    }

    /** Returns a copy with another patch. */
    public PerformancePart withPatch(Patch next) {
        return new PerformancePart(next, settings, routing, mix, tuning);
    }

    /** Returns a copy with other settings. */
    public PerformancePart withSettings(PartSettings next) {
        return new PerformancePart(patch, next, routing, mix, tuning);
    }

    /** Returns a copy with another routing. */
    public PerformancePart withRouting(PartRouting next) {
        return new PerformancePart(patch, settings, next, mix, tuning);
    }

    /** Returns a copy with another mix. */
    public PerformancePart withMix(PartMix next) {
        return new PerformancePart(patch, settings, routing, next, tuning);
    }

    /** Returns a copy with a tuning of its own, or with none. */
    public PerformancePart withTuning(Optional<Tuning> next) {
        return new PerformancePart(patch, settings, routing, mix, next);
    }
}
