package io.sideband.control;

import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Parts that are played together, with their mix and effects. Immutable.
 *
 * @param name for people
 * @param parts 1 to 16; the instrument's further parts hear no channel
 * @param effects that the parts share
 */
public record Performance(String name, List<PerformancePart> parts, Effects effects) {
    /** The name of the performance that an instrument starts with. */
    public static final String DEFAULT_NAME = "Sixteen Channels";

    /** Copies the list, and refuses too few or too many parts. */
    public Performance {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(effects, "effects");
        parts = List.copyOf(parts);
        if (parts.isEmpty() || parts.size() > Controls.PARTS) {
            throw new IllegalArgumentException("a performance has 1 to 16 parts, not " + parts.size());
        }
    }

    /** Returns the default performance with this patch on every part: part n hears channel n, and is dry. */
    public static Performance byChannel(Patch patch) {
        List<PerformancePart> parts = IntStream.range(0, Controls.PARTS)
                .mapToObj(part -> PerformancePart.of(patch).withRouting(PartRouting.of(part)))
                .toList();
        return new Performance(DEFAULT_NAME, parts, Effects.OFF);
    }

    /** Returns a copy with another name. */
    public Performance withName(String next) {
        return new Performance(next, parts, effects);
    }

    /** Returns a copy with one of its parts, counted from 0, changed. */
    public Performance withPart(int part, UnaryOperator<PerformancePart> change) {
        List<PerformancePart> changed = new ArrayList<>(parts);
        changed.set(part, change.apply(parts.get(part)));
        return new Performance(name, changed, effects);
    }

    /** Returns a copy with other effects. */
    public Performance withEffects(Effects next) {
        return new Performance(name, parts, next);
    }
}
