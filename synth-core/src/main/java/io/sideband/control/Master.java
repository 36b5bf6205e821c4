package io.sideband.control;

/**
 * The player's volume and tune, which no performance, song or reset changes. Immutable.
 *
 * @param volume the gain after the effects, from 0 to {@link #LOUDEST}; 1 leaves the sound as it is
 * @param tuneCents added to every part's pitch, up to {@link #WIDEST_TUNE_CENTS} each way
 */
public record Master(double volume, double tuneCents) {
    /** A gain of 12 dB. */
    public static final double LOUDEST = 4;

    /** Enough for baroque pitch, A4 at 392 Hz. */
    public static final double WIDEST_TUNE_CENTS = 200;

    /** Changes nothing. */
    public static final Master DEFAULT = new Master(1, 0);

    /** Refuses values out of range. */
    public Master {
        if (!(volume >= 0 && volume <= LOUDEST)) {
            throw new IllegalArgumentException("the master volume must be from 0 to 4, not " + volume);
        }
        if (!(Math.abs(tuneCents) <= WIDEST_TUNE_CENTS)) {
            throw new IllegalArgumentException("the master tune must be from -200 to 200 cents, not " + tuneCents);
        }
    }
}
