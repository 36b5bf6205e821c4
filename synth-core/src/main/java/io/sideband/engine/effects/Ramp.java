package io.sideband.engine.effects;

/** A value that moves in a straight line through each tick. */
final class Ramp {
    /** The part of the distance that is left after a tick: a time constant of 10 ms. */
    private static final double LEFT_PER_TICK = 0.937;

    private static final double CLOSE_ENOUGH = 1e-5;

    /** From 1 to 0 in 16 ms. */
    private static final double FADE_PER_TICK = 1.0 / 24;

    private double end;
    private float start;
    private float step;

    void jumpTo(double value) {
        end = value;
        moveTo(value);
    }

    /** Gets there within the tick that begins. */
    void moveTo(double value) {
        start = (float) end;
        step = (float) (value - end) / Effect.TICK;
        end = value;
    }

    void follow(double target) {
        double distance = (end - target) * LEFT_PER_TICK;
        moveTo(Math.abs(distance) < CLOSE_ENOUGH ? target : target + distance);
    }

    void fadeOut() {
        moveTo(Math.max(0, end - FADE_PER_TICK));
    }

    float at(int place) {
        return start + step * (float) place;
    }

    double end() {
        return end;
    }

    boolean restsAt(double value) {
        return step == 0 && end == value;
    }
}
