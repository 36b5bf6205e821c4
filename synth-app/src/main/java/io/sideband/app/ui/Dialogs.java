package io.sideband.app.ui;

import io.sideband.app.files.Messages;
import io.sideband.app.model.controls.Preferences;
import io.sideband.app.ui.kit.Theme;
import io.sideband.patch.Patch;
import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileView;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;

/** The window's questions and complaints. Names from users' files stay text in all of them. */
final class Dialogs {
    private static final String FOLDER = "files.folder";
    private static final int COLUMNS = 48;

    private final Component owner;
    private final Preferences preferences;

    Dialogs(Component owner, Preferences preferences) {
        this.owner = owner;
        this.preferences = preferences;
    }

    Optional<Path> open(String title, int selectionMode) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(selectionMode);
        return chosen(chooser, chooser.showOpenDialog(owner));
    }

    /** Asks for a file to write. A name with none of the endings gets the first. */
    Optional<Path> save(String title, String name, String... endings) {
        JFileChooser chooser = chooser(title);
        String safe = name.replaceAll("[^\\p{L}\\p{N} ._-]", "_").replaceFirst("^[. ]+", "");
        chooser.setSelectedFile(
                new File(chooser.getCurrentDirectory(), (safe.isEmpty() ? "untitled" : safe) + endings[0]));
        return chosen(chooser, chooser.showSaveDialog(owner))
                .map(path -> Stream.of(endings).anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith)
                        ? path
                        : Path.of(path + endings[0]))
                .filter(path -> !Files.exists(path) || confirm(title, path.getFileName() + " exists. Replace it?"));
    }

    boolean confirm(String title, String question) {
        return JOptionPane.showConfirmDialog(owner, text(question), title, JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    }

    Optional<String> askName(String present) {
        String question = "Name (a DX7 keeps " + Patch.NAME_LENGTH + " characters)";
        Object answer =
                JOptionPane.showInputDialog(owner, question, "Rename", JOptionPane.PLAIN_MESSAGE, null, null, present);
        return Optional.ofNullable(answer).map(Object::toString);
    }

    void complain(IOException failure) {
        JOptionPane.showMessageDialog(owner, text(Messages.describe(failure)), "Sideband", JOptionPane.WARNING_MESSAGE);
    }

    void tell(String title, List<String> paragraphs) {
        JTextArea text = text(String.join("\n\n", paragraphs));
        JScrollPane scroller = new JScrollPane(text);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setPreferredSize(
                new Dimension(Theme.pixels(560), Math.min(Theme.pixels(380), text.getPreferredSize().height + 8)));
        JOptionPane.showMessageDialog(owner, scroller, title, JOptionPane.PLAIN_MESSAGE);
    }

    private static JTextArea text(String text) {
        JTextArea area = new JTextArea(text, 0, COLUMNS);
        area.setEditable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setSize(area.getPreferredSize());
        area.getAccessibleContext().setAccessibleName("Message");
        return area;
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(preferences.text(FOLDER, ""));
        chooser.setDialogTitle(title);
        chooser.setFileView(new FileView() {
            @Override
            public @Nullable String getName(File file) {
                return BasicHTML.isHTMLString(file.getName()) ? Theme.plain(file.getName()) : null;
            }
        });
        return chooser;
    }

    private Optional<Path> chosen(JFileChooser chooser, int answer) {
        if (answer != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        preferences.set(FOLDER, chooser.getCurrentDirectory().toString());
        try {
            return Optional.of(chooser.getSelectedFile().toPath());
        } catch (InvalidPathException impossibleName) {
            complain(new IOException(impossibleName.getInput() + ": cannot be a file's name here; choose another"));
            return Optional.empty();
        }
    }
}
