package io.sideband.format;

import java.io.IOException;

/** A file whose content cannot be used. The message is one line for a user: what the file is, and what to do. */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** Makes the exception from a message for the user. */
    public BadFileException(String message) {
        super(message);
    }
}
