package io.sideband.app.model.editing;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Mutation and morphing of the patch that is being edited. */
public final class VariationEditor {
    /** The top of the mutation's amount and of the morph's position. */
    public static final int FULL = 100;

    private final Editor editor;
    private final Consumer<List<Patch>> drafts;
    private final Runnable changed;
    private final RandomGenerator random = new Random();

    private Patch end = BuiltInBank.get().program(1);

    public VariationEditor(Editor editor, Consumer<List<Patch>> drafts, Runnable changed) {
        this.editor = editor;
        this.drafts = drafts;
        this.changed = changed;
    }

    public void mutate(int amount) {
        editor.edit("Mutate", patch -> Variations.mutate(patch, (double) amount / FULL, random));
    }

    /** Returns the morph that made the present patch, or else one that starts from it. */
    public Morph morph() {
        Morph made = editor.part().morph();
        return made != null && made.end().equals(end) ? made : fromHere();
    }

    /** Makes the present blend the start. */
    public void startHere() {
        editor.morph(fromHere());
    }

    public void setEnd(Patch patch) {
        keepIfUnsaved(patch);
        end = patch;
        changed.run();
    }

    public void morphTo(int position) {
        Morph from = morph();
        if (from.position() == 0) {
            keepIfUnsaved(from.start());
        }
        editor.morph(new Morph(from.start(), end, position));
    }

    /** Takes up a stored morph. A start that did not lead to the present patch becomes a draft. */
    public void restore(Morph stored) {
        end = stored.end();
        if (!stored.patch().equals(editor.part().patch())) {
            drafts.accept(List.of(stored.start()));
        } else if (stored.position() > 0) {
            editor.restore(stored);
        }
    }

    private Morph fromHere() {
        return new Morph(editor.part().patch(), end, 0);
    }

    private void keepIfUnsaved(Patch patch) {
        if (editor.part().isEdited() && editor.part().patch().equals(patch)) {
            drafts.accept(List.of(patch));
        }
    }
}
