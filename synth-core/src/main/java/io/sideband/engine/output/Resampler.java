package io.sideband.engine.output;

import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.FilterPlan;
import io.sideband.engine.kernel.Kernel;
import io.sideband.engine.kernel.KernelChoice;
import java.util.Arrays;

/**
 * Takes the mix from the DX7's rate to the output's. Both rates are counted in whole millihertz, so the two clocks never
 * drift apart, and each frame is the same however the calls divide the time.
 */
public final class Resampler {
    /** The most frames that one call converts. */
    public static final int MOST_FRAMES = FilterPlan.MOST_FRAMES;

    private static final long DX7_MILLIHERTZ = Math.round(SynthOptions.DX7_RATE * 1000);

    private final FilterPlan plan;
    private final int oversampling;
    private final long outputMillihertz;
    private final boolean bypassed;
    private final int latency;

    /** What {@link #samplesBefore} adds before it rounds down, in 1/outputMillihertz. */
    private final long rounding;

    private final float[] left;
    private final float[] right;
    private Kernel kernel;
    private long framesDone;

    /** Input samples in the arrays. */
    private int filled;

    /** The newest of them that are the same on both sides, as they are until a part is panned. */
    private int monoRun;

    public Resampler(SynthOptions options, KernelChoice choice) {
        this(options, choice, false);
    }

    /** One that stops at the nearest sample lets an event between two calls fall where a song's would. */
    public Resampler(SynthOptions options, KernelChoice choice, boolean stopsAtNearest) {
        kernel = choice.create();
        oversampling = Kernel.oversampling(options.soundMode());
        ResamplingFilter filter = new ResamplingFilter(options, oversampling);
        outputMillihertz = Math.round(options.sampleRate() * 1000);
        bypassed = outputMillihertz == DX7_MILLIHERTZ && options.soundMode() == SoundMode.STANDARD;
        long step = DX7_MILLIHERTZ * oversampling;
        rounding = stopsAtNearest ? outputMillihertz / 2 : outputMillihertz - 1;
        // The input may then end half a sample early, which above twice the DX7's rate is more than a frame.
        long early = stopsAtNearest ? Math.max(step, oversampling * rounding) : step;
        latency = bypassed ? 0 : (int) ((filter.lookAhead * outputMillihertz + early) / step);
        // The first frame lies that many frames before time 0, in silence.
        long before = -Math.floorDiv(-latency * step, outputMillihertz);
        plan = new FilterPlan(
                filter.taps, filter.length, step, outputMillihertz, before * outputMillihertz - latency * step);
        filled = bypassed ? 0 : (int) before + filter.length - filter.lookAhead - 1;
        monoRun = filled;
        left = new float[filled + 2 * (mostInput() + filter.length)];
        right = new float[left.length];
    }

    public void setKernel(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Returns the frames by which the output lags the input. */
    public int latencyFrames() {
        return latency;
    }

    /** Returns the length that the input arrays need. */
    public int mostInput() {
        return ((int) samplesBefore(MOST_FRAMES) + 1) * oversampling;
    }

    /** Returns how many of the DX7's samples lie before an output frame, both counted from the start. */
    public long samplesBefore(long frame) {
        // In two parts, since the plain product would overflow after some weeks of playing.
        long rest = frame % outputMillihertz * DX7_MILLIHERTZ;
        return frame / outputMillihertz * DX7_MILLIHERTZ + (rest + rounding) / outputMillihertz;
    }

    /** Returns how many of the DX7's samples the next frames take in. */
    public int samplesFor(int frames) {
        return (int) (samplesBefore(framesDone + frames) - samplesBefore(framesDone));
    }

    /** Converts {@link #samplesFor} samples of the mix to so many frames. */
    public void convert(
            long[] leftIn, long[] rightIn, int inOffset, float[] leftOut, float[] rightOut, int offset, int frames) {
        append(leftIn, rightIn, inOffset, samplesFor(frames) * oversampling);
        framesDone += frames;
        if (bypassed) {
            System.arraycopy(left, plan.start, leftOut, offset, frames);
            System.arraycopy(right, plan.start, rightOut, offset, frames);
            plan.start += frames;
            return;
        }
        boolean isMono = filled - plan.start <= monoRun;
        kernel.filter(plan, left, leftOut, offset, frames);
        if (isMono) {
            System.arraycopy(leftOut, offset, rightOut, offset, frames);
        } else {
            kernel.filter(plan, right, rightOut, offset, frames);
        }
        plan.advance(frames);
    }

    private void append(long[] leftIn, long[] rightIn, int offset, int count) {
        if (filled + count > left.length) {
            filled -= plan.start;
            System.arraycopy(left, plan.start, left, 0, filled);
            System.arraycopy(right, plan.start, right, 0, filled);
            plan.start = 0;
        }
        toFloats(leftIn, offset, left, count);
        if (Arrays.equals(leftIn, offset, offset + count, rightIn, offset, offset + count)) {
            System.arraycopy(left, filled, right, filled, count);
            monoRun = Math.min(left.length, monoRun + count);
        } else {
            toFloats(rightIn, offset, right, count);
            monoRun = 0;
        }
        filled += count;
    }

    private void toFloats(long[] input, int offset, float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[filled + i] = (float) input[offset + i] * (float) Kernel.BUS_UNIT;
        }
    }
}
