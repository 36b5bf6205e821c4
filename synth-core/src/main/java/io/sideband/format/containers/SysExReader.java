package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.Plausibility;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.fouroperator.FourOperatorVoice;
import io.sideband.format.input.Bytes;
import io.sideband.format.performances.DumpedPerformances;
import io.sideband.format.sysex.Block;
import io.sideband.format.sysex.SysExNames;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Finds every voice dump in a run of SysEx messages, whatever lies between them. Dumps are read by their length, since
 * counts are often wrong and damaged data holds F0 and F7.
 */
final class SysExReader {
    private static final int START = 0xF0;
    private static final int END = 0xF7;

    /** What some librarians write for a bank's 4,096 bytes: the count in hexadecimal, not in 7-bit bytes. */
    private static final int MISWRITTEN_COUNT = 0x10 << 7;

    /** A count has 14 bits, which 128 voices overflow. */
    private static final int COUNT_MASK = 0x3FFF;

    /** A Volca FM's voice has one byte more than a DX7's: the operators' switches. */
    private static final int VOLCA_LENGTH = 156;

    private final byte[] data;
    private final FoundPatches found;
    private final Set<String> others = new LinkedHashSet<>();
    private final VoiceEdits edits;
    private int otherBytes;
    private int half = Block.NO_HALF;

    /** The offset of the TX81Z additions that wait for their voice, or -1. */
    private int additions = -1;

    private SysExReader(byte[] data, FoundPatches found) {
        this.data = data;
        this.found = found;
        edits = new VoiceEdits(found);
    }

    static void read(byte[] data, FoundPatches found) {
        SysExReader reader = new SysExReader(data, found);
        int position = 0;
        int outside = 0;
        while (position < data.length) {
            if (reader.at(position) == START) {
                position = reader.readMessage(position);
            } else {
                outside += reader.at(position++) == END ? 0 : 1;
            }
        }
        reader.dropAdditions();
        new Dx7IIAdditions(data, found).apply();
        reader.edits.apply();
        if (outside > 0 && found.hasPatches()) {
            found.warn("ignored " + FoundPatches.bytesInWords(outside) + " outside the SysEx messages");
        }
        // Any large file has a few runs that look like SysEx by chance.
        if (2 * reader.otherBytes >= data.length) {
            for (String other : reader.others) {
                found.passedOver(other);
            }
        }
    }

    /** A message that was cut out of a MIDI file still has its length, in two bytes, between the F0 and the maker. */
    static int makerOf(byte[] data, int start) {
        boolean lengthPrefix = Bytes.at(data, start + 1) >= 0x80
                && Bytes.at(data, start + 2) < 0x80
                && Bytes.at(data, start + 3) == BulkDump.YAMAHA;
        return start + (lengthPrefix ? 3 : 1);
    }

    /** Returns whether a whole message holds no voices, but bears on those of another. */
    static boolean isAddition(byte[] message, int maker) {
        int end = message.length - 1;
        return Dx7IIAdditions.halfSelected(message, maker).isPresent()
                || Dx7IIAdditions.blockAt(message, 0, maker, end, Block.NO_HALF).isPresent()
                || DumpedPerformances.isOne(message, maker)
                || isTx81zAdditions(message, maker, end);
    }

    private static boolean isTx81zAdditions(byte[] data, int maker, int end) {
        int name = maker + BulkDump.HEADER_LENGTH - 1;
        return Bytes.has(data, name, FourOperatorVoice.ADDITIONS_NAME)
                && end >= name + FourOperatorVoice.ADDITIONS_NAME.length() + FourOperatorVoice.ADDITIONS_LENGTH;
    }

    /** Returns where to go on reading. */
    private int readMessage(int start) {
        int maker = makerOf(data, start);
        Optional<Dump> dump = Dump.at(data, maker);
        if (dump.isPresent() && isCredible(dump.get(), start, maker)) {
            if (maker > start + 1) {
                found.warn("skipped a MIDI file's length field in the header");
            }
            return readDump(dump.get(), start, maker + BulkDump.HEADER_LENGTH - 1);
        }
        int endOfFb01 = Fb01Reader.readMessage(data, start, maker, found);
        if (endOfFb01 > maker) {
            // The rest of a packet that was cut off belongs to the message.
            return firstStatusByte(endOfFb01);
        }
        int end = firstStatusByte(maker);
        if (VolcaFm2Reader.isProgram(data, maker)) {
            VolcaFm2Reader.read(data, start, end, found, edits);
        } else if (end > maker && (at(end) == END || start == 0 || at(start - 1) == END)) {
            others.add(SysExNames.describe(data, maker));
            otherBytes += end + 1 - start;
            readOther(start, maker, end);
        }
        return end;
    }

    /** Gives a message that holds no voices to the reader of its kind, or notes that it is left out. */
    private void readOther(int start, int maker, int end) {
        half = Dx7IIAdditions.halfSelected(data, maker).orElse(half);
        Optional<Block> addition = Dx7IIAdditions.blockAt(data, start, maker, end, half);
        if (addition.isPresent()) {
            found.add(addition.get());
        } else if (isTx81zAdditions(data, maker, end)) {
            dropAdditions();
            additions = maker + BulkDump.HEADER_LENGTH - 1 + FourOperatorVoice.ADDITIONS_NAME.length();
        } else if (VoiceEdits.isEdit(data, maker)) {
            edits.add(data, maker);
        } else if (!found.dumped.add(data, maker, end)) {
            SysExNames.audible(data, maker).ifPresent(found::leftOut);
        }
    }

    private void dropAdditions() {
        if (additions >= 0) {
            found.leftOut("TX81Z additions to a voice that is not in the file");
        }
        additions = -1;
    }

    /** Four bytes of header turn up by chance, so two more signs must agree. */
    private boolean isCredible(Dump dump, int start, int maker) {
        int content = maker + BulkDump.HEADER_LENGTH - 1;
        int count = count(content);
        int signs = start == 0 || at(start - 1) == END ? 1 : 0;
        signs += count == dump.dataLength() || (dump.voices > 1 && count == MISWRITTEN_COUNT) ? 1 : 0;
        signs += endsAt(content + dump.dataLength()) || isVolca(dump, content) ? 1 : 0;
        signs += endsAsCounted(dump, content) ? 2 : 0;
        if (signs == 1 && dump.isDx7()) {
            return Plausibility.isVoice(dump == Dump.DX7_VOICE ? VoiceBytes.SINGLE : VoiceBytes.PACKED, data, content);
        }
        return signs >= 2;
    }

    private int readDump(Dump dump, int start, int content) {
        int end = endOfData(dump, content);
        int voices = Math.max(0, end - content) / dump.voiceLength;
        String which = found.hasPatches() ? "the " + dump.kind + " from patch " + (found.patchCount() + 1) : "the dump";
        if (voices == 0) {
            found.warn("a " + dump.kind + " is cut off before its first whole voice");
            found.passedOver("the cut-off start of a " + dump.kind);
            return Math.max(end, start + 1);
        }
        Block.Content kind = dump.isDx7() ? Block.Content.DX7_VOICES : Block.Content.CONVERTED_VOICES;
        int device = at(makerOf(data, start) + 1);
        Block block = new Block(kind, dump.voices > 1, device, half, start, found.patchCount(), voices);
        for (int voice = 0; voice < voices; voice++) {
            addVoice(dump, content + voice * dump.voiceLength);
        }
        dropAdditions();
        found.add(block);
        edits.follow(block);
        found.count(dump.kind);
        boolean checked = at(end + 1) == END && BulkDump.isChecked(data, content, end - content);
        if (isVolca(dump, content)) {
            readSwitches(which, content, block.first());
        } else if (voices < dump.voices && !checked && !endsAsCounted(dump, content)) {
            found.warn(which + " is cut short: kept " + voices + " of " + dump.voices + " voices");
        } else {
            checkFraming(which, content, end);
        }
        if (dump.isDx7() && start == 0 && voices <= dump.voices && data.length <= end + 2) {
            found.markPlainDump();
        }
        boolean hasChecksum = at(end + 1) == END || at(end) != START;
        return hasChecksum ? end + 1 : end;
    }

    private void addVoice(Dump dump, int offset) {
        switch (dump) {
            case DX7_VOICE -> found.add(VoiceBytes.SINGLE, data, offset);
            case DX7_BANK -> found.add(VoiceBytes.PACKED, data, offset);
            case FOUR_OPERATOR_VOICE -> {
                found.add(FourOperatorVoice.readSingle(data, offset, additions));
                additions = -1;
            }
            case FOUR_OPERATOR_BANK -> found.add(FourOperatorVoice.readPacked(data, offset));
        }
    }

    /** Returns the offset after the dump's last data byte. */
    private int endOfData(Dump dump, int content) {
        if (isVolca(dump, content)) {
            return content + VOLCA_LENGTH;
        }
        if (endsAsCounted(dump, content)) {
            return content + count(content);
        }
        int expected = content + dump.dataLength();
        int status = firstStatusByte(content);
        boolean wholeVoices = at(status) == END && (status - 1 - content) % dump.voiceLength == 0;
        if (wholeVoices && dump.voices > 1 && (status > expected || !endsAt(expected))) {
            // A bank of other than 32 voices.
            return status - 1;
        }
        boolean ends = endsAt(expected);
        for (int i = status; i < Math.min(expected, data.length); i++) {
            boolean nextMessage = at(i) == START && at(i + 1) == BulkDump.YAMAHA && at(i + 2) < 0x30;
            if (nextMessage
                    && (!ends || at(i - 1) == END || Dump.at(data, i + 1).isPresent())) {
                return at(i - 1) == END ? i - 1 : i;
            }
            if (at(i) == END && !ends && Plausibility.isBlank(data, i + 1, Math.min(expected, data.length) - i - 1)) {
                return i;
            }
        }
        return Math.min(expected, data.length);
    }

    /** Returns whether it is a bank of as many voices as its count says, however many. */
    private boolean endsAsCounted(Dump dump, int content) {
        int count = count(content);
        return dump.voices > 1
                && count > 0
                && count % dump.voiceLength == 0
                && endsAt(content + count)
                && firstStatusByte(content) >= content + count;
    }

    private boolean isVolca(Dump dump, int content) {
        int switches = content + VOLCA_LENGTH - 1;
        return dump == Dump.DX7_VOICE
                && firstStatusByte(content) > switches
                && (at(switches + 1) == END ? count(content) == VOLCA_LENGTH : at(switches + 2) == END);
    }

    /** Editors differ on whether the count and the checksum cover the switches. */
    private void readSwitches(String which, int content, int patch) {
        int voiceLength = VOLCA_LENGTH - 1;
        int switches = at(content + voiceLength);
        int checksum = at(content + VOLCA_LENGTH);
        int voiceChecksum = BulkDump.checksum(data, content, voiceLength);
        if (checksum != END && checksum != voiceChecksum && !BulkDump.isChecked(data, content, VOLCA_LENGTH)) {
            // It may be a DX7's dump with a stray byte after its checksum.
            if (switches != voiceChecksum) {
                found.warn(which + " has a wrong checksum, so some values may be damaged");
            }
        } else if (switches != voiceChecksum && (switches & VoiceEdits.ALL_OPERATORS_ON) != 0) {
            // All off is an editor that only leaves room for the byte.
            edits.switchOperators(patch, switches);
        }
    }

    private void checkFraming(String which, int content, int end) {
        if (count(content) != ((end - content) & COUNT_MASK)) {
            found.warn(which + " has a wrong byte count");
        }
        if (at(end + 1) != END && (at(end) < 0 || at(end) == END || at(end) == START)) {
            found.warn(which + " has no checksum");
            return;
        }
        if (!BulkDump.isChecked(data, content, end - content)) {
            found.warn(which + " has a wrong checksum, so some values may be damaged");
        }
        if (at(end + 1) != END) {
            found.warn(which + " lacks its closing F7");
        }
    }

    /** Returns whether F7 follows data that ends here, with or without a checksum. */
    private boolean endsAt(int end) {
        return at(end + 1) == END || at(end) == END;
    }

    private int count(int content) {
        return at(content - 2) * 128 + at(content - 1);
    }

    private int firstStatusByte(int from) {
        int position = from;
        while (position < data.length && data[position] >= 0) {
            position++;
        }
        return position;
    }

    private int at(int index) {
        return Bytes.at(data, index);
    }
}
