package io.sideband.engine.effects;

import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.engine.dx7.Octaves;
import java.util.Arrays;

/** A pre-delay and a diffuser on each side, into sixteen drifting delays that feed back through a Hadamard matrix. */
final class Reverb implements Effect {
    /** In samples: primes from 15 to 89 ms, in about equal ratios. */
    private static final int[] LENGTHS = {
        743, 839, 947, 1061, 1193, 1361, 1511, 1709, 1931, 2161, 2437, 2741, 3083, 3469, 3907, 4391
    };

    /** A bit for each line's sign. The sides' patterns are orthogonal, and each is spread over all the matrix's rows. */
    private static final int LEFT_SIGNS = 0x7888;

    private static final int RIGHT_SIGNS = LEFT_SIGNS ^ 0x6996;
    private static final int INPUT_SIGNS = 0x6CA0;

    /** Makes the matrix lossless. */
    private static final float MATRIX_GAIN = 0.25f;

    /** Full damping makes the highs five times shorter. */
    private static final double DAMPING_OCTAVES = StrictMath.log(5) / StrictMath.log(2);

    /** The losses change once a tick, so they move slowly: the time by this factor, the damping by this much. */
    private static final double SECONDS_STEP = 1.005;

    private static final double DAMPING_STEP = 0.5;

    private final VariableDelay[] predelays = new VariableDelay[2];
    private final Diffuser[] diffusers = {new Diffuser(67, 109, 173, 277, 421), new Diffuser(59, 101, 191, 257, 443)};
    private final float[][] diffused = new float[2][TICK];
    private final ReverbLine[] lines = new ReverbLine[LENGTHS.length];
    private double seconds;
    private double damping;
    private float inputGain;

    Reverb() {
        Arrays.setAll(predelays, side -> new VariableDelay(EffectParameter.REVERB_PREDELAY.maximum()));
        Arrays.setAll(lines, i -> new ReverbLine(LENGTHS[i], 0.31 + 0.053 * (7 * i % LENGTHS.length)));
    }

    @Override
    public void jumpTo(Effects settings) {
        for (VariableDelay predelay : predelays) {
            predelay.jumpTo(settings.get(EffectParameter.REVERB_PREDELAY));
        }
        setDecay(settings.get(EffectParameter.REVERB_SECONDS), settings.get(EffectParameter.REVERB_DAMPING));
    }

    @Override
    public void beginTick(Effects settings) {
        for (VariableDelay predelay : predelays) {
            predelay.beginTick(settings.get(EffectParameter.REVERB_PREDELAY));
        }
        double wantedSeconds = settings.get(EffectParameter.REVERB_SECONDS);
        double wantedDamping = settings.get(EffectParameter.REVERB_DAMPING);
        if (wantedSeconds != seconds || wantedDamping != damping) {
            setDecay(
                    Math.max(seconds / SECONDS_STEP, Math.min(seconds * SECONDS_STEP, wantedSeconds)),
                    Math.max(damping - DAMPING_STEP, Math.min(damping + DAMPING_STEP, wantedDamping)));
        }
        for (ReverbLine line : lines) {
            line.beginTick();
        }
    }

    @Override
    public void process(float[] left, float[] right, int from, int to) {
        for (int side = 0; side < 2; side++) {
            float[] input = side == 0 ? left : right;
            predelays[side].read(diffused[side], from, to);
            predelays[side].line.write(input, from, to);
            diffusers[side].process(diffused[side], from, to);
            Arrays.fill(input, from, to, 0);
        }
        for (int i = 0; i < lines.length; i++) {
            lines[i].read(left, sign(LEFT_SIGNS, i), right, sign(RIGHT_SIGNS, i), from, to);
        }
        for (int i = 0; i < 4; i++) {
            mixFour(4 * i, 1, from, to);
        }
        for (int i = 0; i < 4; i++) {
            mixFour(i, 4, from, to);
        }
        for (int i = 0; i < lines.length; i++) {
            lines[i].write(MATRIX_GAIN, diffused[i % 2], sign(INPUT_SIGNS, i) * inputGain, from, to);
        }
    }

    @Override
    public int memory() {
        return predelays[0].length() + 2 * LENGTHS[LENGTHS.length - 1];
    }

    @Override
    public void clear() {
        for (int side = 0; side < 2; side++) {
            predelays[side].line.clear();
            diffusers[side].clear();
        }
        for (ReverbLine line : lines) {
            line.clear();
        }
    }

    /** Also sets the input's gain, so that a steady sound comes out as loud as it went in, whatever the time. */
    private void setDecay(double newSeconds, double newDamping) {
        seconds = newSeconds;
        damping = newDamping;
        double highSeconds = seconds * Octaves.ratio(-DAMPING_OCTAVES * damping / 100);
        double kept = 0;
        for (ReverbLine line : lines) {
            kept += line.setDecay(seconds, highSeconds) / lines.length;
        }
        inputGain = (float) Math.sqrt((1 - kept) / (kept * lines.length));
    }

    /** A Hadamard matrix of order 4. Along the rows and then the columns of a square, it makes that of order 16. */
    private void mixFour(int first, int apart, int from, int to) {
        float[] a = lines[first].signal;
        float[] b = lines[first + apart].signal;
        float[] c = lines[first + 2 * apart].signal;
        float[] d = lines[first + 3 * apart].signal;
        for (int i = from; i < to; i++) {
            float firstSum = a[i] + b[i];
            float firstDifference = a[i] - b[i];
            float secondSum = c[i] + d[i];
            float secondDifference = c[i] - d[i];
            a[i] = firstSum + secondSum;
            b[i] = firstDifference + secondDifference;
            c[i] = firstSum - secondSum;
            d[i] = firstDifference - secondDifference;
        }
    }

    private static float sign(int signs, int line) {
        return 1 - 2 * (signs >> line & 1);
    }
}
