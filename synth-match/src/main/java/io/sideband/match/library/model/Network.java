package io.sideband.match.library.model;

import io.sideband.match.Category;
import io.sideband.match.library.features.Description;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Tells categories from a description: a perceptron with one hidden layer. Only training changes its arrays.
 *
 * @param means of each measure among real patches
 * @param spreads likewise
 * @param first for each measure, and last for a constant 1, its weights in the hidden units
 * @param second for each hidden unit, and last for a constant 1, its weights in the categories
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(float[] means, float[] spreads, float[][] first, float[][] second) {
    public static final int HIDDEN = 256;
    public static final int CATEGORIES = Category.values().length;

    /** Returns one with so many hidden units, and all figures at 0. */
    public static Network blank(int hidden) {
        return new Network(
                new float[Description.LENGTH],
                new float[Description.LENGTH],
                new float[Description.LENGTH + 1][hidden],
                new float[hidden + 1][CATEGORIES]);
    }

    /** Returns each category's probability. */
    public float[] probabilities(Description description) {
        float[] probabilities = new float[CATEGORIES];
        run(standardised(description), new float[HIDDEN], probabilities);
        return probabilities;
    }

    /** Returns the measures as spreads from their means. */
    public float[] standardised(Description description) {
        float[] input = new float[Description.LENGTH];
        for (int i = 0; i < input.length; i++) {
            input[i] = (description.get(i) - means[i]) / spreads[i];
        }
        return input;
    }

    /** Fills in the hidden units and the probabilities. */
    public void run(float[] input, float[] hidden, float[] probabilities) {
        multiply(input, first, hidden);
        for (int i = 0; i < hidden.length; i++) {
            hidden[i] = Math.max(0, hidden[i]);
        }
        multiply(hidden, second, probabilities);
        float largest = -Float.MAX_VALUE;
        for (float logit : probabilities) {
            largest = Math.max(largest, logit);
        }
        float sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] = (float) Math.exp(probabilities[i] - largest);
            sum += probabilities[i];
        }
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] /= sum;
        }
    }

    /** Adds a multiple of one row to another. */
    public static void addScaled(float[] row, float factor, float[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * row[i];
            }
        }
    }

    /** Writes each row as its unit, and a byte for each figure. */
    public void write(DataOutput out) throws IOException {
        for (float[][] rows : tables()) {
            for (float[] row : rows) {
                float unit = Float.MIN_NORMAL;
                for (float figure : row) {
                    unit = Math.max(unit, Math.abs(figure) / Byte.MAX_VALUE);
                }
                out.writeFloat(unit);
                for (float figure : row) {
                    out.writeByte(Math.round(figure / unit));
                }
            }
        }
    }

    public static Network read(DataInput in) throws IOException {
        Network network = blank(HIDDEN);
        for (float[][] rows : network.tables()) {
            for (float[] row : rows) {
                float unit = in.readFloat();
                byte[] figures = new byte[row.length];
                in.readFully(figures);
                for (int i = 0; i < row.length; i++) {
                    row[i] = unit * figures[i];
                }
            }
        }
        return network;
    }

    private float[][][] tables() {
        return new float[][][] {{means, spreads}, first, second};
    }

    private static void multiply(float[] input, float[][] weights, float[] output) {
        System.arraycopy(weights[input.length], 0, output, 0, output.length);
        for (int i = 0; i < input.length; i++) {
            addScaled(weights[i], input[i], output);
        }
    }
}
