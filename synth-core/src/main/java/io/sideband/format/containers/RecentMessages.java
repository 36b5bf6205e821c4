package io.sideband.format.containers;

import io.sideband.control.Tuning;
import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;
import io.sideband.format.performances.DumpedPerformances;
import io.sideband.format.performances.DumpedPerformances.Dumped;
import io.sideband.format.performances.Voices;
import io.sideband.format.sysex.Block;
import io.sideband.patch.Patch;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Keeps the last messages that can be parts of a dump, and reads them as the file that they would make. */
public final class RecentMessages {
    /** A DX7II's 64 voices with all their additions are 8 messages, of 43 kB. */
    private static final int MOST_MESSAGES = 24;

    private static final int MOST_BYTES = 1 << 16;

    public record VoiceDump(List<Patch> patches, boolean isBank, int device) {}

    private final Deque<byte[]> messages = new ArrayDeque<>();
    private Optional<Dumped> performances = Optional.empty();
    private Optional<Tuning> tuning = Optional.empty();

    /** Returns the dump that the message brings or adds to. */
    public Optional<VoiceDump> add(byte[] message) {
        performances = Optional.empty();
        tuning = Optional.empty();
        int maker = SysExReader.makerOf(message, 0);
        boolean isKnown = Bytes.at(message, maker) == BulkDump.YAMAHA || VolcaFm2Reader.isProgram(message, maker);
        if (Bytes.at(message, 0) != 0xF0 || !isKnown) {
            return Optional.empty();
        }
        Optional<Dump> dump = Dump.at(message, maker);
        if (dump.isEmpty() && !SysExReader.isAddition(message, maker)) {
            return voicesIn(read(message), 0);
        }
        messages.add(message.clone());
        forgetTheOldest();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        messages.forEach(file::writeBytes);
        if (dump.isPresent() && !dump.get().isDx7()) {
            // Nothing follows a four-operator dump, and it is slow to convert again.
            messages.clear();
        }
        FoundPatches found = read(file.toByteArray());
        Optional<VoiceDump> voices = voicesIn(found, file.size() - message.length);
        DumpedPerformances alone = new DumpedPerformances();
        boolean isTaken = alone.add(message, maker, message.length - 1);
        tuning = alone.editedTuning();
        if (found.hasPerformances()
                && (isTaken || voices.filter(VoiceDump::isBank).isPresent())) {
            Voices latest = new VoiceSets(found).latest();
            performances = found.dumped.read(bank -> latest).stream()
                    .filter(each -> alone.hasPerformances() || each.isBank())
                    .reduce((earlier, later) -> later);
        }
        return voices.or(() -> mislabelledBank(message));
    }

    public Optional<Dumped> performances() {
        return performances;
    }

    public Optional<Tuning> tuning() {
        return tuning;
    }

    /** Stops at voices, since an addition that has lost its own would be given to the next. */
    private void forgetTheOldest() {
        boolean forgot = false;
        while (messages.size() > 1 && (isFull() || (forgot && !standsAlone(messages.getFirst())))) {
            messages.removeFirst();
            forgot = true;
        }
    }

    private boolean isFull() {
        return messages.size() > MOST_MESSAGES
                || messages.stream().mapToInt(each -> each.length).sum() > MOST_BYTES;
    }

    private static boolean standsAlone(byte[] message) {
        int maker = SysExReader.makerOf(message, 0);
        return Dump.at(message, maker).isPresent() || DumpedPerformances.isOne(message, maker);
    }

    private static FoundPatches read(byte[] file) {
        FoundPatches found = new FoundPatches();
        SysExReader.read(file, found);
        return found;
    }

    private static Optional<VoiceDump> voicesIn(FoundPatches found, int lastMessage) {
        return found.blocks().stream()
                .filter(block -> block.holdsVoices() && found.lastMessageOf(block) >= lastMessage)
                .findFirst()
                .map(voices -> new VoiceDump(withOtherHalf(voices, found), voices.isBank(), voices.device()));
    }

    /** A DX7II's voices 33 to 64 make one bank with the 1 to 32 that came just before them. */
    private static List<Patch> withOtherHalf(Block voices, FoundPatches found) {
        List<Block> banks = found.blocks().stream()
                .filter(block -> block.holdsVoices() && block.isBank())
                .toList();
        List<Patch> patches = new ArrayList<>(found.patchesOf(voices));
        int index = banks.indexOf(voices);
        if (index > 0 && voices.half() == 1 && banks.get(index - 1).half() == 0) {
            patches.addAll(0, found.patchesOf(banks.get(index - 1)));
        } else if (index >= 0
                && index + 1 < banks.size()
                && voices.half() == 0
                && banks.get(index + 1).half() == 1) {
            patches.addAll(found.patchesOf(banks.get(index + 1)));
        }
        return patches;
    }

    private static Optional<VoiceDump> mislabelledBank(byte[] message) {
        FoundPatches found = new FoundPatches();
        return message[3] == BulkDump.VOICE_FORMAT && HeaderlessReader.readBehindWrongHeader(message, found)
                ? Optional.of(new VoiceDump(found.toContents().patches(), true, message[2] & 0x0F))
                : Optional.empty();
    }
}
