package io.sideband.engine.effects;

/** A delay of a tick or more. It fades from one length to the next, where a slide would bend the pitch. */
final class VariableDelay {
    /** 42 ms. */
    private static final int FADE_TICKS = 64;

    final DelayLine line;
    private int length;
    private int nextLength;
    private int fadeTicks;

    VariableDelay(double mostSeconds) {
        line = new DelayLine(samples(mostSeconds));
    }

    void jumpTo(double seconds) {
        length = samples(seconds);
        nextLength = length;
    }

    void beginTick(double seconds) {
        if (length == nextLength || ++fadeTicks == FADE_TICKS) {
            length = nextLength;
            nextLength = samples(seconds);
            fadeTicks = 0;
        }
    }

    /** Gives the output for the samples that are written next. */
    void read(float[] output, int from, int to) {
        for (int i = from; i < to; i++) {
            output[i] = line.past(length + from - i);
        }
        for (int i = from; nextLength != length && i < to; i++) {
            float along = (float) (fadeTicks * Effect.TICK + i) / (FADE_TICKS * Effect.TICK);
            output[i] += along * along * (3 - 2 * along) * (line.past(nextLength + from - i) - output[i]);
        }
    }

    int length() {
        return Math.max(length, nextLength);
    }

    private static int samples(double seconds) {
        return (int) Math.max(Effect.TICK, Math.round(seconds * Effect.RATE));
    }
}
