package io.sideband.app.model.library;

import io.sideband.match.Hit;
import io.sideband.patch.Patch;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a search found: the user's own patches, and then the index's, of which one row may be open to show its near-duplicates. */
public final class LibraryRows extends AbstractList<LibraryRows.Row> {
    static final LibraryRows NONE = new LibraryRows(List.of(), List.of(), -1);

    /**
     * One line of the list.
     *
     * @param own the patch, if it is on one of the user's shelves
     * @param hit what is known of its sound, once it has been heard
     * @param isVariant whether it is a near-duplicate of a row above
     */
    public record Row(@Nullable Patch own, @Nullable Hit hit, boolean isVariant, boolean isOpen) {
        public Patch patch() {
            return own != null ? own : Objects.requireNonNull(hit).patch();
        }

        public String name() {
            return own != null ? own.name() : Objects.requireNonNull(hit).name();
        }

        public boolean is(Patch patch) {
            return own != null ? own.equals(patch) : Objects.requireNonNull(hit).is(patch);
        }

        /** Returns how many near-duplicates are folded into it. */
        public int variants() {
            return hit == null ? 0 : hit.variants().size();
        }
    }

    private final List<Row> own;
    private final List<Hit> hits;
    /** The index of the open hit, or −1. */
    private final int open;

    private final List<Hit> variants;

    LibraryRows(List<Row> own, List<Hit> hits, int open) {
        this.own = own;
        this.hits = hits;
        this.open = open;
        variants = open < 0 ? List.of() : hits.get(open).variants();
    }

    @Override
    public int size() {
        return own.size() + hits.size() + variants.size();
    }

    @Override
    public Row get(int row) {
        if (row < own.size()) {
            return own.get(row);
        }
        int variant = row - own.size() - open - 1;
        return variant >= 0 && variant < variants.size()
                ? new Row(null, variants.get(variant), true, false)
                : new Row(null, hits.get(hitAt(row)), false, hitAt(row) == open);
    }

    /** Each search's rows are its own: comparing tens of thousands would be slow. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    /** Returns the number of rows when none is open. */
    public int found() {
        return own.size() + hits.size();
    }

    /** Returns the row of a patch among the first so many, or −1. */
    public int rowOf(Patch patch, int most) {
        return IntStream.range(0, Math.min(most, size()))
                .filter(row -> get(row).is(patch))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the list with a row opened in place of any other, or closed if it was open. */
    LibraryRows toggling(int row) {
        return row < own.size() ? this : new LibraryRows(own, hits, hitAt(row) == open ? -1 : hitAt(row));
    }

    private int hitAt(int row) {
        int index = row - own.size();
        return index <= open ? index : Math.max(open, index - variants.size());
    }
}
