package io.sideband.match.fitting.kernel;

/** The loops in plain Java, one frame at a time. */
final class ScalarKernel implements Kernel {
    @Override
    public int width() {
        return 1;
    }

    @Override
    public void gains(float[] corners, int count, float[] times, float[] tremolo, float depth, float[] gains) {
        for (int i = 0; i < times.length; i++) {
            int at = 3 * (count - 1);
            while (at > 0 && times[i] < corners[at]) {
                at -= 3;
            }
            float octaves = corners[at + 1] + (times[i] - corners[at]) * corners[at + 2] + tremolo[i] * depth;
            float x = fraction(octaves);
            gains[i] = Math.scalb(1 + x * (POWER_1 + x * (POWER_2 + x * POWER_3)), Math.round(octaves - x));
        }
    }

    @Override
    public void operate(Oscillator oscillator, float[] input, float[] output) {
        float phase = oscillator.phases[0];
        for (int knot = 0; knot * BLOCK < output.length; knot++) {
            float step = oscillator.pitches[knot] * oscillator.cyclesPerSample;
            float gain = oscillator.gains[knot];
            float slope = (oscillator.gains[knot + 1] - gain) / BLOCK;
            phase = fraction(phase);
            for (int i = knot * BLOCK, end = i + BLOCK; i < end; i++) {
                output[i] = gain * sine(phase + input[i]);
                phase += step;
                gain += slope;
            }
        }
    }

    @Override
    public void feedBack(Oscillator[] chain, float[][] outputs, int count, float gain) {
        float last = 0;
        float older = 0;
        for (int sample = 0; sample < outputs[0].length; sample++) {
            int knot = sample / BLOCK;
            float y = (last + older) * gain;
            for (int link = 0; link < count; link++) {
                Oscillator oscillator = chain[link];
                float[] gains = oscillator.gains;
                float phase = oscillator.phases[0];
                y = (gains[knot] + (gains[knot + 1] - gains[knot]) * (sample % BLOCK) / BLOCK) * sine(phase + y);
                outputs[link][sample] = y;
                oscillator.phases[0] = fraction(phase) + oscillator.pitches[knot] * oscillator.cyclesPerSample;
            }
            older = last;
            last = y;
        }
    }

    @Override
    public void mix(float[] a, float[] b, float[] c, float[] weights, float[] output) {
        for (int i = 0; i < weights.length; i++) {
            output[i] = (a[i] + b[i] + c[i]) * weights[i];
        }
    }

    @Override
    public void butterflies(float[] signal, float[] twiddles, int quarter) {
        for (int n = 0; n < signal.length / 8; n++) {
            int k = n & (quarter - 1);
            int a = (4 * (n - k) + k) * 2;
            int b = a + 2 * quarter;
            int c = b + 2 * quarter;
            int d = c + 2 * quarter;
            float evenSumRe = signal[a] + signal[c];
            float evenGapRe = signal[a] - signal[c];
            float evenSumIm = signal[a + 1] + signal[c + 1];
            float evenGapIm = signal[a + 1] - signal[c + 1];
            float oddSumRe = signal[b] + signal[d];
            float oddGapRe = signal[b] - signal[d];
            float oddSumIm = signal[b + 1] + signal[d + 1];
            float oddGapIm = signal[b + 1] - signal[d + 1];
            signal[a] = evenSumRe + oddSumRe;
            signal[a + 1] = evenSumIm + oddSumIm;
            turn(evenSumRe - oddSumRe, evenSumIm - oddSumIm, twiddles, 6 * k + 2, signal, b);
            turn(evenGapRe + oddGapIm, evenGapIm - oddGapRe, twiddles, 6 * k, signal, c);
            turn(evenGapRe - oddGapIm, evenGapIm + oddGapRe, twiddles, 6 * k + 4, signal, d);
        }
    }

    @Override
    public void pairs(float[] signal) {
        for (int pair = 0; pair < signal.length; pair += 4) {
            for (int i = pair; i < pair + 2; i++) {
                float first = signal[i];
                signal[i] = first + signal[i + 2];
                signal[i + 2] = first - signal[i + 2];
            }
        }
    }

    @Override
    public void powers(float[] spectrum, int[] places, float[] turns, int[] edges, float[] powers) {
        for (int band = 0; band < edges.length - 1; band++) {
            float sum = 0;
            for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                int at = places[bin];
                int mirror = places[places.length - 1 - bin];
                float oddRe = spectrum[at + 1] + spectrum[mirror + 1];
                float oddIm = spectrum[mirror] - spectrum[at];
                float re = spectrum[at] + spectrum[mirror] + oddRe * turns[2 * bin] - oddIm * turns[2 * bin + 1];
                float im =
                        spectrum[at + 1] - spectrum[mirror + 1] + oddRe * turns[2 * bin + 1] + oddIm * turns[2 * bin];
                sum += re * re + im * im;
            }
            powers[band] = sum;
        }
    }

    @Override
    public void levels(float[] powers, float gain, float[] floors, float knee, float[] levels) {
        for (int i = 0; i < floors.length; i++) {
            float power = Math.max(powers[i] * gain, floors[i]) + knee * Math.min(powers[i] * gain, floors[i]);
            int exponent = Math.getExponent(power);
            float x = Math.scalb(power, -exponent) - 1;
            levels[i] = exponent + x * (LOG_1 + x * (LOG_2 + x * (LOG_3 + x * LOG_4)));
        }
    }

    @Override
    public void dot(float[] a, float[] b, float[] c, float[] sums, int place) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i] * c[i];
        }
        sums[place] = sum;
    }

    @Override
    public void distance(float[] a, float[] b, float[] sums) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        sums[0] = sum;
    }

    private static void turn(float re, float im, float[] twiddles, int twiddle, float[] signal, int at) {
        signal[at] = re * twiddles[twiddle] - im * twiddles[twiddle + 1];
        signal[at + 1] = re * twiddles[twiddle + 1] + im * twiddles[twiddle];
    }

    private static float sine(float cycles) {
        float t = fraction(cycles);
        float square = t * t;
        return t * (SINE_1 + square * (SINE_3 + square * (SINE_5 + square * SINE_7)));
    }

    private static float fraction(float x) {
        return x - (x + ROUNDER - ROUNDER);
    }
}
