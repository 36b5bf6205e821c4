package io.sideband.bench.training;

import io.sideband.format.PatchFile;
import io.sideband.match.library.features.Description;
import io.sideband.match.library.features.ExtractionWorkers;
import io.sideband.match.library.model.Network;
import io.sideband.match.library.words.Text;
import io.sideband.match.library.words.Vocabulary;
import io.sideband.patch.Address;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sound with a label: the share that each category has in it. */
final class Example {
    /** Patches that differ in fewer values than this are taken for edits of one another. */
    private static final int RELATED = 50;

    private static final int PATCHES_OF_A_RECIPE = 192;

    /** Where a label comes from, and how much it counts. */
    enum Source {
        NAME(1),
        FOLDER(0.2),
        RECIPE(0.1);

        final double weight;

        Source(double weight) {
            this.weight = weight;
        }
    }

    final Source source;
    final float[] label;
    final Description description;
    private final byte[] values;

    private Example(Patch patch, Description description, Source source, float[] votes) {
        this.source = source;
        this.description = description;
        label = new float[votes.length];
        Network.addScaled(votes, 1 / sum(votes), label);
        values = valuesOf(patch);
    }

    /** Returns the file's different sounds that their names, or else their folders, put in a category. */
    static List<Example> in(PatchFile file) {
        Map<Patch, float[][]> votes = new LinkedHashMap<>();
        for (int i = 0; i < file.patches().size(); i++) {
            Patch patch = file.patches().get(i);
            float[][] own = votes.computeIfAbsent(patch.withName(""), unused -> new float[2][Network.CATEGORIES]);
            vote(Vocabulary.categories(Vocabulary.mentions(Text.words(patch.name()))), own[0]);
            vote(Vocabulary.categoriesOfPlace(file.memberOf(i).orElse("")), own[1]);
        }
        votes.values().removeIf(own -> sum(own[0]) + sum(own[1]) == 0);
        byte[] rows = describe(List.copyOf(votes.keySet()));
        List<Example> examples = new ArrayList<>();
        votes.forEach((patch, own) -> {
            Source source = sum(own[0]) > 0 ? Source.NAME : Source.FOLDER;
            examples.add(new Example(patch, new Description(rows, examples.size()), source, own[source.ordinal()]));
        });
        return examples;
    }

    static List<Example> fromRecipes() throws IOException {
        List<Patch> patches = Recipes.patches(PATCHES_OF_A_RECIPE);
        byte[] rows = describe(patches);
        List<Example> examples = new ArrayList<>();
        for (Patch patch : patches) {
            float[] votes = new float[Network.CATEGORIES];
            votes[Integer.parseInt(patch.name())] = 1;
            examples.add(new Example(patch, new Description(rows, examples.size()), Source.RECIPE, votes));
        }
        return examples;
    }

    /** Returns the category that has the whole label, or −1. */
    int category() {
        return IntStream.range(0, label.length)
                .filter(category -> label[category] > 0.99)
                .findFirst()
                .orElse(-1);
    }

    boolean isRelatedTo(Example other) {
        return isRelatedTo(other.values);
    }

    boolean isRelatedTo(byte[] otherValues) {
        int differences = 0;
        for (int i = 0; i < values.length && differences < RELATED; i++) {
            differences += values[i] == otherValues[i] ? 0 : 1;
        }
        return differences < RELATED;
    }

    static byte[] valuesOf(Patch patch) {
        byte[] values = new byte[Address.all().size()];
        Address.all().forEach(address -> values[address.number()] = (byte) patch.get(address));
        return values;
    }

    private static byte[] describe(List<Patch> patches) {
        byte[] rows = new byte[patches.size() * Description.LENGTH];
        ExtractionWorkers.describe(IntStream.range(0, patches.size()).toArray(), patches::get, rows, done -> true);
        return rows;
    }

    private static void vote(int categories, float[] votes) {
        for (int left = categories; left != 0; left &= left - 1) {
            votes[Integer.numberOfTrailingZeros(left)] += 1f / Integer.bitCount(categories);
        }
    }

    private static float sum(float[] numbers) {
        float sum = 0;
        for (float number : numbers) {
            sum += number;
        }
        return sum;
    }
}
