package io.sideband.verify.model;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Extra;
import io.sideband.patch.Patch;
import io.sideband.verify.Oscillator;
import io.sideband.verify.Tone;
import io.sideband.verify.prediction.PatchOscillators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Makes the model of a patch or a tone. */
public final class Models {
    private Models() {}

    /** Models voices that are each held at one moment, with all phases 0 at time 0. */
    public static ReferenceModel held(List<PatchOscillators> voices) {
        return moving(voices.stream().map(List::of).toList(), 1);
    }

    /**
     * Models voices from key-down on.
     *
     * @param voices each as a list of moments, of which the last lasts for ever
     * @param stepSeconds how far apart these lie; the first lies as far after key-down
     */
    public static ReferenceModel moving(List<List<PatchOscillators>> voices, double stepSeconds) {
        List<ModelOperator> operators = new ArrayList<>();
        voices.forEach(moments -> addVoice(moments, stepSeconds, operators));
        return new ReferenceModel(operators);
    }

    /** Models a tone, at the DX7's rate whatever its own. */
    public static ReferenceModel of(Tone tone) {
        List<ModelOperator> operators = new ArrayList<>();
        tone.carriers().stream()
                .filter(carrier -> carrier.level() > 0)
                .forEach(carrier -> add(carrier, true, operators));
        return new ReferenceModel(operators);
    }

    /** Adds an oscillator after its modulators, and returns its position. */
    private static int add(Oscillator oscillator, boolean isCarrier, List<ModelOperator> operators) {
        List<Integer> modulators = new ArrayList<>();
        oscillator.modulators().forEach(modulator -> modulators.add(add(modulator, false, operators)));
        operators.add(new ModelOperator(
                oscillator.operator(),
                seconds -> 2 * Math.PI * oscillator.hz() * seconds + oscillator.phase(),
                seconds -> oscillator.level(),
                oscillator.wave(),
                isCarrier,
                modulators,
                operators.size(),
                oscillator.level() > 0 ? oscillator.feedback() / oscillator.level() : 0));
        return operators.size() - 1;
    }

    private static void addVoice(List<PatchOscillators> moments, double stepSeconds, List<ModelOperator> operators) {
        Patch patch = moments.get(0).patch();
        Algorithm algorithm = patch.algorithm();
        List<Integer> heard = new ArrayList<>();
        algorithm.carriers().forEach(carrier -> addIfHeard(carrier, moments, heard));
        Map<Integer, Integer> positions = new HashMap<>();
        heard.forEach(number -> positions.put(number, operators.size() + positions.size()));
        for (int number : heard) {
            double[] hz = moments.stream()
                    .mapToDouble(moment -> moment.hz().applyAsDouble(number))
                    .toArray();
            double[] levels =
                    moments.stream().mapToDouble(moment -> moment.level(number)).toArray();
            boolean isFedBack = number == algorithm.feedback().to();
            operators.add(new ModelOperator(
                    number,
                    phase(hz, stepSeconds),
                    level(levels, stepSeconds),
                    patch.extra(number, Extra.WAVE),
                    algorithm.isCarrier(number),
                    algorithm.modulatorsOf(number).stream()
                            .filter(heard::contains)
                            .map(modulator -> positions.getOrDefault(modulator, 0))
                            .toList(),
                    positions.getOrDefault(isFedBack ? algorithm.feedback().from() : number, 0),
                    isFedBack ? moments.get(0).feedbackPerLevel() : 0));
        }
    }

    /** Lists an operator that ever sounds, after its modulators. */
    private static void addIfHeard(int number, List<PatchOscillators> moments, List<Integer> heard) {
        if (!heard.contains(number) && moments.stream().anyMatch(moment -> moment.level(number) > 0)) {
            moments.get(0).patch().algorithm().modulatorsOf(number).forEach(each -> addIfHeard(each, moments, heard));
            heard.add(number);
        }
    }

    private static DoubleUnaryOperator phase(double[] hz, double stepSeconds) {
        double[] cycles = new double[hz.length];
        for (int step = 1; step < hz.length; step++) {
            cycles[step] = cycles[step - 1] + hz[step - 1] * stepSeconds;
        }
        return seconds -> {
            int step = Math.max(0, Math.min(hz.length - 1, (int) (seconds / stepSeconds)));
            return 2 * Math.PI * (cycles[step] + hz[step] * (seconds - step * stepSeconds));
        };
    }

    private static DoubleUnaryOperator level(double[] levels, double stepSeconds) {
        return seconds -> {
            double position = Math.max(0, Math.min(levels.length - 1, seconds / stepSeconds - 1));
            int step = (int) position;
            return levels[step] + (position - step) * (levels[(int) Math.ceil(position)] - levels[step]);
        };
    }
}
