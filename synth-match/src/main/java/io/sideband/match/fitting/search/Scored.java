package io.sideband.match.fitting.search;

import io.sideband.match.fitting.candidate.Candidate;

/**
 * A candidate that has been evaluated.
 *
 * @param candidate the candidate
 * @param distance how far it is from the recording, in decibels
 */
public record Scored(Candidate candidate, double distance) {
    Scored orNearer(Scored other) {
        return other.distance < distance ? other : this;
    }
}
