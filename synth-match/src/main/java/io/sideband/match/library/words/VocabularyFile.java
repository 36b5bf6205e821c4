package io.sideband.match.library.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The lines of {@code vocabulary.txt}, as plain text. */
public final class VocabularyFile {
    static final String TEXT = load();
    static final List<Line> LINES = TEXT.lines()
            .filter(line -> !line.startsWith("#"))
            .map(VocabularyFile::parse)
            .toList();

    /** The label is a category's or a trait's. */
    record Line(String label, List<String> words, List<String> spellings) {}

    private VocabularyFile() {}

    /** Returns the label under which a word stands, however it is written: "electric piano" for "E.Piano". */
    public static Optional<String> labelOf(String word) {
        String letters = Text.words(word).replace(" ", "");
        return LINES.stream()
                .filter(line -> line.words().contains(letters))
                .map(Line::label)
                .findFirst();
    }

    private static Line parse(String line) {
        String[] fields = line.split("\\|", -1);
        return new Line(fields[0].strip(), listOf(fields[1]), listOf(fields[2]));
    }

    private static List<String> listOf(String field) {
        return field.isBlank() ? List.of() : List.of(field.strip().split(" "));
    }

    private static String load() {
        try (InputStream text = Objects.requireNonNull(VocabularyFile.class.getResourceAsStream("vocabulary.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
