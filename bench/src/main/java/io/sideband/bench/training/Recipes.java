package io.sideband.bench.training;

import io.sideband.format.RatioSetting;
import io.sideband.match.Category;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Makes typical patches of each category from {@code recipes.txt}, to teach what a library has too few examples of. */
final class Recipes {
    private static final List<Parameter> ENVELOPE = List.of(
            Parameter.RATE_1,
            Parameter.RATE_2,
            Parameter.LEVEL_2,
            Parameter.RATE_3,
            Parameter.LEVEL_3,
            Parameter.RATE_4);

    /** One patch in four leaves its recipe's algorithms, for any in which most operators modulate. */
    private static final String ANY_ALGORITHM = "1-20";

    private final Random random = new Random(1);
    private Patch patch = Patch.initial();

    private Recipes() {}

    /** Returns so many patches of each recipe, always the same, each named by its category's number. */
    static List<Patch> patches(int each) throws IOException {
        Recipes recipes = new Recipes();
        List<Patch> patches = new ArrayList<>();
        try (InputStream text = Objects.requireNonNull(Recipes.class.getResourceAsStream("recipes.txt"))) {
            for (String line : new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                for (int i = 0; i < each && !line.startsWith("#"); i++) {
                    patches.add(recipes.make(line.split(" \\| ", -1)));
                }
            }
        }
        return patches;
    }

    private Patch make(String[] fields) {
        int category = Category.named(fields[0]).orElseThrow().ordinal();
        Algorithm algorithm = Algorithm.of((int) draw(random.nextInt(4) == 0 ? ANY_ALGORITHM : fields[1]));
        patch = Patch.initial().withAlgorithm(algorithm).withName(String.valueOf(category));
        double[] carrierEnvelope = drawAll(fields[3]);
        double[] modulatorEnvelope = drawAll(fields[6]);
        double[] whole = drawAll(fields[8]);
        double level = draw(fields[5]);
        int accented = 2 + random.nextInt(Patch.OPERATORS - 1);
        set(0, Parameter.FEEDBACK, whole[0]);
        // The same pitch is often made of other ratios and a transposition.
        double octaves = draw("0,0,0,0,1");
        set(0, Parameter.TRANSPOSE, Parameter.TRANSPOSE.initial() + whole[1] - 12 * octaves);
        set(0, Parameter.LFO_PITCH_DEPTH, whole[4]);
        set(0, Parameter.PITCH_SENSITIVITY, draw("1-3"));
        set(0, Parameter.LFO_SPEED, draw("25-40"));
        set(0, Parameter.LFO_DELAY, draw("0,0,0,20,40"));
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            boolean isCarrier = algorithm.isCarrier(operator);
            double[] envelope = isCarrier ? carrierEnvelope : modulatorEnvelope;
            for (int i = 0; i < envelope.length; i++) {
                set(operator, ENVELOPE.get(i), envelope[i] + (envelope[i] == 0 ? 0 : 3 * random.nextGaussian()));
            }
            tune(operator, draw(fields[isCarrier ? 2 : 4]) * (1 + octaves));
            set(operator, Parameter.OUTPUT_LEVEL, isCarrier ? draw("90-102") : level + 5 * random.nextGaussian());
            set(operator, Parameter.RATE_SCALING, whole[2] + random.nextGaussian() / 2);
            set(operator, Parameter.VELOCITY_SENSITIVITY, whole[3] * (isCarrier ? 0.6 : 1) + random.nextGaussian());
            set(operator, Parameter.DETUNE, Parameter.DETUNE.initial() + whole[5] * random.nextDouble(-1, 1));
            set(operator, Parameter.RIGHT_DEPTH, isCarrier ? 0 : draw("0,0,0,10,25"));
            set(operator, Parameter.LEFT_DEPTH, isCarrier ? 0 : draw("0,0,0,10,25"));
            set(operator, Parameter.AMPLITUDE_SENSITIVITY, draw("0,0,0,0,0,0,1,3"));
            if (operator == accented && !isCarrier) {
                accent(operator, drawAll(fields[7]));
            }
        }
        if (random.nextInt(6) == 0) {
            // A carrier that stands almost still gives a chorus.
            set(1, Parameter.FIXED, 1);
            set(1, Parameter.COARSE, 0);
            set(1, Parameter.FINE, draw("0-40"));
        }
        return patch;
    }

    private void accent(int operator, double[] values) {
        tune(operator, values[0]);
        set(operator, Parameter.OUTPUT_LEVEL, values[1]);
        set(operator, Parameter.RATE_1, 99);
        set(operator, Parameter.RATE_2, values[2]);
        set(operator, Parameter.LEVEL_2, 0);
        set(operator, Parameter.LEVEL_3, 0);
    }

    private void tune(int operator, double ratio) {
        patch = RatioSetting.nearest(ratio).applyTo(patch, operator);
    }

    private void set(int operator, Parameter parameter, double value) {
        patch = patch.with(operator, parameter, (int) Math.max(0, Math.min(parameter.maximum(), Math.round(value))));
    }

    private double[] drawAll(String field) {
        return List.of(field.split(" ", -1)).stream().mapToDouble(this::draw).toArray();
    }

    private double draw(String choices) {
        String[] each = choices.split(",", -1);
        String choice = each[random.nextInt(each.length)];
        int dash = choice.indexOf('-', 1);
        return dash < 0
                ? Double.parseDouble(choice)
                : random.nextDouble(
                        Double.parseDouble(choice.substring(0, dash)), Double.parseDouble(choice.substring(dash + 1)));
    }
}
