package io.sideband.verify;

import java.util.List;
import java.util.Optional;

/**
 * Whether the engine plays one note as theory predicts.
 *
 * @param checks of levels above −40 dB, levels above −60 dB, phases and unpredicted lines; none when out of reach
 * @param outOfReach the operator at which theory stops, and why
 */
public record Verdict(List<Check> checks, Optional<OutOfReachException> outOfReach) {
    /** The three outcomes. Only the first is a pass. */
    public enum Status {
        VERIFIED,
        FAILED,
        OUT_OF_REACH
    }

    /** Copies the list. */
    public Verdict {
        checks = List.copyOf(checks);
    }

    /** Returns the outcome. */
    public Status status() {
        if (outOfReach.isPresent()) {
            return Status.OUT_OF_REACH;
        }
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed) ? Status.VERIFIED : Status.FAILED;
    }
}
