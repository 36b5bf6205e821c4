package io.sideband.app.ui;

import io.sideband.app.device.ConnectedInstrument;
import io.sideband.app.files.Messages;
import io.sideband.app.files.PatchFiles;
import io.sideband.app.model.Devices;
import io.sideband.app.model.Saving;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.editing.BankEditor;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.PartState;
import io.sideband.app.model.editing.Workspace;
import io.sideband.app.model.library.LibraryEntry;
import io.sideband.app.ui.kit.Menus;
import io.sideband.format.PatchFile;
import io.sideband.format.ScalaTuning;
import io.sideband.live.threads.Threads;
import io.sideband.patch.Bank;
import java.awt.GridLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What buttons, menus and shortcuts do with files and devices. */
final class Commands {
    /** A file with more patches than program changes can reach is browsed in the library, not opened as the bank. */
    private static final int LARGEST_BANK = 128;

    private static final DateTimeFormatter TAKE =
            DateTimeFormatter.ofPattern("'Sideband' yyyy-MM-dd HH.mm.ss", Locale.ROOT);

    private interface Attempt {
        void run() throws IOException;
    }

    private final WindowModel model;
    private final Devices devices;
    private final Dialogs dialogs;
    private final BankEditor bank;
    private final Saving saving;

    Commands(WindowModel model, Devices devices, Dialogs dialogs) {
        this.model = model;
        this.devices = devices;
        this.dialogs = dialogs;
        this.bank = model.bank();
        this.saving = new Saving(model, dialogs);
    }

    void open() {
        dialogs.open("Open patches", JFileChooser.FILES_ONLY).ifPresent(file -> take(List.of(file)));
    }

    void addToLibrary() {
        dialogs.open("Add a folder, a zip or a file", JFileChooser.FILES_AND_DIRECTORIES)
                .ifPresent(source -> browse(List.of(source)));
    }

    /** Takes what was dropped or opened. A bank, a patch or a tuning is played at once; more goes to the library. */
    void take(List<Path> paths) {
        if (paths.stream().allMatch(path -> hasEnding(path, ".scl") || hasEnding(path, ".kbm"))) {
            tune(paths);
        } else if (paths.size() == 1 && Files.isRegularFile(paths.get(0))) {
            Threads.start("open", () -> read(paths.get(0), 0));
        } else {
            browse(paths);
        }
    }

    /** Opens the file that holds a library's patch as the bank. */
    void openBankOf(LibraryEntry entry) {
        Path file = entry.file();
        if (file != null) {
            Threads.start("open", () -> read(file, entry.index()));
        }
    }

    void save() {
        attempt(saving::save);
    }

    void saveBank() {
        attempt(saving::saveBank);
    }

    void saveBankAs() {
        attempt(saving::saveBankAs);
    }

    void savePatchAs() {
        attempt(saving::savePatchAs);
    }

    void undo() {
        travel("Undone: ", model.editor().undoLabel(), model.editor()::undo);
    }

    void redo() {
        travel("Redone: ", model.editor().redoLabel(), model.editor()::redo);
    }

    void renamePatch() {
        dialogs.askName(model.editor().part().patch().name())
                .ifPresent(name -> model.editor().edit("Rename", patch -> patch.withName(name)));
    }

    void renameSlot(int slot) {
        dialogs.askName(bank.patches().get(slot).name()).ifPresent(name -> bank.rename(slot, name));
    }

    void fillStoreMenu(JPopupMenu menu) {
        int slots = Math.min(LARGEST_BANK, bank.patches().size());
        menu.setLayout(new GridLayout(0, slots > 2 * Bank.DX7_SIZE ? 8 : 4));
        for (int index = 0; index < slots; index++) {
            int slot = index;
            String name = (slot + 1) + "  " + bank.patches().get(slot).name();
            Menus.addChoice(menu, name, slot == model.editor().part().slot(), () -> bank.store(slot));
        }
        Menus.add(menu, "A new slot", () -> bank.store(bank.patches().size())).setEnabled(slots < LARGEST_BANK);
    }

    void fillHardwareMenu(JPopupMenu menu) {
        ConnectedInstrument instrument = devices.instrument();
        int channel = devices.hardwareChannel().get();
        if (instrument.midiOutput() == null) {
            Menus.add(
                    menu,
                    "Choose a MIDI output in Setup first…",
                    () -> MainWindow.page(model).set(MainWindow.SETUP));
            return;
        }
        Menus.add(
                menu,
                "Send this patch",
                () -> instrument.sendPatch(model.editor().patch(), channel));
        Menus.add(menu, "Send the bank…", () -> {
            if (dialogs.confirm("Send the bank", "This overwrites all 32 patches in the hardware's memory. Send?")) {
                instrument.sendBank(bank.forHardware(), channel);
            }
        });
        menu.addSeparator();
        Menus.add(menu, "Fetch its patch", () -> instrument.request(false, channel));
        Menus.add(menu, "Fetch its bank", () -> instrument.request(true, channel));
    }

    void record(boolean on) {
        if (on) {
            ConnectedInstrument instrument = devices.instrument();
            attempt(() -> saving.record(
                            TAKE.format(LocalDateTime.now(ZoneId.systemDefault())), instrument::startRecording)
                    .ifPresent(file -> model.notices().confirm("Recording into " + file, instrument::isRecording)));
        } else if (devices.instrument().stopRecording()) {
            model.confirm("The recording is saved");
        }
    }

    void chooseTuning(boolean withKeyboardMapping) {
        dialogs.open("Open a Scala scale (.scl)", JFileChooser.FILES_ONLY).ifPresent(scale -> {
            if (withKeyboardMapping) {
                dialogs.open("Open a keyboard mapping (.kbm)", JFileChooser.FILES_ONLY)
                        .ifPresent(mapping -> tune(scale, mapping));
            } else {
                tune(scale, null);
            }
        });
    }

    private void tune(List<Path> paths) {
        Path mapping = paths.stream()
                .filter(path -> hasEnding(path, ".kbm"))
                .findFirst()
                .orElse(null);
        paths.stream()
                .filter(path -> hasEnding(path, ".scl"))
                .findFirst()
                .ifPresentOrElse(
                        scale -> tune(scale, mapping),
                        () -> model.notice("A keyboard mapping needs its scale; drop the .scl and the .kbm together"));
    }

    private void tune(Path scale, @Nullable Path mapping) {
        attempt(() -> {
            String name =
                    Messages.printable(scale.getFileName() + (mapping == null ? "" : " + " + mapping.getFileName()));
            model.editor()
                    .setTuning(mapping == null ? ScalaTuning.read(scale) : ScalaTuning.read(scale, mapping), name);
            model.confirm("Tuned to " + name);
        });
    }

    /** Runs in the background, since a zip can take seconds. */
    private void read(Path path, int slot) {
        try {
            PatchFile file = PatchFiles.read(path);
            SwingUtilities.invokeLater(() -> show(path, file, slot));
        } catch (IOException failure) {
            SwingUtilities.invokeLater(() -> dialogs.complain(failure));
        }
    }

    private void show(Path path, PatchFile file, int slot) {
        if (file.memberOf(0).isPresent() || file.patches().size() > LARGEST_BANK) {
            browse(List.of(path));
            return;
        }
        if (file.patches().size() == 1) {
            model.editor().pick(file.patches().get(0));
        } else {
            bank.open(file.bank(), path, slot % file.patches().size());
            Browser.tab(model).set(Browser.BANK);
        }

        file.warnings().forEach(warning -> model.notice(path.getFileName() + ": " + warning));
    }

    private void browse(List<Path> sources) {
        model.library().add(sources);
        Browser.tab(model).set(Browser.LIBRARY);
        LibraryPanel.showOnly(model, sources);
    }

    /** Takes a step through the history, and shows the page on which it changed something. */
    private void travel(String verb, Optional<String> label, Runnable step) {
        Editor editor = model.editor();
        Workspace before = editor.workspace();
        step.run();
        Workspace after = editor.workspace();
        PartState was = before.part(editor.partNumber());
        if (!was.settings().equals(editor.part().settings())
                || !before.tuning().equals(after.tuning())
                || !before.zones().equals(after.zones())) {
            MainWindow.page(model).set(MainWindow.SETUP);
        } else if (!before.bank().equals(after.bank())) {
            Browser.tab(model).set(Browser.BANK);
        } else if (was.original().equals(editor.part().original())
                && !was.patch().equals(editor.part().patch())) {
            MainWindow.page(model).set(MainWindow.SOUND);
        }
        label.ifPresent(text -> model.confirm(verb + text));
    }

    private void attempt(Attempt attempt) {
        try {
            attempt.run();
        } catch (IOException failure) {
            dialogs.complain(failure);
        }
    }

    private static boolean hasEnding(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
