package io.sideband.format.performances;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;
import io.sideband.format.tunings.Dx7IITunings;
import java.util.Optional;

/** The SysEx messages that hold performances or tunings, and how their records lie. */
enum PerformanceDump {
    DX7II(BulkDump.NAMED_FORMAT, "8973PE", 1, Dx7IIPerformance.LENGTH),
    DX7II_BANK(BulkDump.NAMED_FORMAT, "8973PM", 32, Dx7IIPerformance.LENGTH),
    TX802(BulkDump.NAMED_FORMAT, "8952PE", 1, 2 * Tx802Performance.SINGLE_LENGTH),
    TX802_BANK(BulkDump.NAMED_FORMAT, "8952PM", 64, 2 * Tx802Performance.PACKED_LENGTH),
    FUNCTIONS(1, "", 1, FunctionData.SINGLE_LENGTH),
    FUNCTION_BANK(2, "", 64, FunctionData.PACKED_LENGTH),
    TUNING(BulkDump.NAMED_FORMAT, "MCRYE", 1, Dx7IITunings.LENGTH),
    /** The last character of its name says which of the two. */
    USER_TUNING(BulkDump.NAMED_FORMAT, "MCRYM", 1, Dx7IITunings.LENGTH),
    CARTRIDGE_TUNINGS(BulkDump.NAMED_FORMAT, "MCRYC", 64, Dx7IITunings.LENGTH);

    final int records;
    final int recordLength;
    private final int format;
    private final String name;

    PerformanceDump(int format, String name, int records, int recordLength) {
        this.format = format;
        this.name = name.isEmpty() ? "" : "LM  " + name;
        this.records = records;
        this.recordLength = recordLength;
    }

    /** Returns the dump that a message claims to be, given the offset of its maker's number. */
    static Optional<PerformanceDump> at(byte[] data, int maker) {
        if (Bytes.at(data, maker) == BulkDump.YAMAHA && Bytes.at(data, maker + 1) >> 4 == 0) {
            for (PerformanceDump dump : values()) {
                if (Bytes.at(data, maker + 2) == dump.format
                        && Bytes.has(data, maker + BulkDump.HEADER_LENGTH - 1, dump.name)) {
                    return Optional.of(dump);
                }
            }
        }
        return Optional.empty();
    }

    int nameLength() {
        return name.isEmpty() ? 0 : 10;
    }

    /** Returns whether each record has a count, a name and a checksum of its own. */
    boolean hasBlocks() {
        return this == TX802_BANK || this == CARTRIDGE_TUNINGS;
    }

    /** Returns the bytes from one record to the next. */
    int stride() {
        return recordLength + (hasBlocks() ? 3 + nameLength() : 0);
    }

    boolean holdsTunings() {
        return ordinal() >= TUNING.ordinal();
    }

    String content() {
        return switch (this) {
            case DX7II, DX7II_BANK -> "DX7II performances";
            case TX802, TX802_BANK -> "TX802 performances";
            case FUNCTIONS, FUNCTION_BANK -> "DX5 or TX7 performances";
            default -> "microtunings";
        };
    }
}
