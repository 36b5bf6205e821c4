package io.sideband.app.model.editing;

import io.sideband.app.files.Messages;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bank from which program changes pick: its order, its names and its file. Slots are counted from 0. */
public final class BankEditor {
    private final Editor editor;
    private final Runnable changed;

    public BankEditor(Editor editor, Runnable changed) {
        this.editor = editor;
        this.changed = changed;
    }

    public List<Patch> patches() {
        return editor.workspace().bank().patches();
    }

    public @Nullable Path file() {
        return editor.workspace().origin().file();
    }

    public String title() {
        Path file = file();
        if (file != null) {
            return Messages.printable(String.valueOf(file.getFileName()));
        }
        return editor.workspace().bank().equals(BuiltInBank.get()) ? "Built-in bank" : "Untitled bank";
    }

    /** Takes a bank in place of the present one, and picks one of its patches. */
    public void open(Bank bank, @Nullable Path file, int slot) {
        editor.change(
                "Open a bank",
                false,
                editor.workspace()
                        .opening(bank, new BankOrigin(file, bank))
                        .withPart(editor.partNumber(), part -> part.picking(bank.program(slot), slot)));
    }

    public void pick(int slot) {
        editor.pick(patches().get(slot), slot);
    }

    /** Picks the patch so many slots further on, round the ends. */
    public void step(int slots) {
        int from = editor.part().slot();
        pick(
                from == PartState.NO_SLOT
                        ? 0
                        : Math.floorMod(from + slots, patches().size()));
    }

    /** Puts the patch that is being edited in a slot, or in a new one just past the end. */
    public void store(int slot) {
        Patch patch = editor.part().patch();
        Workspace next = withPatches(patches -> {
            if (slot == patches.size()) {
                patches.add(patch);
            }
            patches.set(slot, patch);
        });
        next = next.withParts(part -> part.slot() == slot && !part.isEdited() ? part.picking(patch, slot) : part);
        editor.change("Store", false, next.withPart(editor.partNumber(), part -> part.storedAt(slot)));
    }

    public void move(int from, int to) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, patches().size()).boxed().toList());
        order.add(to, order.remove(from));
        Workspace next = withPatches(patches -> patches.add(to, patches.remove(from)));
        editor.change("Move a patch", true, next.withParts(part -> part.withSlot(order.indexOf(part.slot()))));
    }

    public void rename(int slot, String name) {
        Workspace next =
                withPatches(patches -> patches.set(slot, patches.get(slot).withName(name)));
        editor.change(
                "Rename",
                false,
                next.withParts(part -> part.slot() != slot
                        ? part
                        : new PartState(
                                part.patch().withName(name),
                                part.original().withName(name),
                                slot,
                                part.settings(),
                                part.operatorsOn())));
    }

    /** Returns the 32 patches, as many as a DX7 holds, among which the part's slot lies. */
    public Bank forHardware() {
        int first = Math.max(0, editor.part().slot()) / Bank.DX7_SIZE * Bank.DX7_SIZE;
        return new Bank(patches().subList(first, Math.min(patches().size(), first + Bank.DX7_SIZE)));
    }

    /** Returns whether the bank's own file can take it: nothing else is in there, and nobody has changed it since. */
    public boolean canSaveInPlace() {
        BankOrigin origin = editor.workspace().origin();
        Path file = origin.file();
        return file != null && PatchSaving.holdsOnly(file, origin.saved().patches());
    }

    public void saveAs(Path file) throws IOException {
        Workspace workspace = editor.workspace();
        PatchSaving.write(file, patches());
        workspace.origin().savedAs(file, workspace.bank());
        changed.run();
    }

    /** Writes the patch that is being edited to a file of its own. */
    public void savePatchAs(Path file) throws IOException {
        PatchSaving.write(file, List.of(editor.part().patch()));
        if (editor.part().slot() == PartState.NO_SLOT) {
            editor.replace(editor.workspace().withPart(editor.partNumber(), part -> part.storedAt(PartState.NO_SLOT)));
        }
    }

    private Workspace withPatches(Consumer<List<Patch>> change) {
        List<Patch> patches = new ArrayList<>(patches());
        change.accept(patches);
        return editor.workspace().withBank(new Bank(patches), editor.workspace().origin());
    }
}
