package io.sideband.match.fitting.loss;

import io.sideband.match.fitting.candidate.Candidate;
import io.sideband.match.fitting.candidate.Modulation;
import io.sideband.match.fitting.candidate.Topology;
import java.util.List;

/** Tells how far candidates are from a recording, in decibels. It is quickest for those like its anchor. For one thread. */
public final class SpectralLoss {
    /** The samples that count as one trial: 16 frames of 1024. */
    private static final double TRIAL_SAMPLES = 16_384;

    /** An operator that is further from a harmonic than detune can take it, as a part of its frequency, adds a part to the distance. */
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

        Channel(View view, Modulation modulation) {
            this.view = view;
            renderer = new FrameRenderer(view, modulation);
            slopes = new Slopes(view);
            anchorsPowers = view.newCells();
            powers = view.newCells();
            cells = powers[0].clone();
            frames = new float[view.plan.frames()];
        }
    }

    public SpectralLoss(Detail detail) {
        harmonicHz = detail.harmonicHz;
        Modulation still = Modulation.still(detail.event);
        channels = detail.views.stream().map(view -> new Channel(view, still)).toList();
        trialsEach = detail.views.stream()
                        .mapToInt(view -> view.rows * view.plan.frames())
                        .sum()
                / TRIAL_SAMPLES;
    }

    /** Returns the work done. An evaluation in closer detail counts as several trials. */
    public long trials() {
        return (long) trials;
    }

    public void resetTrials() {
        trials = 0;
    }

    /** Counts samples that were evaluated in another way. */
    public void count(long samples) {
        trials += (double) samples / TRIAL_SAMPLES;
    }

    /** Returns a candidate's distance, and makes it the anchor. */
    public double anchor(Candidate candidate) {
        trials += trialsEach;
        double sum = 0;
        for (Channel channel : channels) {
            channel.renderer.anchor(candidate, channel.anchorsPowers);
            channel.anchorsDistance = channel.view.distance(channel.anchorsPowers, channel.cells, channel.frames);
            sum += channel.anchorsDistance;
        }
        return sum / channels.size() * doubt(candidate);
    }

    public double distance(Candidate candidate) {
        trials += trialsEach;
        double sum = 0;
        for (Channel channel : channels) {
            channel.renderer.vary(candidate, 0, 0, channel.powers);
            sum += channel.view.distance(channel.powers, channel.cells, channel.frames);
        }
        return sum / channels.size() * doubt(candidate);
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

    /** Returns the distance near a candidate, which must be the anchor. */
    public Quadratic around(Candidate anchor) {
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
    private double doubt(Candidate candidate) {
        double doubt = 1;
        for (int operator = 0; harmonicHz > 0 && operator < Topology.OPERATORS; operator++) {
            double harmonic = candidate.operator(operator).frequency().hz() / harmonicHz;
            boolean isOff = Math.abs(harmonic - Math.rint(harmonic)) > OFF_HARMONIC * Math.max(1, harmonic);
            doubt += candidate.uses(operator) && isOff ? DOUBT : 0;
        }
        return doubt;
    }
}
