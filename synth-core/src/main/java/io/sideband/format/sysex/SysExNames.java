package io.sideband.format.sysex;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;
import java.util.Optional;

/** Names the SysEx messages that hold no voices that we can use. */
public final class SysExNames {
    /** The dumps that begin with a name: how that goes on after "LM  ", and what they are. */
    private static final String[][] AUDIBLE = {
        {"8973P", "DX7II performances"},
        {"8952P", "TX802 performances"},
        {"8976P", "TX81Z performances"},
        {"8976A", "TX81Z additions to a voice that is not in the file"},
        {"8976", "TX81Z settings"},
        {"8023A", "DX11 additions to a voice"},
        {"8073A", "V50 additions to a voice"},
        {"8036E", "four-operator effects"},
        {"8054D", "four-operator effects"},
        {"MCR", "microtunings"},
        {"FKSY", "DX7II fractional scaling"},
    };

    private static final String[][] SET_UPS = {
        {"8973S", "DX7II system settings"},
        {"8952S", "TX802 system settings"},
    };

    private SysExNames() {}

    /** Describes the message whose maker's number is at this offset. */
    public static String describe(byte[] data, int maker) {
        return audible(data, maker).orElseGet(() -> other(data, maker));
    }

    /** Describes the message, if it would change how the voices beside it sound. */
    public static Optional<String> audible(byte[] data, int maker) {
        int id = Bytes.at(data, maker);
        int format = Bytes.at(data, maker + 2);
        int number = Bytes.at(data, maker + 3);
        if (id == 0x7E || id == 0x7F) {
            boolean masterTuning = id == 0x7F && format == 4 && (number == 3 || number == 4);
            return Optional.of("MIDI tunings").filter(name -> format == 8 || masterTuning);
        }
        if (id != BulkDump.YAMAHA) {
            return Optional.empty();
        }
        return switch (Bytes.at(data, maker + 1) >> 4) {
            case 0 -> audibleDump(data, maker + BulkDump.HEADER_LENGTH - 1, format);
            case 1 -> audibleChange(format, number);
            case 7 -> Optional.of("FB-01 settings").filter(name -> Bytes.at(data, maker + 1) == 0x75);
            default -> Optional.empty();
        };
    }

    private static Optional<String> audibleDump(byte[] data, int content, int format) {
        return switch (format) {
            case 0x01, 0x02 -> Optional.of("TX7 performances (function data)");
            case 0x05, 0x06 -> Optional.of("DX7II additions to voices that are not in the file");
            case BulkDump.NAMED_FORMAT -> named(AUDIBLE, data, content);
            default -> Optional.empty();
        };
    }

    /** The rest of these groups, and the other groups, press buttons and set up MIDI and the memory. */
    private static Optional<String> audibleChange(int group, int number) {
        return switch (group) {
            case 0x04 -> Optional.of("function parameter changes");
            case 0x08 -> Optional.of("function parameter changes").filter(name -> number >= 64);
            case 0x12, 0x13 -> Optional.of("four-operator parameter changes");
            case 0x19, 0x1A ->
                Optional.of("performance parameter changes").filter(name -> group == 0x1A || number < 64);
            default -> Optional.empty();
        };
    }

    private static String other(byte[] data, int maker) {
        return switch (Bytes.at(data, maker)) {
            case BulkDump.YAMAHA -> yamaha(data, maker);
            case 0x01 -> "Sequential SysEx";
            case 0x04 -> "Moog SysEx";
            case 0x06 -> "Lexicon SysEx";
            case 0x07 -> "Kurzweil SysEx";
            case 0x0F -> "Ensoniq SysEx";
            case 0x10 -> "Oberheim SysEx";
            case 0x18 -> "E-mu SysEx";
            case 0x33 -> "Clavia SysEx";
            case 0x3E -> "Waldorf SysEx";
            case 0x40 -> "Kawai SysEx";
            case 0x41 -> "Roland SysEx";
            case 0x42 -> "Korg SysEx";
            case 0x44 -> "Casio SysEx";
            case 0x47 -> "Akai SysEx";
            case 0x7E, 0x7F -> "universal SysEx";
            default -> "another maker's SysEx";
        };
    }

    private static String yamaha(byte[] data, int maker) {
        int format = Bytes.at(data, maker + 2);
        if (format == 0x5E) {
            return "Yamaha FS1R SysEx";
        }
        if (format == 0x4C) {
            return "Yamaha XG SysEx";
        }
        return switch (Bytes.at(data, maker + 1) >> 4) {
            case 0 -> yamahaDump(data, maker + BulkDump.HEADER_LENGTH - 1, format);
            case 1 -> "Yamaha parameter changes";
            case 2 -> "Yamaha dump requests";
            default -> "other Yamaha SysEx";
        };
    }

    private static String yamahaDump(byte[] data, int content, int format) {
        return switch (format) {
            case 0x7A -> "Yamaha SY or TG series SysEx";
            case BulkDump.NAMED_FORMAT -> named(SET_UPS, data, content).orElse("other Yamaha SysEx");
            case 0x7F -> Bytes.at(data, content + 1) == 5 ? "Yamaha reface DX SysEx" : "other Yamaha SysEx";
            default -> "other Yamaha SysEx";
        };
    }

    private static Optional<String> named(String[][] known, byte[] data, int content) {
        for (String[] entry : known) {
            if (Bytes.has(data, content + "LM  ".length(), entry[0])) {
                return Optional.of(entry[1]);
            }
        }
        return Optional.empty();
    }
}
