package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoWindowsTest {
    private static final Patch LIKED = ManualModel.patch("Liked", 500);
    private static final Patch OTHER = ManualModel.patch("Other", 501);
    private static final int SAVES = 25;

    @TempDir
    Path config;

    @TempDir
    Path music;

    /** The other process of {@link #twoProcessesSaveAtOnce}. */
    public static void main(String[] arguments) throws IOException {
        try (ManualModel manual = new ManualModel(Path.of(arguments[0]))) {
            System.out.println();
            saveMany(manual, 1000);
        }
    }

    @Test
    void changesThatCrossBothStand() throws IOException {
        try (ManualModel first = new ManualModel(config);
                ManualModel second = new ManualModel(config)) {
            first.model.library().setFavourite(LIKED, true);
            first.model.preferences().set(WindowModel.THEME, 1);
            first.model.preferences().set("view.page", 1);
            first.editor.pick(LIKED);
            first.saving.save();
            second.model.library().setFavourite(OTHER, true);
            second.model.library().add(List.of(music));
            second.model.library().keepDrafts(List.of(OTHER));
            List.of(first, second, first).forEach(each -> each.model.synchronize());

            for (ManualModel each : List.of(first, second)) {
                assertThat(each.model.library().favourites()).containsExactly(LIKED, OTHER);
                assertThat(each.model.library().sources()).containsExactly(music);
                assertThat(each.model.preferences().text(WindowModel.THEME, "")).isEqualTo("1");
                assertThat(each.mine()).containsExactly(LIKED);
                assertThat(each.drafts()).containsExactly(OTHER);
            }
            assertThat(second.model.preferences().text("view.page", "its own")).isEqualTo("its own");

            first.model.library().discardDraft(OTHER);
            second.model.library().keepDrafts(List.of(ManualModel.patch("Third", 3)));
            List.of(first, second, first).forEach(each -> each.model.synchronize());
            assertThat(first.drafts()).containsExactly(ManualModel.patch("Third", 3));
        }
    }

    @Test
    void whatASecondWindowLeavesUnsavedBecomesADraftOnce() {
        try (ManualModel first = new ManualModel(config)) {
            first.level().set(1);
            Patch edited;
            try (ManualModel second = new ManualModel(config)) {
                second.level().set(2);
                edited = second.editor.patch();
            }
            first.model.synchronize();
            assertThat(first.drafts()).containsExactly(edited);
            first.model.library().discardDraft(edited);
        }
        try (ManualModel again = new ManualModel(config)) {
            assertThat(again.level().get()).isOne();
            assertThat(again.drafts()).isEmpty();
        }
    }

    @Test
    void whatTheFirstReleaseKeptForAFurtherWindowIsTakenIn() throws IOException {
        try (ManualModel manual = new ManualModel(config)) {
            manual.model.library().setFavourite(OTHER, true);
            manual.model.preferences().set("last", 8);
        }
        Path third = Files.createDirectory(config.resolve("window-3"));
        for (String name : List.of("edits", "settings")) {
            try (InputStream sample = getClass().getResourceAsStream(name + "-version-1.json")) {
                Files.copy(sample, third.resolve(name + ".json"));
            }
        }
        try (ManualModel manual = new ManualModel(config)) {
            assertThat(manual.model.library().favourites()).containsExactly(LIKED, OTHER);
            assertThat(manual.model.library().sources())
                    .singleElement()
                    .asString()
                    .endsWith("music");
            assertThat(manual.model.learn().sourceOf("patch.feedback")).isPresent();
            assertThat(manual.model.preferences().text("last", "")).isEqualTo("8");
            assertThat(manual.drafts())
                    .contains(
                            ManualModel.patch("One", 1).with(1, Parameter.OUTPUT_LEVEL, 10),
                            ManualModel.patch("<html>2", 2).with(1, Parameter.OUTPUT_LEVEL, 20));
        }
    }

    @Test
    void twoProcessesSaveAtOnce() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        config.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (ManualModel manual = new ManualModel(config)) {
            assertThat(other.getInputStream().read())
                    .as("its sign that it is ready")
                    .isPositive();
            saveMany(manual, 2000);
            assertThat(other.waitFor()).isZero();
            manual.model.synchronize();

            assertThat(manual.mine()).hasSize(2 * SAVES);
        } finally {
            other.destroy();
        }
    }

    private static void saveMany(ManualModel manual, int first) throws IOException {
        for (int number = first; number < first + SAVES; number++) {
            manual.editor.pick(ManualModel.patch("P" + number, number));
            manual.saving.save();
            manual.settle();
        }
    }
}
