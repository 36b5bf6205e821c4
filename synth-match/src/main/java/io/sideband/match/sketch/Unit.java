package io.sideband.match.sketch;

/**
 * One operator of a sketch.
 *
 * @param frequency its frequency
 * @param contour its level over time
 * @param tremolo its amplitude modulation sensitivity, 0 to 3
 * @param velocity its velocity sensitivity: 0, 2, 4 or 6. The contour is that of velocity 100 whatever it is
 */
public record Unit(Frequency frequency, Contour contour, int tremolo, int velocity) {
    /** Has no tremolo, and a gentle response to velocity. */
    public Unit(Frequency frequency, Contour contour) {
        this(frequency, contour, 0, 2);
    }

    public Unit with(Frequency other) {
        return new Unit(other, contour, tremolo, velocity);
    }

    public Unit with(Contour other) {
        return new Unit(frequency, other, tremolo, velocity);
    }

    public Unit withTremolo(int other) {
        return new Unit(frequency, contour, other, velocity);
    }

    public Unit withVelocity(int other) {
        return new Unit(frequency, contour, tremolo, other);
    }
}
