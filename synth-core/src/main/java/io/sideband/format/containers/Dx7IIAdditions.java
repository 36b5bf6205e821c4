package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.ScalingBytes;
import io.sideband.format.dx7.Supplement;
import io.sideband.format.input.Bytes;
import io.sideband.format.sysex.Block;
import io.sideband.format.sysex.Pairing;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the messages that a DX7II, DX7s or TX802 sends beside its voices, and gives the voices their extras. */
final class Dx7IIAdditions {
    /** From one voice's scaling to the next: the data, its checksum, and the next one's two-byte count. */
    private static final int SCALING_STRIDE = ScalingBytes.LENGTH + 3;

    private final byte[] data;
    private final FoundPatches found;

    Dx7IIAdditions(byte[] data, FoundPatches found) {
        this.data = data;
        this.found = found;
    }

    /** Returns the half of the memory that the message selects, if it is a bank select. */
    static OptionalInt halfSelected(byte[] data, int maker) {
        boolean selects = Bytes.at(data, maker) == BulkDump.YAMAHA
                && Bytes.at(data, maker + 1) >> 4 == 1
                && Bytes.has(data, maker + 2, "\31\115");
        return selects ? OptionalInt.of(Bytes.at(data, maker + 4) & 1) : OptionalInt.empty();
    }

    /** Returns the block that the message is, if it has a whole supplement or scaling before {@code end}. */
    static Optional<Block> blockAt(byte[] data, int start, int maker, int end, int half) {
        if (Bytes.at(data, maker) != BulkDump.YAMAHA || Bytes.at(data, maker + 1) >> 4 != 0) {
            return Optional.empty();
        }
        int format = Bytes.at(data, maker + 2);
        int device = Bytes.at(data, maker + 1);
        int content = maker + BulkDump.HEADER_LENGTH - 1;
        boolean scales = format == BulkDump.NAMED_FORMAT;
        boolean isBank =
                scales ? Bytes.has(data, content, ScalingBytes.BANK_NAME) : format == Supplement.PACKED.format();
        if (!isBank
                && !(scales
                        ? Bytes.has(data, content, ScalingBytes.SINGLE_NAME)
                        : format == Supplement.SINGLE.format())) {
            return Optional.empty();
        }
        int records = scales
                ? (end - content + SCALING_STRIDE - ScalingBytes.LENGTH) / SCALING_STRIDE
                : (end - content) / layout(isBank).length();
        Block.Content kind = scales ? Block.Content.SCALINGS : Block.Content.SUPPLEMENTS;
        return Optional.of(new Block(
                        kind, isBank, device, half, start, content, Math.min(records, isBank ? Bank.DX7_SIZE : 1)))
                .filter(block -> block.count() > 0);
    }

    /** Gives all the voices that have been found their additions. */
    void apply() {
        List<Block> blocks = found.blocks();
        if (!found.hasPatches() || blocks.stream().allMatch(Block::holdsVoices)) {
            return;
        }
        Map<Block, Block> supplements = Pairing.of(blocks, Block.Content.SUPPLEMENTS, this::agreement);
        Map<Block, Block> scalings = Pairing.of(blocks, Block.Content.SCALINGS, (scaling, voices) -> 0);
        scalings.keySet().retainAll(supplements.keySet());
        for (Block voices : blocks) {
            Block supplement = supplements.get(voices);
            if (supplement != null) {
                apply(voices, supplement, scalings.get(voices));
            }
        }
        if (supplements.size() < count(blocks, Block.Content.SUPPLEMENTS)) {
            found.leftOut("DX7II additions to voices that are not in the file");
        }
        if (scalings.size() < count(blocks, Block.Content.SCALINGS)) {
            found.leftOut("DX7II fractional scaling with no supplement to switch it on");
        }
    }

    /** Gives one patch its supplement, and the scaling at an offset in the file unless that is negative. */
    void apply(int index, Supplement layout, byte[] supplement, int offset, int scaling) {
        Patch patch = layout.withValues(found.patch(index), supplement, offset);
        if (layout.isOutOfRange(supplement, offset)) {
            found.tally("brought a DX7II's additions into range in", index);
        }
        boolean agrees = layout.agreesWith(patch, supplement, offset);
        if (agrees) {
            patch = layout.withSensitivities(patch, supplement, offset);
        } else {
            found.tally("passed over DX7II amplitude sensitivities that contradict the voice's own in", index);
        }
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            if (layout.usesScaling(operator, supplement, offset) && scaling >= 0) {
                patch = patch.withScaling(operator, ScalingBytes.read(operator, data, scaling));
            } else if (layout.usesScaling(operator, supplement, offset) && agrees) {
                found.tally("the file lacks the fractional scaling, so ordinary scaling stands in, for", index);
            }
        }
        found.replace(index, patch);
    }

    private void apply(Block voices, Block supplement, @Nullable Block scaling) {
        Supplement layout = layout(voices.isBank());
        int count = Math.min(voices.count(), supplement.count());
        if (count < voices.count()) {
            found.warn("a DX7II supplement covers only " + count + " of " + voices.count() + " voices");
        } else {
            check(supplement.first(), supplement.count() * layout.length(), "a DX7II supplement");
        }
        found.completed(voices, supplement);
        for (int slot = 0; slot < count; slot++) {
            int table = -1;
            if (scaling != null && slot < scaling.count()) {
                table = scaling.first() + slot * SCALING_STRIDE;
                check(table, ScalingBytes.LENGTH, "a DX7II's fractional scaling");
                found.completed(voices, scaling);
            }
            apply(voices.first() + slot, layout, data, supplement.first() + slot * layout.length(), table);
        }
    }

    private void check(int offset, int length, String what) {
        if (Bytes.at(data, offset + length) != 0xF7 && !BulkDump.isChecked(data, offset, length)) {
            found.warn(what + " has a wrong checksum, so some values may be damaged");
        }
    }

    private int agreement(Block supplement, Block voices) {
        Supplement layout = layout(voices.isBank());
        return (int) IntStream.range(0, Math.min(voices.count(), supplement.count()))
                .filter(slot -> layout.agreesWith(
                        found.patch(voices.first() + slot), data, supplement.first() + slot * layout.length()))
                .count();
    }

    private static long count(List<Block> blocks, Block.Content kind) {
        return blocks.stream().filter(block -> block.content() == kind).count();
    }

    private static Supplement layout(boolean isBank) {
        return isBank ? Supplement.PACKED : Supplement.SINGLE;
    }
}
