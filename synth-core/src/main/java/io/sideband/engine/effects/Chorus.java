package io.sideband.engine.effects;

import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import java.util.Arrays;

/** Two copies on each side, whose delays swing a quarter cycle apart, so that some copy is always out of tune. */
final class Chorus implements Effect {
    /** Left and right in turn. Unequal gaps keep the copies' combs from lining up. */
    private static final double[] CENTRE_SECONDS = {0.0097, 0.0119, 0.0173, 0.0151};

    private static final double WIDEST_SWING_SECONDS = 0.008;

    /** At full depth a copy is up to 25 cents off, whatever the rate, unless that takes more than the widest swing. */
    private static final double MOST_DETUNE = 0.0145;

    private static final int LONGEST = (int) (0.026 * RATE);
    private static final float COPY_GAIN = (float) Math.sqrt(0.5);

    /** In samples a tick: a change of depth bends the pitch by 17 cents at most. */
    private static final double SWING_STEP = 0.01 * TICK;

    private final DelayLine[] lines = {new DelayLine(LONGEST + TICK), new DelayLine(LONGEST + TICK)};
    private final Ramp[] delays = {new Ramp(), new Ramp(), new Ramp(), new Ramp()};
    private double cycles;
    private double swing;

    @Override
    public void jumpTo(Effects settings) {
        cycles = 0;
        swing = swing(settings);
        for (int copy = 0; copy < delays.length; copy++) {
            delays[copy].jumpTo(delay(copy));
        }
    }

    @Override
    public void beginTick(Effects settings) {
        cycles += settings.get(EffectParameter.CHORUS_RATE) * TICK / RATE;
        swing = Math.max(swing - SWING_STEP, Math.min(swing + SWING_STEP, swing(settings)));
        for (int copy = 0; copy < delays.length; copy++) {
            delays[copy].moveTo(delay(copy));
        }
    }

    @Override
    public void process(float[] left, float[] right, int from, int to) {
        for (int side = 0; side < lines.length; side++) {
            float[] signal = side == 0 ? left : right;
            lines[side].write(signal, from, to);
            Arrays.fill(signal, from, to, 0);
            addCopy(lines[side], delays[side], signal, from, to);
            addCopy(lines[side], delays[side + 2], signal, from, to);
        }
    }

    @Override
    public int memory() {
        return LONGEST;
    }

    @Override
    public void clear() {
        lines[0].clear();
        lines[1].clear();
    }

    /** Reads between samples on a cubic, since a straight line would make the highs flutter. */
    private static void addCopy(DelayLine line, Ramp delay, float[] output, int from, int to) {
        for (int i = from; i < to; i++) {
            float samples = delay.at(i);
            int whole = (int) samples;
            float part = samples - (float) whole;
            int back = whole + to - i;
            float near = line.past(back);
            float far = line.past(back + 1);
            float nearSlope = (far - line.past(back - 1)) / 2;
            float farSlope = (line.past(back + 2) - near) / 2;
            float cubic = nearSlope + farSlope - 2 * (far - near);
            float square = far - near - nearSlope - cubic;
            output[i] += COPY_GAIN * (near + part * (nearSlope + part * (square + part * cubic)));
        }
    }

    private double delay(int copy) {
        return CENTRE_SECONDS[copy] * RATE + swing * Curves.wave(cycles + copy / 4.0);
    }

    private static double swing(Effects settings) {
        double seconds = MOST_DETUNE / (2 * Math.PI * settings.get(EffectParameter.CHORUS_RATE));
        return Math.min(WIDEST_SWING_SECONDS, seconds) * RATE * settings.get(EffectParameter.CHORUS_DEPTH) / 100;
    }
}
