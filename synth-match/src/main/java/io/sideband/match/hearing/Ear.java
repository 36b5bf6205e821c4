package io.sideband.match.hearing;

import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Wiring;
import java.util.List;

/** Tells how far sketches are from a recording, in decibels. It is quickest for those like its anchor. For one thread. */
public final class Ear {
    /** The samples that count as one trial: 16 frames of 1024. */
    private static final double TRIAL_SAMPLES = 16_384;

    /** A unit that is further from a harmonic than detune can take it, as a part of its frequency, adds a part to the distance. */
    private static final double OFF_HARMONIC = 0.009;

    private static final double DOUBT = 0.012;

    private final List<Channel> channels;
    private final double trialsEach;
    private final double harmonicHz;
    private double trials;

    /** One view, and what is known of the anchor in it. */
    private static final class Channel {
        private final View view;
        private final FrameRenderer renderer;
        private final Slopes slopes;
        private final float[][] anchorsPowers;
        private final float[][] powers;
        private final float[] cells;
        private final float[] frames;
        private double anchorsDistance;

        Channel(View view, Motion motion) {
            this.view = view;
            renderer = new FrameRenderer(view, motion);
            slopes = new Slopes(view);
            anchorsPowers = view.newCells();
            powers = view.newCells();
            cells = powers[0].clone();
            frames = new float[view.plan.frames()];
        }
    }

    public Ear(Detail detail) {
        harmonicHz = detail.harmonicHz;
        Motion still = Motion.still(detail.stroke);
        channels = detail.views.stream().map(view -> new Channel(view, still)).toList();
        trialsEach = detail.views.stream()
                        .mapToInt(view -> view.rows * view.plan.frames())
                        .sum()
                / TRIAL_SAMPLES;
    }

    /** Returns how much has been heard. A closer hearing counts as several trials. */
    public long trials() {
        return (long) trials;
    }

    public void resetTrials() {
        trials = 0;
    }

    /** Counts samples that were heard in another way. */
    public void count(long samples) {
        trials += (double) samples / TRIAL_SAMPLES;
    }

    /** Returns a sketch's distance, and makes it the anchor. */
    public double anchor(Sketch sketch) {
        trials += trialsEach;
        double sum = 0;
        for (Channel channel : channels) {
            channel.renderer.anchor(sketch, channel.anchorsPowers);
            channel.anchorsDistance = channel.view.distance(channel.anchorsPowers, channel.cells, channel.frames);
            sum += channel.anchorsDistance;
        }
        return sum / channels.size() * doubt(sketch);
    }

    public double distance(Sketch sketch) {
        trials += trialsEach;
        double sum = 0;
        for (Channel channel : channels) {
            channel.renderer.vary(sketch, 0, 0, channel.powers);
            sum += channel.view.distance(channel.powers, channel.cells, channel.frames);
        }
        return sum / channels.size() * doubt(sketch);
    }

    /** Returns the anchor's level. Only differences have a meaning. */
    public double decibels() {
        Channel first = channels.get(0);
        return 10 * StrictMath.log10(first.view.energy(first.anchorsPowers, first.frames));
    }

    /** Returns by how much the anchor is too weak at each of the note's peaks. */
    public double[] shortfalls() {
        Channel finest = channels.get(channels.size() - 1);
        return finest.view.shortfalls(finest.anchorsPowers, finest.cells, finest.frames);
    }

    /** Returns the distance near a sketch, which must be the anchor. */
    public Quadratic around(Sketch anchor) {
        trials += trialsEach * Integer.bitCount(anchor.used());
        Quadratic sum = new Quadratic();
        for (Channel channel : channels) {
            channel.slopes.add(
                    anchor,
                    channel.renderer,
                    channel.anchorsPowers,
                    channel.anchorsDistance,
                    1.0 / channels.size(),
                    sum);
        }
        return sum;
    }

    /** A tone between the harmonics can pass for noise in a spectrogram, but sounds sour. So it has to earn its place. */
    private double doubt(Sketch sketch) {
        double doubt = 1;
        for (int unit = 0; harmonicHz > 0 && unit < Wiring.UNITS; unit++) {
            double harmonic = sketch.unit(unit).frequency().hz() / harmonicHz;
            boolean isOff = Math.abs(harmonic - Math.rint(harmonic)) > OFF_HARMONIC * Math.max(1, harmonic);
            doubt += sketch.uses(unit) && isOff ? DOUBT : 0;
        }
        return doubt;
    }
}
