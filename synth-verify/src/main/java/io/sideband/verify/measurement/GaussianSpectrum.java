package io.sideband.verify.measurement;

import io.sideband.verify.Line;
import io.sideband.verify.Measurement;
import io.sideband.verify.maths.Decibels;
import io.sideband.verify.maths.Fourier;
import io.sideband.verify.maths.Lagrange;
import io.sideband.verify.model.ReferenceModel;
import io.sideband.verify.prediction.Origin;
import io.sideband.verify.prediction.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The spectrum of a stretch of a signal, as {@link Measurement} describes it. */
public final class GaussianSpectrum {
    /** The window ends 5 standard deviations from its centre, where it has fallen by 109 dB. */
    private static final double DEVIATIONS = 10;

    private static final int MIN_LENGTH = 16;
    private static final int MAX_LENGTH = 1 << 22;

    /** Phases here are those at the window's centre, where they vary least from bin to bin. */
    private final double[] bins;

    private final double sampleRate;
    private final double centreSeconds;

    /** Measures samples {@code start} to {@code start + length} of a signal whose sample 0 is at time 0. */
    public GaussianSpectrum(IntToDoubleFunction signal, int start, int length, double sampleRate) {
        if (length < MIN_LENGTH || length > MAX_LENGTH || !(sampleRate > 0)) {
            throw new IllegalArgumentException("a measurement needs 16 to 4194304 samples and a positive rate");
        }
        int centre = start + length / 2;
        this.sampleRate = sampleRate;
        this.centreSeconds = centre / sampleRate;
        this.bins = new double[2 * Fourier.pointsFor(2 * length)];
        double deviation = length / DEVIATIONS;
        double scale = bins.length / (deviation * Math.sqrt(2 * Math.PI));
        for (int i = start; i < start + length; i++) {
            double distance = (i - centre) / deviation;
            bins[Fourier.place(bins, i - centre)] =
                    signal.applyAsDouble(i) * scale * Math.exp(-distance * distance / 2);
        }
        Fourier.analyse(bins);
    }

    /** Measures so many seconds of a model. A loop settles while the window has no weight yet. */
    public static GaussianSpectrum of(ReferenceModel model, double fromSeconds, double seconds) {
        double[] sound = model.render(fromSeconds, (int) Math.round(seconds * model.sampleRate()));
        return new GaussianSpectrum(i -> sound[i], 0, sound.length, model.sampleRate());
    }

    public double sampleRate() {
        return sampleRate;
    }

    public double binHz() {
        return sampleRate / (bins.length / 2.0);
    }

    public double[] amplitudes() {
        double[] amplitudes = new double[bins.length / 4 + 1];
        Arrays.setAll(amplitudes, bin -> bin(bin).size());
        return amplitudes;
    }

    public Line at(double hz) {
        double position = hz / binHz();
        // Bins lie so close that reading between them errs by less than −120 dB.
        double re = Lagrange.at(bin -> bins[Fourier.place(bins, bin)], position);
        double im = Lagrange.at(bin -> bins[Fourier.place(bins, bin) + 1], position);
        // A transform's phase is that of a cosine. At either end of the band a line meets its own mirror image.
        double phase = Math.atan2(im, re) + Math.PI / 2 - 2 * Math.PI * (hz * centreSeconds % 1);
        double images = hz == 0 || hz == sampleRate / 2 ? 2 : 1;
        return new Line(hz, Math.hypot(re, im) / images, Math.IEEEremainder(phase, 2 * Math.PI), false, List.of());
    }

    public List<Line> peaks(double floorDecibels) {
        double[] amplitudes = amplitudes();
        double floor = Arrays.stream(amplitudes).max().orElse(0) * Decibels.ratio(floorDecibels);
        List<Line> peaks = new ArrayList<>();
        for (int bin = 0; bin < amplitudes.length; bin++) {
            double below = Decibels.of(bin(bin - 1).size());
            double here = Decibels.of(amplitudes[bin]);
            double above = Decibels.of(bin(bin + 1).size());
            if (amplitudes[bin] >= floor && here > below && here >= above) {
                // In decibels a Gaussian is a parabola, so three points give its top exactly.
                double offset = (below - above) / (below - 2 * here + above) / 2;
                boolean end = bin == 0 || bin == amplitudes.length - 1;
                peaks.add(at((end ? bin : bin + offset) * binHz()));
            }
        }
        return List.copyOf(peaks);
    }

    /** Returns the peaks that stand clear of the noise. */
    public List<Line> lines(double floorDecibels) {
        double[] noise = NoiseFloor.of(amplitudes());
        return peaks(floorDecibels).stream()
                .filter(peak -> peak.amplitude() > NoiseFloor.CREST * noise[(int) (peak.hz() / binHz())])
                .toList();
    }

    /** Returns one bin, with the phase that a cosine has at the window's centre. */
    public Term bin(int bin) {
        int at = Fourier.place(bins, bin);
        return new Term(bin * binHz(), bins[at], bins[at + 1], Origin.NONE);
    }
}
