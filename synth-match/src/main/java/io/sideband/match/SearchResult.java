package io.sideband.match;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The best that a {@link PatchLibrary} has for a query.
 *
 * @param hits best first; the list makes each hit on demand
 * @param unmetWords those that no sound fits along with the rest, in lower case. The hits only come near to them
 */
public record SearchResult(List<Hit> hits, List<String> unmetWords) {
    /** Returns the hits if they fit every word, and otherwise none. */
    public List<Hit> exactHits() {
        return unmetWords.isEmpty() ? hits : List.of();
    }

    /** Returns a few words for people, if the hits are only the nearest: {@code none fits "bright"}. */
    public Optional<String> shortfall() {
        return unmetWords.isEmpty() || hits.isEmpty()
                ? Optional.empty()
                : Optional.of(unmetWords.stream().collect(Collectors.joining("\" or \"", "none fits \"", "\"")));
    }
}
