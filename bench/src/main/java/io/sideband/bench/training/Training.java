package io.sideband.bench.training;

import io.sideband.format.PatchFile;
import io.sideband.match.library.model.Model;
import io.sideband.match.library.model.Network;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trains on a library whose names and folders label its patches, or measures how well that does on unrelated ones. */
public final class Training {
    private static final int FOLDS = 5;
    private static final int NEIGHBOURS = 10;

    private final List<Example> examples;
    private final List<Example> fromRecipes = Example.fromRecipes();

    /** One patch of each family whose names say one category. */
    private final List<Example> unrelated = new ArrayList<>();

    /** How many sounds are named after each category, those that are left out too. */
    private final float[] shares = new float[Network.CATEGORIES];

    /** Listens to a library, and leaves out all that is related to the patches of some other files. */
    public Training(Path library, List<Path> heldOut) throws IOException {
        examples = Example.in(PatchFile.read(library));
        Collections.shuffle(examples, new Random(1));
        for (Example example : examples) {
            if (example.source == Example.Source.NAME && example.category() >= 0) {
                shares[example.category()]++;
                if (unrelated.stream().noneMatch(example::isRelatedTo)) {
                    unrelated.add(example);
                }
            }
        }
        for (Path file : heldOut) {
            List<byte[]> banned = PatchFile.read(file).patches().stream()
                    .map(Example::valuesOf)
                    .toList();
            examples.removeIf(example -> banned.stream().anyMatch(example::isRelatedTo));
        }
        unrelated.retainAll(examples);
        System.out.println(examples.size() + " labelled sounds, and " + fromRecipes.size() + " from recipes");
    }

    public void writeNetwork(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        train(examples).write(new DataOutputStream(bytes));
        Files.write(file, bytes.toByteArray());
    }

    /** Tests each fold of the families with a network that has met none of their relatives. */
    public void crossValidate() {
        int right = 0;
        long alike = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            List<Example> tests =
                    unrelated.subList(fold * unrelated.size() / FOLDS, (fold + 1) * unrelated.size() / FOLDS);
            Model model = new Model(train(examples.stream()
                    .filter(example -> tests.stream().noneMatch(example::isRelatedTo))
                    .toList()));
            byte[] profiles = new byte[tests.size() * Model.PROFILE_LENGTH];
            for (int i = 0; i < tests.size(); i++) {
                model.profile(tests.get(i).description, profiles, i);
            }
            for (int i = 0; i < tests.size(); i++) {
                right += likeliest(profiles, i) == tests.get(i).category() ? 1 : 0;
                alike += alikeNeighbours(model, tests, profiles, i);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d unrelated patches in %d folds: %.1f%% in the right category, %.1f%% of neighbours in the fold alike%n",
                unrelated.size(),
                FOLDS,
                100.0 * right / unrelated.size(),
                100.0 * (double) alike / NEIGHBOURS / unrelated.size());
    }

    private Network train(List<Example> real) {
        return Trainer.train(Stream.concat(real.stream(), fromRecipes.stream()).toList(), shares);
    }

    private static int likeliest(byte[] profiles, int index) {
        return IntStream.range(0, Network.CATEGORIES)
                .boxed()
                .max(Comparator.comparing(category -> Model.probability(profiles, index, category)))
                .orElseThrow();
    }

    private static long alikeNeighbours(Model model, List<Example> tests, byte[] profiles, int index) {
        Example own = tests.get(index);
        IntToDoubleFunction unlikeness = model.unlikeness(own.description, i -> tests.get(i).description, profiles);
        return IntStream.range(0, tests.size())
                .filter(other -> other != index)
                .boxed()
                .sorted(Comparator.comparingDouble(unlikeness::applyAsDouble))
                .limit(NEIGHBOURS)
                .filter(other -> tests.get(other).category() == own.category())
                .count();
    }
}
