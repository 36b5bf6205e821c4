package io.sideband.match.search;

import io.sideband.match.sketch.Sketch;

/**
 * A sketch that has been heard.
 *
 * @param sketch the sketch
 * @param distance how far it is from the recording, in decibels
 */
public record Scored(Sketch sketch, double distance) {
    Scored orNearer(Scored other) {
        return other.distance < distance ? other : this;
    }
}
