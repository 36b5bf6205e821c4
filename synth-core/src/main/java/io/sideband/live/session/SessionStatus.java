package io.sideband.live.session;

import org.jspecify.annotations.Nullable;

/**
 * A session at one moment.
 *
 * @param load the share of real time that rendering takes, from 0 to 1
 * @param trouble why there is no sound, in one line; or null if all is well
 */
public record SessionStatus(
        int voices,
        double load,
        double latencySeconds,
        long dropouts,
        String device,
        @Nullable String trouble) {}
