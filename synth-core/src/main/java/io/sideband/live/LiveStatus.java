package io.sideband.live;

import org.jspecify.annotations.Nullable;

/**
 * A live instrument at one moment. Immutable.
 *
 * @param voices the notes that sound
 * @param load the share of real time that rendering takes, from 0 to 1, over about the last quarter of a second
 * @param latencySeconds the longest time from a message to its sound leaving the device's buffer
 * @param dropouts how often sound has reached the device too late
 * @param device the name of the output
 * @param trouble why there is no sound, in one line; or null if all is well
 */
public record LiveStatus(
        int voices,
        double load,
        double latencySeconds,
        long dropouts,
        String device,
        @Nullable String trouble) {}
