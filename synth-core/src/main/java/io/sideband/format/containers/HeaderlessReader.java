package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.Plausibility;
import io.sideband.format.dx7.Supplement;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.input.Bytes;
import io.sideband.patch.Bank;
import java.util.Arrays;

/** DX7 voices with no SysEx round them: memory images of librarians, and the DX7IIFD's disk files. */
final class HeaderlessReader {
    private static final int PACKED = VoiceBytes.PACKED.length();
    private static final int BANK_DUMP_LENGTH = 4104;
    private static final int DISK_VOICES_OFFSET = 0x2000;
    private static final int DISK_VOICES = 64;

    /** A disk file keeps each supplement in two pieces. Found in one real file, where all 64 agree with their voices. */
    private static final int DISK_HEADS_OFFSET = 0x1980;

    private static final int DISK_TAILS_OFFSET = 0x1740;
    private static final int HEAD_LENGTH = 26;

    /** Fewer voices than this are thin evidence, so they must be almost faultless and fill the file. */
    private static final int FEW_VOICES = 3;

    private HeaderlessReader() {}

    static void read(byte[] data, FoundPatches found) {
        if (isDiskFile(data)) {
            add(VoiceBytes.PACKED, data, DISK_VOICES_OFFSET, PACKED, DISK_VOICES, found);
            found.count("DX7IIFD disk file");
            addDiskSupplements(data, found);
            return;
        }
        boolean read = (isSpaced(data) && readSlots(VoiceBytes.PACKED, data, 0, 2 * PACKED, found))
                || readSlots(VoiceBytes.PACKED, data, 0, PACKED, found)
                || readSlots(VoiceBytes.SINGLE, data, 0, VoiceBytes.SINGLE.length(), found);
        // A header that names another kind of dump is believed, but some editors mark a bank as a single voice.
        if (!read && data.length > 3 && (found.others().isEmpty() || data[3] == BulkDump.VOICE_FORMAT)) {
            readBehindWrongHeader(data, found);
        }
    }

    /** Returns whether the data is a DX7's bank dump in all but its header. */
    static boolean readBehindWrongHeader(byte[] data, FoundPatches found) {
        boolean read = data.length == BANK_DUMP_LENGTH
                && readSlots(VoiceBytes.PACKED, data, BulkDump.HEADER_LENGTH, PACKED, found);
        if (read) {
            found.warn("the SysEx header is wrong, but a DX7 bank follows it");
        }
        return read;
    }

    private static void addDiskSupplements(byte[] data, FoundPatches found) {
        if (Plausibility.isBlank(data, DISK_TAILS_OFFSET, DISK_VOICES_OFFSET - DISK_TAILS_OFFSET)) {
            return;
        }
        Dx7IIAdditions additions = new Dx7IIAdditions(data, found);
        int tailLength = Supplement.PACKED.length() - HEAD_LENGTH;
        for (int slot = 0; slot < DISK_VOICES; slot++) {
            int head = DISK_HEADS_OFFSET + slot * HEAD_LENGTH;
            byte[] supplement = Arrays.copyOfRange(data, head, head + Supplement.PACKED.length());
            System.arraycopy(data, DISK_TAILS_OFFSET + slot * tailLength, supplement, HEAD_LENGTH, tailLength);
            additions.apply(slot, Supplement.PACKED, supplement, 0, -1);
        }
        found.dumped.addDiskFile(data);
    }

    private static boolean isDiskFile(byte[] data) {
        if (data.length < DISK_VOICES_OFFSET + DISK_VOICES * PACKED) {
            return false;
        }
        int voices = Plausibility.voices(VoiceBytes.PACKED, data, DISK_VOICES_OFFSET, PACKED, DISK_VOICES);
        int enough = Bytes.has(data, 0, "\252\0\0\377\377") ? 1 : DISK_VOICES / 4;
        return voices >= enough && Plausibility.voices(VoiceBytes.PACKED, data, 0, PACKED, DISK_VOICES) < FEW_VOICES;
    }

    /** A .bnk file has a voice every 256 bytes, with other data in between. */
    private static boolean isSpaced(byte[] data) {
        int pairs = data.length / (2 * PACKED);
        return Plausibility.voices(VoiceBytes.PACKED, data, PACKED, 2 * PACKED, pairs) == 0
                && Plausibility.voices(VoiceBytes.PACKED, data, 0, 2 * PACKED, pairs) >= FEW_VOICES;
    }

    /** Reads to the end of the last bank that has a voice. What follows is padding or, in a .tx7, function data. */
    private static boolean readSlots(VoiceBytes layout, byte[] data, int start, int stride, FoundPatches found) {
        int room = (data.length - start + stride - layout.length()) / stride;
        int slots = 0;
        for (int slot = 0; slot < Math.min(room, slots + 2 * Bank.DX7_SIZE); slot++) {
            int offset = start + slot * stride;
            if (Plausibility.isVoice(layout, data, offset) || Plausibility.isFiller(layout, data, offset)) {
                slots = Math.min(room, (slot / Bank.DX7_SIZE + 1) * Bank.DX7_SIZE);
            }
        }
        int voices = 0;
        int faults = 0;
        int strangers = 0;
        for (int offset = start; offset < start + slots * stride; offset += stride) {
            if (Plausibility.isVoice(layout, data, offset)) {
                voices++;
                faults += Plausibility.faults(layout, data, offset);
            } else if (!Plausibility.isBlank(data, offset, layout.length())
                    && !Plausibility.isFiller(layout, data, offset)) {
                strangers++;
            }
        }
        int end = Math.min(data.length, start + slots * stride);
        boolean onlyPaddingFollows = Plausibility.isBlank(data, end, data.length - end);
        boolean convincing = voices >= FEW_VOICES
                ? strangers <= 2 * voices
                : voices > 0 && strangers == 0 && faults <= voices && onlyPaddingFollows;
        if (!convincing) {
            return false;
        }
        add(layout, data, start, stride, slots, found);
        found.count(slots == 1 ? "headerless DX7 voice" : "headerless DX7 bank");
        if (end < data.length && start == 0) {
            found.warn("ignored " + FoundPatches.bytesInWords(data.length - end) + " after the last whole voice");
        }
        return true;
    }

    private static void add(VoiceBytes layout, byte[] data, int start, int stride, int slots, FoundPatches found) {
        for (int slot = 0; slot < slots; slot++) {
            found.add(layout, data, start + slot * stride);
        }
    }
}
