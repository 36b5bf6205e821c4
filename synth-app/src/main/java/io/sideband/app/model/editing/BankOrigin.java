package io.sideband.app.model.editing;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Bank;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a bank came from. Every undo step of that bank shares one, since undoing does not take back a save. */
public final class BankOrigin {
    private @Nullable Path file;
    private Bank saved;

    public BankOrigin(@Nullable Path file, Bank saved) {
        this.file = file;
        this.saved = saved;
    }

    /** Returns the origin of a bank that no file holds. */
    static BankOrigin none() {
        return new BankOrigin(null, BuiltInBank.get());
    }

    public @Nullable Path file() {
        return file;
    }

    /** Returns what the file held when it was last read or written. */
    public Bank saved() {
        return saved;
    }

    void savedAs(Path path, Bank bank) {
        file = path;
        saved = bank;
    }
}
