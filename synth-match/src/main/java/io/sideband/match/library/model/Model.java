package io.sideband.match.library.model;

import io.sideband.match.library.features.Description;
import io.sideband.match.library.features.Distance;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A trained network at work. It gives a sound a profile: for each category, the root of its probability, as a byte.
 * Immutable. {@code bench/run train} derives the figures in {@code network.bin}; docs/finding.md says from what.
 */
public final class Model {
    public static final int PROFILE_LENGTH = Network.CATEGORIES;

    /** How much the measures count in {@link #unlikeness} beside the profiles, whose squared distance is at most 2. */
    private static final float WEIGHT_OF_MEASURES = 0.5f;

    private static final float SQUARED_UNIT = 1f / (Byte.MAX_VALUE * Byte.MAX_VALUE);

    private final Network network;
    private final Distance distance;

    public Model(Network network) {
        this.network = network;
        distance = new Distance(network.spreads());
    }

    public static Model trained() {
        return Trained.MODEL;
    }

    /** Returns a number that changes with the trained figures. */
    public static int fingerprint() {
        return Arrays.hashCode(figures());
    }

    public Distance distance() {
        return distance;
    }

    /** Writes a sound's profile, as the one with this index. */
    public void profile(Description description, byte[] profiles, int index) {
        float[] probabilities = network.probabilities(description);
        for (int i = 0; i < PROFILE_LENGTH; i++) {
            profiles[index * PROFILE_LENGTH + i] = (byte) Math.round(Math.sqrt(probabilities[i]) * Byte.MAX_VALUE);
        }
    }

    public static float probability(byte[] profiles, int index, int category) {
        int root = profiles[index * PROFILE_LENGTH + category];
        return (float) (root * root) * SQUARED_UNIT;
    }

    /** Returns how unlike a patch each of some sounds is, by its index among their descriptions and profiles. */
    public IntToDoubleFunction unlikeness(Description patch, IntFunction<Description> others, byte[] profiles) {
        byte[] own = new byte[PROFILE_LENGTH];
        profile(patch, own, 0);
        return other -> apart(own, profiles, other) + WEIGHT_OF_MEASURES * distance.inBrief(patch, others.apply(other));
    }

    private static float apart(byte[] profile, byte[] profiles, int index) {
        int sum = 0;
        for (int i = 0; i < PROFILE_LENGTH; i++) {
            int difference = profile[i] - profiles[index * PROFILE_LENGTH + i];
            sum += difference * difference;
        }
        return (float) sum * SQUARED_UNIT;
    }

    private static byte[] figures() {
        try (InputStream in = Objects.requireNonNull(Model.class.getResourceAsStream("network.bin"))) {
            return in.readAllBytes();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** Loaded on first use, since a search by words needs none of it. */
    private static final class Trained {
        static final Model MODEL = load();

        private static Model load() {
            try {
                return new Model(Network.read(new DataInputStream(new ByteArrayInputStream(figures()))));
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }
}
