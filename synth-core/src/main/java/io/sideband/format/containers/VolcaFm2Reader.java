package io.sideband.format.containers;

import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.input.Bytes;
import io.sideband.format.sysex.Block;
import io.sideband.patch.Patch;

/**
 * The Korg Volca FM2's programs: a packed DX7 voice, four envelope knobs, an octave and the operators' switches. The
 * layout is that of the editor mosynthkey/volcafm2-tools.
 */
final class VolcaFm2Reader {
    private static final int KORG = 0x42;
    private static final String MODEL = "\0\1\57";
    private static final int CURRENT_PROGRAM = 0x42;

    /** Its slot comes before the data. */
    private static final int STORED_PROGRAM = 0x4E;

    private static final int PROGRAM_LENGTH = 140;

    // Offsets in a program. The switches begin with operator 6's.
    private static final int KNOBS = 128;
    private static final int OCTAVE = 132;
    private static final int SWITCHES = 133;

    private static final String KNOBS_AT_REST = "\100\100\100\100";
    private static final int MIDDLE_OCTAVE = 4;

    private VolcaFm2Reader() {}

    /** Returns whether the message whose maker's number is at this offset is a program. */
    static boolean isProgram(byte[] data, int maker) {
        int function = Bytes.at(data, maker + 5);
        return Bytes.at(data, maker) == KORG
                && Bytes.at(data, maker + 1) >> 4 == 3
                && Bytes.has(data, maker + 2, MODEL)
                && (function == CURRENT_PROGRAM || function == STORED_PROGRAM);
    }

    /** Reads a message that {@link #isProgram}, and whose data ends at a status byte. */
    static void read(byte[] data, int start, int end, FoundPatches found, VoiceEdits edits) {
        byte[] program = unpacked(data, start + (data[start + 6] == STORED_PROGRAM ? 8 : 7), end);
        if (program.length < VoiceBytes.PACKED.length()) {
            found.warn("a Volca FM2 program is cut off before the end of its voice");
            found.passedOver("the cut-off start of a Volca FM2 program");
            return;
        }
        int index = found.patchCount();
        found.add(VoiceBytes.PACKED, program, 0);
        // Converted, since no DX7II's supplement can belong to it.
        found.add(new Block(
                Block.Content.CONVERTED_VOICES, false, data[start + 2] & 0x0F, Block.NO_HALF, start, index, 1));
        found.count("Volca FM2 program");
        if (program.length < PROGRAM_LENGTH) {
            found.tally("lost the Volca's own settings, which are cut off, of", index);
            return;
        }
        if (!Bytes.has(program, KNOBS, KNOBS_AT_REST)) {
            found.tally("passed over the Volca's attack and decay knobs in", index);
        }
        if (program[OCTAVE] != MIDDLE_OCTAVE) {
            found.tally("passed over the octave of the Volca's keyboard in", index);
        }
        int switches = 0;
        for (int bit = 0; bit < Patch.OPERATORS; bit++) {
            switches |= program[SWITCHES + bit] == 0 ? 0 : 1 << bit;
        }
        edits.switchOperators(index, switches);
    }

    /** Korg sends each seven bytes after one that holds their top bits. */
    private static byte[] unpacked(byte[] data, int from, int to) {
        int sent = Math.max(0, to - from);
        byte[] bytes = new byte[Math.min(PROGRAM_LENGTH, sent - (sent + 7) / 8)];
        for (int i = 0; i < bytes.length; i++) {
            int group = from + i / 7 * 8;
            bytes[i] = (byte) (data[group + 1 + i % 7] | (data[group] >> (i % 7) & 1) << 7);
        }
        return bytes;
    }
}
