package io.sideband.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.files.PatchFiles;
import io.sideband.app.model.editing.BankOrigin;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.model.editing.PerformanceEditor;
import io.sideband.app.model.editing.Workspace;
import io.sideband.control.Performance;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Bank;
import io.sideband.patch.Extra;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any sequence of gestures in two windows, every sound that was stored, saved or opened can still be had. */
class NothingLostTest {
    private static final int STEPS = 150;

    private interface Move {
        void make(ManualModel window) throws IOException;
    }

    @TempDir
    Path config;

    @TempDir
    Path music;

    private final List<ManualModel> windows = new ArrayList<>();
    private final Set<Patch> owed = new HashSet<>();
    private final Set<Performance> owedPerformances = new HashSet<>();
    private final Random random = new Random();
    private int made;

    /** Has a folder stand where the lock belongs, which stops even a superuser from writing the shared files. */
    static void whileUnwritable(Path config, Runnable action) throws IOException {
        Path lock = config.resolve("shared.lock");
        while (!lock.toFile().mkdir()) {
            Files.deleteIfExists(lock);
        }
        action.run();
        Files.delete(lock);
    }

    @AfterEach
    void close() {
        windows.forEach(ManualModel::close);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everySoundCanStillBeHad(int seed) throws IOException {
        random.setSeed(seed);
        windows.add(new ManualModel(config));
        windows.add(new ManualModel(config));
        List<Move> moves = moves();
        for (int step = 1; step <= STEPS; step++) {
            ManualModel window = windows.get(random.nextInt(windows.size()));
            moves.get(random.nextInt(moves.size())).make(window);
            windows.forEach(ManualModel::settle);
            if (step % 25 == 0) {
                assertThat(missing()).as("lost by step " + step).isEmpty();
                assertThat(missingPerformances())
                        .as("performances lost by step " + step)
                        .isEmpty();
            }
        }
        close();
        windows.clear();
        windows.add(new ManualModel(config));
        assertThat(missing()).as("lost to a single window afterwards").isEmpty();
        assertThat(missingPerformances()).as("performances lost afterwards").isEmpty();
    }

    private List<Move> moves() {
        return List.of(
                window -> window.editor.edit("Edit", patch -> fresh(patch.name())),
                window -> window.editor.edit("Edit", patch -> fresh(patch.name())),
                window -> window.editor.setComparing(true),
                window -> window.model.variations().morphTo(random.nextInt(101)),
                window -> window.editor.showPart(random.nextInt(3)),
                window -> window.editor.undo(),
                window -> window.editor.undo(),
                window -> window.editor.redo(),
                window -> window.pass(2),
                window -> window.model.synchronize(),
                window -> window.controls.send(0xC0 + random.nextInt(3), random.nextInt(4), 0),
                window -> window.controls.send(Dx7Dump.ofBank(freshBank(), 0)),
                window -> window.model.bank().move(slot(window), slot(window)),
                window -> window.model.bank().rename(slot(window), "R" + made++),
                window -> window.mine().stream().findFirst().ifPresent(window.editor::pick),
                window -> window.mine().stream().findFirst().ifPresent(window.model.library()::removeMine),
                window -> Files.write(music.resolve("new" + made + ".syx"), Dx7Dump.ofBank(freshBank(), 0)),
                this::pick,
                this::open,
                this::store,
                this::store,
                this::save,
                this::failToSave,
                window -> saveToFile(window, each -> each.saving.saveBank()),
                window -> saveToFile(window, each -> each.saving.saveBank()),
                window -> saveToFile(window, each -> each.saving.saveBankAs()),
                window -> saveToFile(window, each -> each.saving.savePatchAs()),
                window -> window.model.controls().of(1, Extra.WAVE).set(random.nextInt(8)),
                window -> new MixerEditor(window.editor).layer(),
                window -> replacePerformance(
                        window, () -> window.play(BuiltInPerformances.all().get(random.nextInt(4)))),
                window -> replacePerformance(window, () -> window.controls.setPerformance(BuiltInPerformances.demo())),
                this::savePerformance,
                window -> vary(window, () -> window.model.variations().mutate(30)),
                window -> vary(window, () -> window.model.variations().take(random.nextInt(3))),
                window -> window.on(PerformanceEditor.Shelf.MINE).stream()
                        .findFirst()
                        .ifPresent(window.model.performances()::removeMine),
                this::discardADraft,
                this::restart);
    }

    private void pick(ManualModel window) {
        if (window.editor.part().isEdited()) {
            owe(window.editor.part().patch());
        }
        window.model.bank().pick(slot(window));
    }

    private void open(ManualModel window) throws IOException {
        List<Path> files = files();
        if (!files.isEmpty()) {
            window.open(files.get(random.nextInt(files.size())));
            window.model.bank().patches().forEach(this::owe);
        }
    }

    private void store(ManualModel window) {
        owe(window.editor.part().patch());
        window.model
                .bank()
                .store(random.nextInt(8) == 0 ? window.model.bank().patches().size() : slot(window));
    }

    private void save(ManualModel window) throws IOException {
        window.saving.save();
        owe(window.editor.part().patch());
    }

    /** What was edited by hand is owed, and the candidates are not. */
    private void vary(ManualModel window, Runnable varying) {
        window.editor.edit("Edit", patch -> fresh(patch.name()));
        Patch byHand = window.editor.part().patch();
        varying.run();
        if (!window.editor.part().patch().equals(byHand)) {
            owe(byHand);
        }
    }

    private void replacePerformance(ManualModel window, Runnable replacing) {
        new MixerEditor(window.editor).shift(0).set(1 + made++ % 40);
        window.settle();
        owedPerformances.add(window.editor.workspace().performance());
        replacing.run();
    }

    private void savePerformance(ManualModel window) throws IOException {
        window.saving.savePerformance("P" + random.nextInt(2));
        owedPerformances.add(window.editor.workspace().performance());
    }

    /** Of one part, it is the mix that is owed: its patch is owed as a patch. */
    private List<Performance> missingPerformances() {
        UnaryOperator<Performance> mix =
                each -> each.parts().size() > 1 ? each : each.withPart(0, part -> part.withPatch(Patch.initial()));
        Set<Performance> there = windows.stream()
                .flatMap(window -> Stream.concat(
                        window.on(PerformanceEditor.Shelf.MINE).stream(),
                        window.on(PerformanceEditor.Shelf.DRAFTS).stream()))
                .map(mix)
                .collect(Collectors.toSet());
        return owedPerformances.stream()
                .map(mix)
                .filter(each -> !there.contains(each))
                .toList();
    }

    private void failToSave(ManualModel window) throws IOException {
        Workspace before = window.editor.workspace();
        whileUnwritable(config, () -> assertThatThrownBy(window.saving::save).isInstanceOf(IOException.class));
        assertThat(window.editor.workspace()).isEqualTo(before);
    }

    private void saveToFile(ManualModel window, Move saving) throws IOException {
        window.user.answers.clear();
        window.user.files.clear();
        window.user.answers.add(Saving.Answer.values()[random.nextInt(5) % 4 % 3]);
        window.user.files.add(
                music.resolve(List.of("a.syx", "b.syx", "c.json", "gone/d.syx").get(random.nextInt(4))));
        Workspace before = window.editor.workspace();
        BankOrigin.Saved origin = before.origin().saved();
        try {
            saving.make(window);
        } catch (IOException failure) {
            assertThat(window.editor.workspace()).isEqualTo(before);
            assertThat(before.origin().saved()).isEqualTo(origin);
        }
        inFiles().forEach(this::owe);
    }

    private void discardADraft(ManualModel window) {
        window.drafts().stream().findFirst().ifPresent(draft -> {
            windows.forEach(each -> each.model.synchronize());
            window.model.library().discardDraft(draft);
            owed.remove(draft.withName(""));
        });
    }

    private void restart(ManualModel window) {
        window.close();
        windows.set(windows.indexOf(window), new ManualModel(config));
    }

    /** Returns what is owed, and is in no file, shelf, bank or part. The undo history does not count. */
    private Set<Patch> missing() throws IOException {
        List<Patch> there = inFiles();
        there.addAll(BuiltInBank.get().patches());
        there.add(Patch.initial());
        for (ManualModel window : windows) {
            there.addAll(window.mine());
            there.addAll(window.drafts());
            there.addAll(window.model.bank().patches());
            window.editor.workspace().parts().forEach(part -> there.add(part.patch()));
        }
        Set<Patch> missing = new HashSet<>(owed);
        there.forEach(patch -> missing.remove(patch.withName("")));
        return missing;
    }

    private List<Patch> inFiles() throws IOException {
        List<Patch> patches = new ArrayList<>();
        for (Path file : files()) {
            patches.addAll(PatchFiles.read(file).patches());
        }
        return patches;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(music)) {
            return files.sorted().toList();
        }
    }

    private void owe(Patch patch) {
        owed.add(patch.withName(""));
    }

    /** Few slots, so that gestures meet. */
    private int slot(ManualModel window) {
        return random.nextInt(Math.min(4, window.model.bank().patches().size()));
    }

    private Patch fresh(String name) {
        return ManualModel.patch(name, made++);
    }

    private Bank freshBank() {
        return new Bank(
                Stream.generate(() -> fresh("B" + made)).limit(Bank.DX7_SIZE).toList());
    }
}
