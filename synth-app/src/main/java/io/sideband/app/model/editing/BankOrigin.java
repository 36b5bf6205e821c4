package io.sideband.app.model.editing;

import io.sideband.app.files.PatchFiles;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a bank came from. Every undo step of that bank shares one, since undoing does not take back a save. */
public final class BankOrigin {
    /**
     * The bank's file as it was when last read or written.
     *
     * @param written whether it was Sideband that wrote it
     */
    public record Saved(@Nullable Path file, Bank bank, boolean written) {}

    private Saved saved;

    public BankOrigin(Saved saved) {
        this.saved = saved;
    }

    /** Returns the origin of a bank that has just been read. */
    static BankOrigin of(@Nullable Path file, Bank bank) {
        return new BankOrigin(new Saved(file, bank, false));
    }

    /** Returns the origin of a bank that no file holds. */
    static BankOrigin none() {
        return of(null, BuiltInBank.get());
    }

    public Saved saved() {
        return saved;
    }

    public void savedAs(Path file, Bank bank) {
        saved = new Saved(file, bank, true);
    }

    /** Returns the patches that opening the bank again would give. Its file may have changed, or be gone. */
    List<Patch> recoverable() {
        Path file = saved.file();
        try {
            return file == null
                    ? saved.bank().patches()
                    : Files.isRegularFile(file) ? PatchFiles.read(file).patches() : List.of();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
