package io.sideband.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java says nothing of an option that names a class which is gone, and the speed that it gave would be lost unseen. */
class JavaOptionsTest {
    private static final List<String> CLASSES = classes();

    static Stream<String> patterns() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String file : List.of("jvm.options", "live.options")) {
            lines.addAll(Files.readAllLines(Path.of("..", file)));
        }
        return lines.stream()
                .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains("::"))
                .map(line -> line.split(",", -1)[1])
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void everyPatternMatchesAMethod(String pattern) {
        assertThat(matchesAMethod(pattern)).as(pattern).isTrue();
    }

    @Test
    void aRenamedClassOrMethodIsNoticed() {
        assertThat(matchesAMethod("io.sideband.engine.kernel.Vectorised*::*")).isFalse();
        assertThat(matchesAMethod("io.sideband.engine.kernel.Vector*::gone")).isFalse();
    }

    private static boolean matchesAMethod(String pattern) {
        String[] halves = pattern.split("::", -1);
        Predicate<String> isMethod = wildcard(halves[1]);
        return CLASSES.stream()
                .filter(wildcard(halves[0]))
                .flatMap(JavaOptionsTest::methodsOf)
                .anyMatch(isMethod);
    }

    private static Predicate<String> wildcard(String pattern) {
        return Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q")).asMatchPredicate();
    }

    private static Stream<String> methodsOf(String name) {
        try {
            return Stream.of(Class.forName(name, false, JavaOptionsTest.class.getClassLoader())
                            .getDeclaredMethods())
                    .map(Method::getName);
        } catch (ClassNotFoundException | LinkageError unusable) {
            return Stream.empty();
        }
    }

    /** Returns the classes of the JDK's modules and of the class path. */
    private static List<String> classes() {
        Path[] classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Files::exists)
                .toArray(Path[]::new);
        List<String> files = new ArrayList<>();
        try {
            for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
                try (ModuleReader reader = module.open()) {
                    reader.list().forEach(files::add);
                }
            }
            for (Path entry : classPath) {
                files.addAll(filesIn(entry));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return files.stream()
                .filter(file -> file.endsWith(".class") && !file.contains("Test"))
                .map(file -> file.substring(0, file.lastIndexOf('.'))
                        .replace('/', '.')
                        .replace('\\', '.'))
                .toList();
    }

    private static List<String> filesIn(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            try (Stream<Path> files = Files.walk(entry)) {
                return files.map(file -> entry.relativize(file).toString()).toList();
            }
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
