package io.sideband.app.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Turns failures, numbers and text from users' files, into one harmless line. */
public final class Messages {
    private Messages() {}

    /** Returns what went wrong, with the file's name and a remedy where they are known. */
    public static String describe(Throwable failure) {
        if (failure instanceof NoSuchFileException missing) {
            return printable(missing.getFile() + ": no such file; check the name");
        }
        if (failure instanceof AccessDeniedException denied) {
            return printable(denied.getFile() + ": permission denied; check its permissions, or use another place");
        }
        if (failure instanceof IOException && failure.getMessage() != null) {
            return printable(failure.getMessage());
        }
        return printable("unexpected " + failure + "; --debug shows where");
    }

    /** Returns a number with so many decimal places, and never as minus zero. */
    public static String decimals(double number, int places) {
        String text = String.format(Locale.ROOT, "%." + places + "f", number);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }

    /** Replaces control and text-direction characters, which a terminal would obey. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean obeyed = Character.isISOControl(letter) || Character.getType(letter) == Character.FORMAT;
            safe.append(obeyed ? '?' : letter);
        }
        return safe.toString();
    }

    /** Returns a finite number in as few digits as give it exactly. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
