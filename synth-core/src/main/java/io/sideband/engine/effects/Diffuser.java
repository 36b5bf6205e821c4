package io.sideband.engine.effects;

/** All-pass filters in a row, which smear a click into a dense burst and leave its spectrum flat. */
final class Diffuser {
    /** More would ring for longer than the shortest reverb. */
    private static final float GAIN = 0.62f;

    private final int[] lengths;
    private final DelayLine[] lines;
    private final float[] fed = new float[Effect.TICK];

    /** The lengths are in samples, a tick or more. */
    Diffuser(int... lengths) {
        this.lengths = lengths;
        lines = new DelayLine[lengths.length];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = new DelayLine(lengths[i]);
        }
    }

    void process(float[] signal, int from, int to) {
        for (int stage = 0; stage < lines.length; stage++) {
            DelayLine line = lines[stage];
            int back = lengths[stage] + from;
            for (int i = from; i < to; i++) {
                float delayed = line.past(back - i);
                fed[i] = signal[i] + GAIN * delayed + Effect.TINY;
                signal[i] = delayed - GAIN * fed[i];
            }
            line.write(fed, from, to);
        }
    }

    void clear() {
        for (DelayLine line : lines) {
            line.clear();
        }
    }
}
