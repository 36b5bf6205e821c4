package io.sideband.app.model.editing;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Patch;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Mutation and morphing of the patch that is being edited. */
public final class VariationEditor {
    /** The top of the mutation's amount and of the morph's position. */
    public static final int FULL = 100;

    private final Editor editor;
    private final Consumer<Patch> drafts;
    private final Runnable changed;
    private final RandomGenerator random = new Random();
    private Patch start = BuiltInBank.get().program(0);
    private Patch end = BuiltInBank.get().program(1);
    private int position;

    public VariationEditor(Editor editor, Consumer<Patch> drafts, Runnable changed) {
        this.editor = editor;
        this.drafts = drafts;
        this.changed = changed;
    }

    public void mutate(int amount) {
        editor.edit("Mutate", patch -> Variations.mutate(patch, (double) amount / FULL, random));
    }

    public Patch start() {
        return start;
    }

    public Patch end() {
        return end;
    }

    public int position() {
        return position;
    }

    public void setStart(Patch patch) {
        restore(patch, end, 0);
    }

    public void setEnd(Patch patch) {
        restore(start, patch, FULL);
    }

    public void morphTo(int place) {
        PartState part = editor.part();
        if (part.isEdited() && !part.patch().equals(morphed())) {
            drafts.accept(part.patch());
        }
        position = place;
        editor.sweep("Morph", patch -> morphed());
        changed.run();
    }

    public void restore(Patch from, Patch to, int place) {
        start = from;
        end = to;
        position = place;
        changed.run();
    }

    private Patch morphed() {
        return Variations.morph(start, end, (double) position / FULL);
    }
}
