package io.sideband.bench.training;

import static io.sideband.match.library.model.Network.CATEGORIES;

import io.sideband.match.library.features.Description;
import io.sideband.match.library.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Fits a network by Adam with weight decay. Noise and dropout on the input keep it from learning its examples by heart. */
final class Trainer {
    /** So many small networks are fitted apart, and joined into one that gives the mean of their outputs. */
    private static final int MEMBERS = 4;

    private static final int HIDDEN = Network.HIDDEN / MEMBERS;
    private static final int STEPS = 900;
    private static final int BATCH = 64;
    private static final float LEARNING_RATE = 0.003f;
    private static final float DECAY = 0.7f;

    /** In spreads, either way. */
    private static final float NOISE = 0.5f;

    /** Added to each spread, in steps of a measure, so that one which hardly varies is not magnified. */
    private static final float LEAST_SPREAD = 3;

    private final SplittableRandom random;
    private final Network network = Network.blank(HIDDEN);
    private final Network gradient = Network.blank(HIDDEN);
    private final Network momentum = Network.blank(HIDDEN);
    private final Network variance = Network.blank(HIDDEN);
    private final float[] input = new float[Description.LENGTH];
    private final float[] hidden = new float[HIDDEN];
    private final float[] error = new float[CATEGORIES];
    private final float[] hiddenError = new float[HIDDEN];

    private Trainer(int seed) {
        random = new SplittableRandom(seed);
    }

    /** Returns a network that expects each category as often as its share says, however many examples it has. */
    static Network train(List<Example> examples, float[] shares) {
        Network whole = Network.blank(Network.HIDDEN);
        measureSpreads(examples, whole);
        List<float[]> inputs = examples.stream()
                .map(example -> whole.standardised(example.description))
                .toList();
        double[] chances = cumulativeChances(examples, shares);
        for (int member = 0; member < MEMBERS; member++) {
            Network part = new Trainer(member).fit(examples, inputs, chances);
            for (int i = 0; i < whole.first().length; i++) {
                System.arraycopy(part.first()[i], 0, whole.first()[i], member * HIDDEN, HIDDEN);
            }
            for (int unit = 0; unit <= HIDDEN; unit++) {
                int row = unit < HIDDEN ? member * HIDDEN + unit : Network.HIDDEN;
                Network.addScaled(part.second()[unit], 1f / MEMBERS, whole.second()[row]);
            }
        }
        return whole;
    }

    private Network fit(List<Example> examples, List<float[]> inputs, double[] chances) {
        randomise();
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < BATCH; i++) {
                int found = Arrays.binarySearch(chances, random.nextDouble(chances[chances.length - 1]));
                int drawn = found < 0 ? -found - 1 : found;
                addGradient(inputs.get(drawn), examples.get(drawn).label);
            }
            descend(LEARNING_RATE * (STEPS - step) / STEPS);
        }
        return network;
    }

    private static double[] cumulativeChances(List<Example> examples, float[] shares) {
        float[] totals = new float[CATEGORIES];
        examples.forEach(example -> Network.addScaled(example.label, (float) example.source.weight, totals));
        double[] chances = new double[examples.size()];
        double sum = 0;
        for (int i = 0; i < chances.length; i++) {
            Example example = examples.get(i);
            for (int category = 0; category < CATEGORIES; category++) {
                sum += example.label[category] == 0
                        ? 0
                        : example.source.weight * example.label[category] * shares[category] / totals[category];
            }
            chances[i] = sum;
        }
        return chances;
    }

    private static void measureSpreads(List<Example> examples, Network network) {
        List<Example> real = examples.stream()
                .filter(example -> example.source != Example.Source.RECIPE)
                .toList();
        for (int measure = 0; measure < Description.LENGTH; measure++) {
            double sum = 0;
            double squares = 0;
            for (Example example : real) {
                double value = example.description.get(measure);
                sum += value;
                squares += value * value;
            }
            double mean = sum / real.size();
            network.means()[measure] = (float) mean;
            network.spreads()[measure] = (float) Math.sqrt(squares / real.size() - mean * mean) + LEAST_SPREAD;
        }
    }

    private void randomise() {
        for (float[][] layer : List.of(network.first(), network.second())) {
            for (float[] row : layer) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = (float) (random.nextGaussian() / Math.sqrt(layer.length));
                }
            }
        }
    }

    private void addGradient(float[] measures, float[] label) {
        for (int i = 0; i < input.length; i++) {
            // Half of the measures are dropped, and the others doubled.
            int bits = random.nextInt();
            input[i] = (float) (bits & 2) * (measures[i] + NOISE * (float) bits * 0x1p-31f);
        }
        network.run(input, hidden, error);
        Network.addScaled(label, -1, error);
        for (int unit = 0; unit < HIDDEN; unit++) {
            hiddenError[unit] = 0;
            for (int category = 0; category < CATEGORIES && hidden[unit] > 0; category++) {
                hiddenError[unit] += error[category] * network.second()[unit][category];
            }
        }
        addProducts(hidden, error, gradient.second());
        addProducts(input, hiddenError, gradient.first());
    }

    private static void addProducts(float[] inputs, float[] errors, float[][] sums) {
        for (int i = 0; i <= inputs.length; i++) {
            Network.addScaled(errors, i < inputs.length ? inputs[i] : 1, sums[i]);
        }
    }

    private void descend(float rate) {
        descend(rate, network.first(), gradient.first(), momentum.first(), variance.first());
        descend(rate, network.second(), gradient.second(), momentum.second(), variance.second());
    }

    private static void descend(float rate, float[][] weights, float[][] slopes, float[][] means, float[][] squares) {
        for (int row = 0; row < weights.length; row++) {
            float[] weight = weights[row];
            float[] slope = slopes[row];
            float[] mean = means[row];
            float[] square = squares[row];
            for (int i = 0; i < weight.length; i++) {
                mean[i] += 0.1f * (slope[i] - mean[i]);
                square[i] += 0.01f * (slope[i] * slope[i] - square[i]);
                weight[i] -= rate * (mean[i] / ((float) Math.sqrt(square[i]) + 1e-4f) + DECAY * weight[i]);
            }
            Arrays.fill(slope, 0);
        }
    }
}
