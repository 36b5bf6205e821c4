package io.sideband.match;

import io.sideband.match.library.features.Description;
import io.sideband.match.library.features.Distance;
import io.sideband.match.library.features.FeatureExtractor;
import io.sideband.match.library.index.Catalogue;
import io.sideband.match.library.index.Cataloguer;
import io.sideband.match.library.index.Contents;
import io.sideband.match.library.index.ContentsBuilder;
import io.sideband.match.library.index.Search;
import io.sideband.match.library.index.SourceFile;
import io.sideband.match.library.model.Model;
import io.sideband.patch.Patch;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Patches and what they sound like, as a {@link LibraryIndex} last saw them. Immutable; any thread may call. */
public final class PatchLibrary {
    /** One without patches. */
    public static final PatchLibrary EMPTY = new PatchLibrary(Catalogue.EMPTY);

    private final Catalogue uncorrected;
    private final Catalogue catalogue;

    PatchLibrary(Catalogue catalogue) {
        this(catalogue, catalogue);
    }

    private PatchLibrary(Catalogue uncorrected, Catalogue catalogue) {
        this.uncorrected = uncorrected;
        this.catalogue = catalogue;
    }

    /** Measures a few patches that no file holds, by a name for their place, and keeps no index of them. */
    public static PatchLibrary of(Map<String, List<Patch>> shelves) {
        ContentsBuilder builder = new ContentsBuilder();
        shelves.forEach((name, patches) ->
                builder.add(new SourceFile("", name, patches.size(), 0), patches, index -> Optional.empty()));
        Cataloguer cataloguer = new Cataloguer(builder.build());
        cataloguer.measure(done -> true);
        return new PatchLibrary(cataloguer.catalogue());
    }

    /** Returns a copy with the user's categories, in place of any given before. Each holds for its sound under any name. */
    public PatchLibrary withCorrections(Map<Patch, Category> corrections) {
        return new PatchLibrary(uncorrected, uncorrected.corrected(corrections));
    }

    /** Returns the number of different sounds. */
    public int size() {
        return catalogue.size();
    }

    /** Returns whether it has a patch's sound, under any name. */
    public boolean holds(Patch patch) {
        return catalogue.find(patch) >= 0;
    }

    /** Returns how many of them are in a category. */
    public int count(Category category) {
        int count = 0;
        for (int sound = 0; sound < size(); sound++) {
            count += catalogue.category(sound) == category ? 1 : 0;
        }
        return count;
    }

    /** Returns each shelf, file and member of a zip that holds patches, as a path with "/" from its source's name on. */
    public List<String> places() {
        return catalogue.contents().places().stream().map(Contents.Place::label).toList();
    }

    /** Returns a line for each file that gave no patches, which names it and says why. */
    public List<String> refusals() {
        return catalogue.contents().refusals().stream()
                .filter(refusal -> !refusal.isEmpty())
                .toList();
    }

    /** Returns the sounds that fit, best first, with silent and garbage ones last. The list makes each hit on demand. */
    public List<Hit> find(Query query) {
        return search(query).exactHits();
    }

    /** As {@link #find}, but if no sound fits all the words, returns the nearest and says which words they miss. */
    public SearchResult search(Query query) {
        Search search = new Search(catalogue);
        if (!query.folder.isEmpty()) {
            search.keepUnder(query.folder);
        }
        if (query.category != null) {
            search.keep(query.category);
        }
        IntToDoubleFunction distance = distance(query);
        List<String> unmet = search.keep(query.words, query.category != null || distance != null);
        return new SearchResult(hitsOf(search.rank(distance, query.folds)), unmet);
    }

    private List<Hit> hitsOf(Search.Ranking ranking) {
        int[] slots = ranking.slots();
        int[] starts = ranking.groupStarts();
        return listOf(starts.length - 1, group -> {
            int first = starts[group];
            List<Hit> variants =
                    listOf(starts[group + 1] - first - 1, i -> new Hit(catalogue, slots[first + 1 + i], List.of()));
            return new Hit(catalogue, slots[first], variants);
        });
    }

    private @Nullable IntToDoubleFunction distance(Query query) {
        if (query.recording != null) {
            Distance.FromNote distance = Model.trained().distance().from(query.recording.samples());
            return sound -> distance.to(catalogue.description(sound));
        }
        if (query.patch == null) {
            return null;
        }
        int known = catalogue.find(query.patch);
        Description wanted = known >= 0 && catalogue.isMeasured(known)
                ? catalogue.description(known)
                : new Description(new FeatureExtractor(1).describe(List.of(query.patch)), 0);
        return Model.trained().unlikeness(wanted, catalogue::description, catalogue.profiles());
    }

    private static List<Hit> listOf(int size, IntFunction<Hit> hits) {
        return new AbstractList<>() {
            @Override
            public Hit get(int index) {
                return hits.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
