package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.Messages;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Figure;
import io.sideband.verify.Note;
import io.sideband.verify.RecordingVerdict;
import io.sideband.verify.Verdict.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Presents the verdict on a recording. */
public final class RecordingOutput {
    private RecordingOutput() {}

    /** Takes the recording's name, and the note that it was held to. */
    public static VerifyOutput of(String name, Note note, RecordingVerdict result) {
        String title = Messages.printable(name + " against " + note.patch().name() + " on key " + note.key());
        Status status = result.verdict().status();
        List<String> summary = new ArrayList<>();
        summary.add(title + ": " + (status == Status.FAILED ? Table.FAILED : PatchVerdicts.word(status)) + ".");
        result.verdict().outOfReach().ifPresent(why -> summary.add("  " + why.getMessage()));
        result.explanations().forEach(explanation -> summary.add("  " + explanation));
        if (status == Status.FAILED && hasFreeLfo(note.patch())) {
            summary.add("  the patch's LFO runs free, which alone may explain this; set its depths to 0 on both sides");
        }
        summary.add(String.format(
                Locale.ROOT,
                "Compared from %.2f to %.2f s, allowing for a gain of %s dB and a tuning of %s cents.",
                result.fromSeconds(),
                result.toSeconds(),
                Messages.decimals(result.gainDecibels(), 1),
                Messages.decimals(result.tuningCents(), 1)));
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("status", PatchVerdicts.word(status))
                .put("gainDecibels", result.gainDecibels())
                .put("tuningCents", result.tuningCents())
                .put("fromSeconds", result.fromSeconds())
                .put("toSeconds", result.toSeconds());
        result.explanations().forEach(json.putArray("explanations")::add);
        result.verdict().outOfReach().ifPresent(why -> PatchVerdicts.addObstacle(json, why));
        VerifyOutput.addChecks(json, result.verdict().checks());
        Figure figure = result.figure();
        List<Figure> figures = List.of(new Figure(title, figure.xLabel(), figure.yLabel(), figure.traces()));
        return new VerifyOutput(
                result.passed(), summary, VerifyOutput.table(result.verdict().checks()), json, () -> figures);
    }

    private static boolean hasFreeLfo(Patch patch) {
        return patch.get(Parameter.LFO_SYNC) == 0
                && patch.get(Parameter.LFO_PITCH_DEPTH) + patch.get(Parameter.LFO_AMPLITUDE_DEPTH) > 0;
    }
}
