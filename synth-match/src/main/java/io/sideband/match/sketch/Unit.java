package io.sideband.match.sketch;

/**
 * One operator of a sketch.
 *
 * @param frequency its frequency
 * @param contour its level over time
 * @param tremolo its amplitude modulation sensitivity, 0 to 3
 */
public record Unit(Frequency frequency, Contour contour, int tremolo) {
    public Unit with(Frequency other) {
        return new Unit(other, contour, tremolo);
    }

    public Unit with(Contour other) {
        return new Unit(frequency, other, tremolo);
    }

    public Unit withTremolo(int other) {
        return new Unit(frequency, contour, other);
    }
}
