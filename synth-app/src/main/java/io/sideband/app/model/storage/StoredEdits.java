package io.sideband.app.model.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.model.editing.BankOrigin;
import io.sideband.app.model.editing.PartState;
import io.sideband.app.model.editing.VariationEditor;
import io.sideband.app.model.editing.Workspace;
import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The content of edits.json: the instrument as it was left, and all that has not been saved elsewhere. */
public record StoredEdits(
        Workspace workspace,
        @Nullable Path bankFile,
        Bank savedBank,
        int part,
        List<Patch> drafts,
        List<Patch> morphEnds,
        int morphPosition) {
    static StoredEdits read(JsonNode root) {
        JsonNode file = root.path("bankFile");
        Path bankFile = file.isTextual() ? Path.of(file.asText()) : null;
        Bank saved = new Bank(StoredValues.patches(root.path("savedBank")));
        Bank bank = root.has("bank") ? new Bank(StoredValues.patches(root.path("bank"))) : saved;
        List<PartState> parts = StoredValues.list(root.path("parts"), part -> readPart(part, bank));
        List<Patch> morphEnds = StoredValues.patches(root.path("morphEnds"));
        StoredValues.require(parts.size() == Controls.PARTS && morphEnds.size() == 2);
        Workspace workspace = new Workspace(
                parts,
                bank,
                new BankOrigin(bankFile, saved),
                root.has("tuning") ? readTuning(root.path("tuning")) : Tuning.DX7,
                StoredValues.text(root.path("tuningName")),
                new MpeZones(
                        StoredValues.number(root.path("mpeLower"), 0, 15),
                        StoredValues.number(root.path("mpeUpper"), 0, 15)));
        return new StoredEdits(
                workspace,
                bankFile,
                saved,
                StoredValues.number(root.path("part"), 0, Controls.PARTS - 1),
                StoredValues.patches(root.path("drafts")),
                morphEnds,
                StoredValues.number(root.path("morphPosition"), 0, VariationEditor.FULL));
    }

    void write(ObjectNode root) {
        root.put("part", part);
        ArrayNode parts = root.putArray("parts");
        workspace.parts().forEach(state -> writePart(parts.addObject(), state));
        if (bankFile != null) {
            root.put("bankFile", bankFile.toAbsolutePath().toString());
        }
        StoredValues.put(root, "savedBank", savedBank.patches());
        if (!workspace.bank().equals(savedBank)) {
            StoredValues.put(root, "bank", workspace.bank().patches());
        }
        root.put("tuningName", workspace.tuningName());
        if (!workspace.tuning().isDx7()) {
            // A silent key's NaN is written as text.
            ArrayNode pitches = root.putArray("tuning");
            IntStream.range(0, Tuning.KEYS)
                    .forEach(key -> pitches.add(workspace.tuning().pitch(key)));
        }
        root.put("mpeLower", workspace.zones().lower())
                .put("mpeUpper", workspace.zones().upper());
        StoredValues.put(root, "morphEnds", morphEnds);
        root.put("morphPosition", morphPosition);
        StoredValues.put(root, "drafts", drafts);
    }

    private static PartState readPart(JsonNode node, Bank bank) {
        Patch patch = StoredValues.patch(node.path("patch"));
        PartSettings settings = PartSettings.DEFAULT;
        for (Setting setting : Setting.values()) {
            JsonNode value = node.path("settings").path(setting.key());
            if (!value.isMissingNode()) {
                settings = settings.with(setting, StoredValues.number(value, setting.minimum(), setting.maximum()));
            }
        }
        return new PartState(
                patch,
                node.has("original") ? StoredValues.patch(node.path("original")) : patch,
                StoredValues.number(
                        node.path("slot"), PartState.NO_SLOT, bank.patches().size() - 1),
                settings,
                Controls.ALL_OPERATORS);
    }

    private static void writePart(ObjectNode node, PartState part) {
        node.put("patch", StoredValues.text(part.patch())).put("slot", part.slot());
        if (part.isEdited()) {
            node.put("original", StoredValues.text(part.original()));
        }
        ObjectNode settings = node.putObject("settings");
        for (Setting setting : Setting.values()) {
            if (part.settings().get(setting) != setting.initial()) {
                settings.put(setting.key(), part.settings().get(setting));
            }
        }
    }

    private static Tuning readTuning(JsonNode node) {
        List<Double> pitches = StoredValues.list(node, pitch -> Double.parseDouble(pitch.asText()));
        StoredValues.require(pitches.size() == Tuning.KEYS);
        return Tuning.of(pitches::get);
    }
}
