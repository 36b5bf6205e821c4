package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.fouroperator.FourOperatorVoice;
import io.sideband.format.input.Bytes;
import java.util.Optional;

/** The SysEx messages that hold voices, and their sizes. */
enum Dump {
    DX7_VOICE("DX7 voice", 1, 155),
    DX7_BANK("DX7 bank", 32, 128),
    FOUR_OPERATOR_VOICE("four-operator voice", 1, 93),
    FOUR_OPERATOR_BANK("four-operator bank", 32, 128);

    final String kind;
    final int voices;
    final int voiceLength;

    Dump(String kind, int voices, int voiceLength) {
        this.kind = kind;
        this.voices = voices;
        this.voiceLength = voiceLength;
    }

    /** Returns the dump that a message claims to be, given the offset of its maker's number. */
    static Optional<Dump> at(byte[] data, int maker) {
        if (Bytes.at(data, maker) != BulkDump.YAMAHA || Bytes.at(data, maker + 1) >> 4 != 0) {
            return Optional.empty();
        }
        return switch (Bytes.at(data, maker + 2)) {
            case BulkDump.VOICE_FORMAT -> Optional.of(DX7_VOICE);
            case BulkDump.BANK_FORMAT -> Optional.of(DX7_BANK);
            case FourOperatorVoice.SINGLE_FORMAT -> Optional.of(FOUR_OPERATOR_VOICE);
            case FourOperatorVoice.BANK_FORMAT -> Optional.of(FOUR_OPERATOR_BANK);
            default -> Optional.empty();
        };
    }

    boolean isDx7() {
        return this == DX7_VOICE || this == DX7_BANK;
    }

    int dataLength() {
        return voices * voiceLength;
    }
}
