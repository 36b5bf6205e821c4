package io.sideband.format;

import io.sideband.patch.Bank;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Sideband's own 32 patches. Any thread may call. */
public final class BuiltInBank {
    private static final Bank BANK = load();

    private BuiltInBank() {}

    /** Returns the bank. */
    public static Bank get() {
        return BANK;
    }

    private static Bank load() {
        try (InputStream dump = Objects.requireNonNull(BuiltInBank.class.getResourceAsStream("sideband.syx"))) {
            return Dx7Dump.bankIn(dump.readAllBytes()).orElseThrow();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
