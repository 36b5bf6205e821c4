package io.sideband.app.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Answers the questions of saving as a test has arranged, and notes them. With no answer left, it cancels. */
final class ScriptedUser implements Saving.Questions {
    final Deque<Saving.Answer> answers = new ArrayDeque<>();
    final Deque<Path> files = new ArrayDeque<>();
    final List<String> asked = new ArrayList<>();

    @Override
    public Saving.Answer replace(String why) {
        asked.add(why);
        return answers.isEmpty() ? Saving.Answer.CANCEL : answers.remove();
    }

    @Override
    public boolean useNewFile(String why) {
        return replace(why) == Saving.Answer.NEW_FILE;
    }

    @Override
    public Optional<Path> file(String title, String name, String... endings) {
        return Optional.ofNullable(files.poll());
    }
}
