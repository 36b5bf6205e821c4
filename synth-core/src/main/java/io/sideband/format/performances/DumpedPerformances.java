package io.sideband.format.performances;

import io.sideband.control.Tuning;
import io.sideband.format.StoredPerformance;
import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import io.sideband.format.tunings.Dx7IITunings;
import io.sideband.patch.Bank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Collects the performances and tunings among a file's messages, and then gives the performances their voices. */
public final class DumpedPerformances {
    static final int FIRST_CARTRIDGE_TUNING = Dx7IITunings.PRESETS + 2;

    /** Stands for the number of the table that is being edited, which has none. */
    private static final int EDITED_TUNING = 0;

    // In a DX7IIFD's disk file. Found in one real file, whose names and equal table lie just so.
    private static final int DISK_TUNINGS_OFFSET = 0x0EE0;
    private static final int DISK_PERFORMANCES_OFFSET = 0x10E0;

    /**
     * One message's performances, with their voices.
     *
     * @param isFunctions whether they are a TX7's, which hold only settings
     */
    public record Dumped(List<StoredPerformance> performances, boolean isBank, boolean isFunctions, int device) {}

    private record Message(PerformanceDump dump, int device, List<byte[]> records, List<String> damage) {}

    private final List<Message> messages = new ArrayList<>();
    private final SortedMap<Integer, Tuning> tunings = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int count;

    /** Returns whether a message holds performances or tunings, given the offset of its maker's number. */
    public static boolean isOne(byte[] data, int maker) {
        return PerformanceDump.at(data, maker).isPresent();
    }

    /** Takes the message if it is of one of these kinds and has a whole record. Its data ends at a status byte. */
    public boolean add(byte[] data, int maker, int end) {
        PerformanceDump dump = PerformanceDump.at(data, maker).orElse(null);
        if (dump == null) {
            return false;
        }
        int first = maker + BulkDump.HEADER_LENGTH - 1 + dump.nameLength();
        int length = (dump.records - 1) * dump.stride() + dump.recordLength;
        // Damaged data may hold a status byte.
        int room = Bytes.at(data, end) != 0xF7 && Bytes.at(data, first + length + 1) == 0xF7 ? length : end - first;
        int whole = Math.min(dump.records, Math.max(0, room + dump.stride() - dump.recordLength) / dump.stride());
        if (whole == 0) {
            return false;
        }
        List<byte[]> records = records(data, first, dump, whole);
        List<String> damage = new ArrayList<>();
        // Sources differ on whether a cartridge has 63 tunings or 64.
        if (whole < dump.records - (dump == PerformanceDump.CARTRIDGE_TUNINGS ? 1 : 0)) {
            damage.add("the " + dump.content() + " are cut short: kept " + whole + " of " + dump.records);
        } else if (!isChecked(data, first, dump, whole)) {
            damage.add("the " + dump.content() + " have a wrong checksum, so some values may be damaged");
        }
        warnings.addAll(damage);
        if (dump.holdsTunings()) {
            int user = Dx7IITunings.PRESETS + (data[first - 1] & 1);
            addTunings(
                    records,
                    dump == PerformanceDump.TUNING ? EDITED_TUNING : dump.records > 1 ? FIRST_CARTRIDGE_TUNING : user);
        } else {
            add(new Message(dump, data[maker + 1], records, damage));
        }
        return true;
    }

    public void addDiskFile(byte[] data) {
        addTunings(records(data, DISK_TUNINGS_OFFSET, PerformanceDump.USER_TUNING, 2), Dx7IITunings.PRESETS);
        PerformanceDump dump = PerformanceDump.DX7II_BANK;
        add(new Message(dump, 0, records(data, DISK_PERFORMANCES_OFFSET, dump, dump.records), List.of()));
    }

    public boolean hasPerformances() {
        return !messages.isEmpty();
    }

    /** Returns what to call the performances. */
    public String content() {
        return String.join(
                " and ",
                messages.stream()
                        .map(message -> message.dump().content())
                        .distinct()
                        .toList());
    }

    public int banks() {
        return (int)
                messages.stream().filter(message -> message.dump().records > 1).count();
    }

    /** Returns the edit buffer's tuning, the user's two and the cartridge's, as far as there are any. */
    public List<Tuning> tunings() {
        return List.copyOf(tunings.values());
    }

    public Optional<Tuning> editedTuning() {
        return Optional.ofNullable(tunings.get(EDITED_TUNING));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns each message's performances, given the voices for each bank of them, counted from 0. */
    public List<Dumped> read(IntFunction<Voices> voicesOfBank) {
        List<Dumped> all = new ArrayList<>();
        int banks = 0;
        for (Message message : messages) {
            boolean isBank = message.dump().records > 1;
            Voices voices = voicesOfBank.apply(isBank ? banks++ : Math.max(0, banks - 1));
            List<Draft> drafts = drafts(message, tunings);
            int ownArea = mostUsedArea(drafts);
            List<StoredPerformance> performances =
                    drafts.stream().map(draft -> draft.finish(voices, ownArea)).toList();
            if (drafts.stream().anyMatch(draft -> draft.isOutOfRange)) {
                warnings.add(
                        "brought values into range in the " + message.dump().content());
            }
            all.add(new Dumped(performances, isBank, drafts.get(0).isFunctions, message.device()));
        }
        return all;
    }

    private void add(Message message) {
        count += message.records().size();
        if (count > Limits.PERFORMANCES) {
            warnings.add("passed over the performances beyond the limit of " + Limits.PERFORMANCES);
        } else {
            messages.add(message);
        }
    }

    private void addTunings(List<byte[]> records, int firstTable) {
        for (int i = 0; i < records.size(); i++) {
            Optional<Tuning> tuning = Dx7IITunings.read(records.get(i), 0);
            if (tuning.isPresent()) {
                tunings.put(firstTable + i, tuning.get());
            } else {
                warnings.add("passed over a microtuning that is blank or has pitches out of range");
            }
        }
    }

    private static List<Draft> drafts(Message message, Map<Integer, Tuning> tunings) {
        List<Draft> drafts = new ArrayList<>();
        for (byte[] bytes : message.records()) {
            Draft draft =
                    switch (message.dump()) {
                        case DX7II, DX7II_BANK -> Dx7IIPerformance.read(bytes, tunings);
                        case TX802, TX802_BANK -> Tx802Performance.read(bytes);
                        default -> FunctionData.read(bytes, drafts.size());
                    };
            // A TX7 has 32 voices, and fills the rest of its dump.
            if (drafts.size() == Bank.DX7_SIZE && drafts.get(0).isFunctions) {
                break;
            }
            draft.warnings.addAll(message.damage());
            drafts.add(draft);
        }
        return drafts;
    }

    /** That a file's voices are those which its performances name most, internal or cartridge, is a guess. */
    private static int mostUsedArea(List<Draft> drafts) {
        int[] uses = new int[4];
        drafts.forEach(draft -> draft.voices.forEach(voice -> uses[voice / Voices.AREA]++));
        return uses[1] > uses[0] ? 1 : 0;
    }

    private static List<byte[]> records(byte[] data, int first, PerformanceDump dump, int count) {
        List<byte[]> records = new ArrayList<>();
        for (int at = first; records.size() < count; at += dump.stride()) {
            byte[] bytes = Arrays.copyOfRange(data, at, at + dump.recordLength);
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (bytes[i] & 0x7F);
            }
            records.add(bytes);
        }
        return records;
    }

    private static boolean isChecked(byte[] data, int first, PerformanceDump dump, int records) {
        int blocks = dump.hasBlocks() ? records : 1;
        int length = dump.nameLength() + records / blocks * dump.recordLength;
        for (int block = 0; block < blocks; block++) {
            if (!BulkDump.isChecked(data, first - dump.nameLength() + block * dump.stride(), length)) {
                return false;
            }
        }
        return true;
    }
}
