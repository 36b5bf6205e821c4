package io.sideband.app.ui.sound;

import io.sideband.app.model.Analysis;
import io.sideband.app.model.Control;
import io.sideband.app.model.Editor;
import io.sideband.app.model.Explorer;
import io.sideband.app.model.Studio;
import io.sideband.app.ui.kit.Caption;
import io.sideband.app.ui.kit.Deck;
import io.sideband.app.ui.kit.Knob;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.PushButton;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Slider;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.Tint;
import io.sideband.app.ui.kit.Widget;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The page on which a patch is seen and edited. */
public final class SoundPage extends Stack {
    private static final double GAP = 6;

    private final Studio studio;
    private final List<OperatorCard> operators = new ArrayList<>();
    private final List<Widget> moving;
    private final AlgorithmView algorithm;
    private final AlgorithmGrid grid;
    private boolean choosing;

    public SoundPage(Studio studio, Supplier<Analysis> analysis) {
        super(false, GAP);
        this.studio = studio;
        moving = List.of(new SpectrumView(analysis), new ScopeView(analysis));
        algorithm = new AlgorithmView(studio, this::toggleGrid);
        grid = new AlgorithmGrid(studio, this::toggleGrid);
        Stack cards = Stack.row(GAP);
        for (int operator = 1; operator <= Patch.OPERATORS; operator++) {
            operators.add(new OperatorCard(studio, operator, analysis));
            cards.rest(operators.get(operator - 1));
        }
        Stack top = Stack.row(GAP)
                .fixed(algorithmCard(), 268)
                .share(Stack.row(0).asCard(6).rest(moving.get(0)), 3.7)
                .share(titled(heading("Scope"), moving.get(1)), 1);
        Stack bottom = Stack.row(GAP).share(pitchCard(), 1).share(lfoCard(), 1).share(exploreCard(), 1);
        share(top, 152);
        share(new Deck(() -> choosing ? 1 : 0, Stack.column(GAP).rest(cards).fixed(bottom, 82), grid), 418);
    }

    /** Follows a sounding note. */
    public void animate() {
        moving.forEach(Widget::refresh);
        operators.forEach(OperatorCard::animate);
    }

    private void toggleGrid() {
        choosing = !choosing;
        Refreshable.refreshAll(this);
        (choosing ? grid : algorithm).requestFocusInWindow();
    }

    private Stack algorithmCard() {
        Control number = studio.controls().of(Parameter.ALGORITHM);
        Control all = Control.toggle("view.algorithms", "Show all algorithms", () -> choosing, on -> toggleGrid());
        Stack heading = Stack.row(4)
                .rest(new Caption("Algorithm number", () -> "Algorithm " + number.text(), Pen.Type.HEADING, Tint.TEXT))
                .fixed(new PushButton(studio, all, "All 32").in(Pen.Type.SMALL), 46)
                .fixed(toggle(Parameter.OSCILLATOR_SYNC), 56);
        Stack knobs =
                Stack.column(2).rest(knob(Parameter.FEEDBACK, "Feedback")).rest(knob(Parameter.TRANSPOSE, "Transpose"));
        return titled(heading, Stack.row(4).rest(algorithm).fixed(knobs, 56));
    }

    private Stack pitchCard() {
        Supplier<Tint> tint = () -> Tint.ACCENT;
        Stack graph = Stack.column(4)
                .fixed(heading("Pitch envelope"), 18)
                .rest(new EnvelopeGraph(studio.editor(), 0, tint, () -> 0));
        return Stack.row(4)
                .asCard(6)
                .rest(graph)
                .fixed(Stack.column(0).space(14).rest(EnvelopeGraph.cells(studio, 0, tint)), 184);
    }

    private Stack lfoCard() {
        Stack wave = Stack.column(4)
                .fixed(Stack.row(0).rest(heading("LFO")).fixed(toggle(Parameter.LFO_SYNC), 56), 18)
                .rest(new LfoWave(studio));
        Stack knobs = Stack.evenly(
                0,
                knob(Parameter.LFO_SPEED, "Speed"),
                knob(Parameter.LFO_DELAY, "Delay"),
                knob(Parameter.LFO_PITCH_DEPTH, "Vibrato"),
                knob(Parameter.PITCH_SENSITIVITY, "Range"),
                knob(Parameter.LFO_AMPLITUDE_DEPTH, "Tremolo"));
        return Stack.row(4).asCard(6).share(wave, 1).share(knobs, 2.2);
    }

    private Stack exploreCard() {
        Explorer explorer = studio.explorer();
        Editor editor = studio.editor();
        Control amount = studio.preferences()
                .control("mutate.amount", "Mutation amount", new Control.Range(1, Explorer.FULL, 25));
        Control morph = Control.of(
                "morph",
                "Morph from A to B",
                new Control.Range(0, Explorer.FULL, 0),
                explorer::position,
                explorer::morphTo);
        Control setStart =
                Control.action("morph.a", "Take this patch as morph A", () -> explorer.setStart(editor.patch()));
        Control setEnd = Control.action("morph.b", "Take this patch as morph B", () -> explorer.setEnd(editor.patch()));
        Stack mutate = Stack.column(4)
                .fixed(heading("Mutate"), 18)
                .spring()
                .fixed(PushButton.action(studio, "mutate", "Mutate", "Mutate", () -> explorer.mutate(amount.get())), 24)
                .spring();
        Stack morphing = Stack.column(4)
                .fixed(
                        Stack.row(0)
                                .fixed(heading("Morph"), 48)
                                .rest(new Caption("A click takes the present patch", Pen.Type.SMALL, Tint.MUTED)),
                        18)
                .fixed(
                        Stack.evenly(
                                4,
                                new PushButton(
                                        studio,
                                        setStart,
                                        () -> "A  " + explorer.start().name()),
                                new PushButton(
                                        studio,
                                        setEnd,
                                        () -> "B  " + explorer.end().name())),
                        24)
                .rest(new Slider(studio, morph));
        return Stack.row(GAP)
                .fixed(
                        Stack.row(2)
                                .asCard(6)
                                .rest(mutate)
                                .fixed(new Knob(studio, amount.meaning(() -> amount.get() + " %"), "Amount"), 50),
                        126)
                .rest(morphing.asCard(6));
    }

    private static Stack titled(Component heading, Component content) {
        return Stack.column(4).asCard(6).fixed(heading, 18).rest(content);
    }

    private static Widget heading(String text) {
        return new Caption(text, Pen.Type.HEADING, Tint.TEXT);
    }

    private Widget toggle(Parameter sync) {
        return new PushButton(studio, studio.controls().of(sync), "Key sync").in(Pen.Type.SMALL);
    }

    private Widget knob(Parameter parameter, String label) {
        return new Knob(studio, studio.controls().of(parameter), label);
    }
}
