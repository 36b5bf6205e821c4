package io.sideband.verify.fit;

import io.sideband.verify.Line;
import java.util.Arrays;
import java.util.List;

/** The lines that a tone is fitted to. */
public final class Peaks {
    private final double[] hz;
    private final double[] amplitudes;
    private final double resolutionHz;
    private final double spread;
    private final double sampleRate;

    /**
     * Takes lines in rising frequency, and scales them to a power of 1.
     *
     * @param resolutionHz a tone's line counts as meeting a peak this near to it
     * @param spread and further by this share of its frequency
     * @param sampleRate at half of which a tone's lines fold back
     */
    public Peaks(List<Line> lines, double resolutionHz, double spread, double sampleRate) {
        double strongest = lines.stream().mapToDouble(Line::amplitude).max().orElse(0);
        if (!(strongest > 0)) {
            throw new IllegalArgumentException("there is no line to fit");
        }
        double size = Math.sqrt(lines.stream()
                .mapToDouble(line -> Math.pow(line.amplitude() / strongest, 2))
                .sum());
        this.hz = lines.stream().mapToDouble(Line::hz).toArray();
        this.amplitudes = lines.stream()
                .mapToDouble(line -> line.amplitude() / strongest / size)
                .toArray();
        this.resolutionHz = resolutionHz;
        this.spread = spread;
        this.sampleRate = sampleRate;
    }

    int count() {
        return hz.length;
    }

    double hz(int peak) {
        return hz[peak];
    }

    double amplitude(int peak) {
        return amplitudes[peak];
    }

    double resolutionHz() {
        return resolutionHz;
    }

    /** Returns how near to a peak a line must lie, which is always nearer than the modulator's next sideband. */
    double reachHz(double lineHz, double modulatorHz) {
        return Math.min(resolutionHz + spread * lineHz, modulatorHz / 4);
    }

    /** Returns where a frequency lands, with a minus sign if it is mirrored there. */
    double folded(double anyHz) {
        return Math.IEEEremainder(anyHz, sampleRate);
    }

    /** Returns the peak that a line meets, or −1. Of several, it is the one that is strong and near. */
    int meeting(double lineHz, double modulatorHz) {
        double reach = reachHz(lineHz, modulatorHz);
        int found = Arrays.binarySearch(hz, lineHz - reach);
        int best = -1;
        double bestClaim = 0;
        for (int peak = found < 0 ? -found - 1 : found; peak < hz.length && hz[peak] < lineHz + reach; peak++) {
            double claim = amplitudes[peak] * Math.pow(1 - Math.abs(hz[peak] - lineHz) / reach, 2);
            if (claim > bestClaim) {
                best = peak;
                bestClaim = claim;
            }
        }
        return best;
    }
}
