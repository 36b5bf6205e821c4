package io.sideband.engine.voices;

/** How a controller or an edit reaches a sounding note: fast enough to feel direct, too slowly to click. */
final class Smoothing {
    /** The part of the distance that is left after a block: a time constant of 4 ms. */
    private static final double LEFT_PER_BLOCK = 0.85;

    /** In gain or semitones. Arriving ends the work, and keeps denormal numbers away. */
    private static final double CLOSE_ENOUGH = 1e-5;

    private static final double FEEDBACK_STEP = 1.0 / 256;

    private Smoothing() {}

    /** Feedback has no ramp within the block, so it moves in small even steps: its whole range takes 80 ms. */
    static double feedbackToward(double value, double target) {
        return Math.max(value - FEEDBACK_STEP, Math.min(value + FEEDBACK_STEP, target));
    }

    static double toward(double value, double target) {
        double distance = (value - target) * LEFT_PER_BLOCK;
        return Math.abs(distance) < CLOSE_ENOUGH ? target : target + distance;
    }
}
