package io.sideband.app.ui.mixer;

import io.sideband.app.files.Messages;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.ui.kit.Caption;
import io.sideband.app.ui.kit.Knob;
import io.sideband.app.ui.kit.Pages;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.MixParameter;
import java.util.List;
import java.util.stream.IntStream;

/** A strip for each part in use, over the shown part's macros and the effects. */
public final class MixerPage extends Stack {
    /** So many strips of knobs fit the smallest window. */
    private static final int MOST_TALL_STRIPS = 5;

    private final WindowModel model;
    private final MixerEditor mixer;

    /** {@code browse} shows the list of performances, and {@code save} keeps this one. */
    public MixerPage(WindowModel model, Runnable browse, Runnable save) {
        super(false, 6);
        this.model = model;
        mixer = new MixerEditor(model.editor());
        Stack parts = Stack.column(2).asCard(8);
        parts.fixed(
                        Stack.row(6)
                                .fixed(
                                        PushButton.action(
                                                        model,
                                                        "mixer.layer",
                                                        "Add a layer",
                                                        "Add a layer",
                                                        mixer::layer)
                                                .onlyIf(mixer::hasFreePart),
                                        100)
                                .fixed(
                                        PushButton.action(
                                                        model,
                                                        "mixer.split",
                                                        "Split the keys",
                                                        "Split the keys",
                                                        mixer::split)
                                                .onlyIf(mixer::canSplit),
                                        100)
                                .space(6)
                                .rest(new Caption(
                                        "Performance",
                                        () -> Messages.printable(
                                                model.performances().name()),
                                        Painter.Type.LARGE,
                                        ThemeColour.TEXT))
                                .fixed(
                                        PushButton.action(
                                                model,
                                                "mixer.performance",
                                                "Show the performances",
                                                "Performances",
                                                browse),
                                        100)
                                .fixed(
                                        PushButton.action(
                                                model, "performance.save", "Save the performance", "Save…", save),
                                        60),
                        24)
                .space(2);
        parts.rest(new Pages(
                        () -> IntStream.range(0, Controls.PARTS)
                                                .filter(mixer::isInUse)
                                                .count()
                                        > MOST_TALL_STRIPS
                                ? 1
                                : 0,
                        new Strips(model, true))
                .later(() -> new Strips(model, false)));
        rest(parts);
        fixed(
                Stack.row(6)
                        .share(macros(), 4)
                        .share(
                                Stack.card("Chorus")
                                        .rest(Stack.evenly(
                                                2,
                                                knob(EffectParameter.CHORUS_MIX, "Mix"),
                                                knob(EffectParameter.CHORUS_RATE, "Rate"),
                                                knob(EffectParameter.CHORUS_DEPTH, "Depth"))),
                                3)
                        .share(
                                Stack.card("Delay")
                                        .rest(Stack.evenly(
                                                2,
                                                knob(EffectParameter.DELAY_MIX, "Mix"),
                                                knob(EffectParameter.DELAY_SECONDS, "Time"),
                                                knob(EffectParameter.DELAY_FEEDBACK, "Feedback"),
                                                knob(EffectParameter.DELAY_CUTOFF, "Tone"),
                                                knob(EffectParameter.DELAY_PING_PONG, "Ping-pong"))),
                                5)
                        .share(
                                Stack.card("Reverb")
                                        .rest(Stack.evenly(
                                                2,
                                                knob(EffectParameter.REVERB_MIX, "Mix"),
                                                knob(EffectParameter.REVERB_SECONDS, "Time"),
                                                knob(EffectParameter.REVERB_DAMPING, "Damping"),
                                                knob(EffectParameter.REVERB_PREDELAY, "Pre-delay"))),
                                4),
                116);
    }

    private Stack macros() {
        Stack knobs = Stack.row(2);
        for (MixParameter macro : List.of(
                MixParameter.BRIGHTNESS, MixParameter.ATTACK, MixParameter.RELEASE, MixParameter.VELOCITY_FEEL)) {
            knobs.rest(new Knob(model, mixer.macro(macro).meaning(macro::unit), macro.label()));
        }
        return Stack.card("Macros of the shown part").rest(knobs);
    }

    private Knob knob(EffectParameter parameter, String label) {
        return new Knob(model, mixer.of(parameter).meaning(parameter::unit), label);
    }
}
