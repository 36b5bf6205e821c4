package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;

/** Names the SysEx messages that hold no voices that we can use. */
final class SysExNames {
    private SysExNames() {}

    /** Describes the message whose maker's number is at this offset. */
    static String describe(byte[] data, int maker) {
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
            case 0x7E, 0x7F -> Bytes.at(data, maker + 2) == 8 ? "MIDI tunings" : "universal SysEx";
            default -> "another maker's SysEx";
        };
    }

    private static String yamaha(byte[] data, int maker) {
        int format = Bytes.at(data, maker + 2);
        if (Bytes.at(data, maker + 1) == 0x75) {
            return "FB-01 settings";
        }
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
            case 0x01, 0x02 -> "TX7 performances (function data)";
            case 0x05, 0x06 -> "DX7II additions to voices that are not in the file";
            case 0x7A -> "Yamaha SY or TG series SysEx";
            case 0x7E -> universalDump(data, content + "LM  ".length());
            case 0x7F -> Bytes.at(data, content + 1) == 5 ? "Yamaha reface DX SysEx" : "other Yamaha SysEx";
            default -> "other Yamaha SysEx";
        };
    }

    private static String universalDump(byte[] data, int name) {
        String[][] known = {
            {"8973P", "DX7II performances"},
            {"8973S", "DX7II system settings"},
            {"8952P", "TX802 performances"},
            {"8952S", "TX802 system settings"},
            {"8976P", "TX81Z performances"},
            {"8976", "TX81Z settings"},
            {"MCR", "microtunings"},
            {"FKSY", "DX7II fractional scaling"},
        };
        for (String[] entry : known) {
            if (Bytes.has(data, name, entry[0])) {
                return entry[1];
            }
        }
        return "other Yamaha SysEx";
    }
}
