package io.sideband.app.ui.mixer;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.ui.kit.Cell;
import io.sideband.app.ui.kit.Knob;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.MixParameter;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPopupMenu;

/** A strip for each part in use, over the shown part's macros and the effects. */
public final class MixerPage extends Stack implements Refreshable {
    private final WindowModel model;
    private final MixerEditor mixer;
    private final List<Stack> strips = new ArrayList<>();

    public MixerPage(WindowModel model) {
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
                                .spring()
                                .fixed(
                                        PushButton.menu(
                                                model,
                                                "mixer.performance",
                                                "Performances",
                                                () -> "Performances",
                                                this::fillPerformances),
                                        120),
                        24)
                .space(2);
        for (int part = 0; part < Controls.PARTS; part++) {
            strips.add(strip(part));
            parts.fixed(strips.get(part), 21);
        }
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
        refresh();
    }

    @Override
    public void refresh() {
        for (int part = 0; part < Controls.PARTS; part++) {
            strips.get(part).setVisible(mixer.isInUse(part));
        }
    }

    private void fillPerformances(JPopupMenu menu) {
        BuiltInPerformances.all().forEach(each -> menu.add(each.name()).addActionListener(chosen -> mixer.play(each)));
    }

    private Stack strip(int part) {
        Editor editor = model.editor();
        int number = part + 1;
        Control show = Control.toggle(
                "mixer" + number + ".show",
                "Edit part " + number,
                () -> editor.partNumber() == part,
                on -> editor.showPart(part));
        return Stack.row(1)
                .fixed(
                        new PushButton(
                                        model,
                                        show,
                                        () -> number + "  "
                                                + editor.workspace()
                                                        .part(part)
                                                        .patch()
                                                        .name())
                                .in(Painter.Type.SMALL),
                        104)
                .share(new Cell(model, mixer.channel(part), "Ch"), 0.7)
                .rest(new Cell(model, mixer.lowestKey(part), "Keys"))
                .share(new Cell(model, mixer.highestKey(part), "to"), 0.8)
                .share(new Cell(model, mixer.lowestVelocity(part), "Vel"), 0.8)
                .share(new Cell(model, mixer.highestVelocity(part), "to"), 0.7)
                .rest(new Cell(model, mixer.shift(part), "Shift"))
                .share(cell(part, MixParameter.DETUNE, "Detune"), 1.2)
                .rest(cell(part, MixParameter.LEVEL, "Level"))
                .rest(cell(part, MixParameter.PAN, "Pan"))
                .share(cell(part, MixParameter.CUTOFF, "Cutoff"), 1.3)
                .rest(cell(part, MixParameter.RESONANCE, "Res"))
                .share(cell(part, MixParameter.CHORUS_SEND, "Chorus"), 1.1)
                .rest(cell(part, MixParameter.DELAY_SEND, "Delay"))
                .share(cell(part, MixParameter.REVERB_SEND, "Reverb"), 1.1)
                .fixed(new PushButton(model, mixer.of(part, MixParameter.MUTE), "Mute").in(Painter.Type.SMALL), 42)
                .fixed(
                        PushButton.action(
                                        model,
                                        "mixer" + number + ".reset",
                                        "Reset part " + number,
                                        "Reset",
                                        () -> mixer.reset(part))
                                .in(Painter.Type.SMALL)
                                .onlyIf(() -> mixer.isChanged(part)),
                        42);
    }

    private Stack macros() {
        Stack knobs = Stack.row(2);
        for (MixParameter macro : List.of(
                MixParameter.BRIGHTNESS, MixParameter.ATTACK, MixParameter.RELEASE, MixParameter.VELOCITY_FEEL)) {
            knobs.rest(new Knob(model, mixer.macro(macro).meaning(macro::unit), macro.label()));
        }
        return Stack.card("Macros of the shown part").rest(knobs);
    }

    private Cell cell(int part, MixParameter parameter, String label) {
        return new Cell(model, mixer.of(part, parameter), label);
    }

    private Knob knob(EffectParameter parameter, String label) {
        return new Knob(model, mixer.of(parameter).meaning(parameter::unit), label);
    }
}
