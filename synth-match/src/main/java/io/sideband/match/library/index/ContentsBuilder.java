package io.sideband.match.library.index;

import io.sideband.match.library.index.Contents.Name;
import io.sideband.match.library.index.Contents.Place;
import io.sideband.match.library.words.Text;
import io.sideband.match.library.words.Vocabulary;
import io.sideband.patch.Patch;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gathers {@link Contents} file by file: from their patches, or from earlier contents. */
public final class ContentsBuilder {
    private final List<SourceFile> files = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Name> names = new ArrayList<>();
    private final Map<String, Integer> nameNumbers = new HashMap<>();
    private final Map<ByteBuffer, Integer> soundNumbers = new LinkedHashMap<>();
    private final IntStream.Builder slots = IntStream.builder();

    /** Adds a file's patches. The function gives the member of a zip that holds each. */
    public void add(SourceFile file, List<Patch> patches, IntFunction<Optional<String>> members) {
        addFile(file, "");
        for (int index = 0; index < patches.size(); index++) {
            Patch patch = patches.get(index);
            String label = members.apply(index)
                    .map(member -> file.label() + "/" + member)
                    .orElse(file.label());
            int name = nameNumbers.computeIfAbsent(patch.storedName(), stored -> {
                String words = Text.words(patch.name());
                return addName(new Name(stored, words, Vocabulary.mentions(words)));
            });
            addSlot(label, index, name, Sounds.pack(patch));
        }
    }

    /** Adds a file that gave no patches, and why. */
    public void addFile(SourceFile file, String refusal) {
        files.add(file);
        refusals.add(refusal);
    }

    /** Adds a file as earlier contents have it. */
    public void copy(Contents earlier, int file) {
        addFile(earlier.files().get(file), earlier.refusals().get(file));
        for (int slot = firstSlot(earlier, file), end = firstSlot(earlier, file + 1); slot < end; slot++) {
            Name name = earlier.names().get(earlier.nameOf(slot));
            addSlot(
                    earlier.places().get(earlier.placeOf(slot)).label(),
                    earlier.indexInFile(slot),
                    nameNumbers.computeIfAbsent(name.stored(), unused -> addName(name)),
                    earlier.sounds().bytes(earlier.soundOf(slot)));
        }
    }

    /** Ends the building. */
    public Contents build() {
        int[] starts = new int[soundNumbers.size() + 1];
        ByteBuffer packed = ByteBuffer.allocate(
                soundNumbers.keySet().stream().mapToInt(ByteBuffer::remaining).sum());
        soundNumbers.forEach((sound, number) ->
                starts[number + 1] = packed.put(sound.duplicate()).position());
        return new Contents(
                List.copyOf(files),
                List.copyOf(refusals),
                List.copyOf(places),
                List.copyOf(names),
                slots.build().toArray(),
                new Sounds(packed.array(), starts));
    }

    private int addName(Name name) {
        names.add(name);
        return names.size() - 1;
    }

    private void addSlot(String label, int index, int name, ByteBuffer sound) {
        if (index == 0 || !places.get(places.size() - 1).label().equals(label)) {
            String words = Text.words(label.replaceFirst("\\.\\w{3,4}$", ""));
            places.add(new Place(
                    files.size() - 1, label, words, Vocabulary.mentions(words), Vocabulary.categoriesOfPlace(label)));
        }
        int number = soundNumbers.computeIfAbsent(sound, unused -> soundNumbers.size());
        slots.add(places.size() - 1).add(index).add(name).add(number);
    }

    /** Returns the first slot that does not belong to an earlier file. */
    private static int firstSlot(Contents contents, int file) {
        int low = 0;
        int high = contents.slotCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (contents.places().get(contents.placeOf(middle)).file() < file) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
