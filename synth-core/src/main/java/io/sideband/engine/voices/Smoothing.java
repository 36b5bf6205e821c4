package io.sideband.engine.voices;

/** How a controller or an edit reaches a sounding note: fast enough to feel direct, too slowly to click. */
final class Smoothing {
    /** The part of the distance that is left after a block: a time constant of 4 ms. */
    private static final double LEFT_PER_BLOCK = 0.85;

    /** In gain or semitones. Arriving ends the work, and keeps denormal numbers away. */
    private static final double CLOSE_ENOUGH = 1e-5;

    private static final double EVEN_STEP = 1.0 / 256;

    private Smoothing() {}

    /** What has no ramp within the block moves in small even steps: feedback takes 80 ms, and a send 170 ms. */
    static double evenlyToward(double value, double target) {
        return Math.max(value - EVEN_STEP, Math.min(value + EVEN_STEP, target));
    }

    static double toward(double value, double target) {
        double distance = (value - target) * LEFT_PER_BLOCK;
        return Math.abs(distance) < CLOSE_ENOUGH ? target : target + distance;
    }
}
