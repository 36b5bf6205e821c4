package io.sideband.format.containers;

import io.sideband.format.dx7.BulkDump;
import io.sideband.format.dx7.ParameterChange;
import io.sideband.format.input.Bytes;
import io.sideband.format.sysex.Block;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The parameter changes and operator switches that follow a single voice, which change it as they would over MIDI. */
final class VoiceEdits {
    static final int ALL_OPERATORS_ON = 0x3F;

    private static final String OPERATOR_SWITCHES = "\1\33";

    private record Edit(int patch, int group, int low, int value) {}

    private final FoundPatches found;
    private final Map<Integer, Integer> voiceByDevice = new HashMap<>();
    private final List<Edit> edits = new ArrayList<>();
    private final Map<Integer, Integer> switchesByPatch = new TreeMap<>();

    VoiceEdits(FoundPatches found) {
        this.found = found;
    }

    /** Returns whether the message changes a value of a voice, or switches its operators. */
    static boolean isEdit(byte[] data, int maker) {
        return Bytes.at(data, maker) == BulkDump.YAMAHA
                && Bytes.at(data, maker + 1) >> 4 == 1
                && Bytes.at(data, maker + 5) == 0xF7
                && (data[maker + 2] | data[maker + 3] | data[maker + 4]) >= 0
                && (Bytes.has(data, maker + 2, OPERATOR_SWITCHES)
                        || ParameterChange.applied(Patch.initial(), data[maker + 2], data[maker + 3], 0)
                                .isPresent());
    }

    /** Notes the voice that later changes for its device concern. */
    void follow(Block voices) {
        if (!voices.isBank()) {
            voiceByDevice.put(voices.device(), voices.first());
        }
    }

    /** Takes a message that {@link #isEdit}. */
    void add(byte[] data, int maker) {
        Integer patch = voiceByDevice.get(data[maker + 1] & 0x0F);
        boolean switches = Bytes.has(data, maker + 2, OPERATOR_SWITCHES);
        if (patch != null && switches) {
            switchOperators(patch, data[maker + 4]);
        } else if (patch != null) {
            edits.add(new Edit(patch, data[maker + 2], data[maker + 3], data[maker + 4]));
        } else if (!switches || (data[maker + 4] & ALL_OPERATORS_ON) != ALL_OPERATORS_ON) {
            found.leftOut((switches ? "operator switches" : "parameter changes") + " that follow no single voice");
        }
    }

    /** Operator 1 is bit 5. */
    void switchOperators(int patch, int switches) {
        switchesByPatch.put(patch, switches);
    }

    void apply() {
        for (Edit edit : edits) {
            Patch before = found.patch(edit.patch());
            Optional<Patch> after = ParameterChange.applied(before, edit.group(), edit.low(), edit.value());
            change(edit.patch(), after.orElse(before), "applied the parameter changes that follow");
        }
        // A patch has no switches, so it keeps the sound in its levels.
        switchesByPatch.forEach((index, switches) -> {
            Patch patch = found.patch(index);
            for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
                if ((switches >> (Patch.OPERATORS - operator) & 1) == 0) {
                    patch = patch.with(operator, Parameter.OUTPUT_LEVEL, 0).withoutScaling(operator);
                }
            }
            change(index, patch, "set the levels of operators that are switched off to 0 in");
        });
    }

    private void change(int index, Patch patch, String note) {
        if (!patch.equals(found.patch(index))) {
            found.replace(index, patch);
            found.tally(note, index);
        }
    }
}
