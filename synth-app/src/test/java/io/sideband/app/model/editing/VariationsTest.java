package io.sideband.app.model.editing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.app.model.controls.Units;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Address;
import io.sideband.patch.Patch;
import java.util.Random;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VariationsTest {
    private static Patch anyPatch(Random random) {
        return Patch.of("ANY", at -> random.nextInt(at.parameter().maximum() + 1));
    }

    @Property(tries = 100, seed = "1")
    void aMorphRunsFromOnePatchToTheOtherAndStaysBetween(@ForAll long seed) {
        Random random = new Random(seed);
        Patch from = anyPatch(random);
        Patch to = anyPatch(random);
        Patch between = Variations.morph(from, to, random.nextDouble());
        assertThat(Variations.morph(from, to, 0)).isEqualTo(from);
        assertThat(Variations.morph(from, to, 1)).isEqualTo(to);
        assertThat(Address.all())
                .allMatch(at -> (between.get(at) - from.get(at)) * (between.get(at) - to.get(at)) <= 0);
    }

    @Property(tries = 100, seed = "2")
    void aMutationGrowsWithItsAmountAndSurvivesADump(@ForAll long seed) {
        Random random = new Random(seed);
        Patch patch = anyPatch(random);
        Patch far = Variations.mutate(patch, 1, operator -> false, random);
        ToIntFunction<Patch> distance = other -> Address.all().stream()
                .mapToInt(at -> Math.abs(other.get(at) - patch.get(at)))
                .sum();
        assertThat(Variations.mutate(patch, 0, operator -> false, random)).isEqualTo(patch);
        assertThat(distance.applyAsInt(Variations.mutate(patch, 0.1, operator -> false, random)))
                .isBetween(1, distance.applyAsInt(far));
        assertThat(Dx7Dump.patchIn(Dx7Dump.ofPatch(far, 0))).contains(far);
    }

    @Property(tries = 50, seed = "3")
    void everyValueOfAnyPatchHasAShortFiniteReading(@ForAll long seed) {
        Patch patch = anyPatch(new Random(seed));
        assertThat(Address.all())
                .allSatisfy(at ->
                        assertThat(Units.real(patch, at)).hasSizeLessThan(11).doesNotContain("NaN", "Inf"));
    }
}
