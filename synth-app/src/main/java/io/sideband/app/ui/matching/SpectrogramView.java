package io.sideband.app.ui.matching;

import io.sideband.app.theory.SpectrogramPlot;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import io.sideband.match.Spectrogram;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;

/** A spectrogram, in the shades of a reference; or a hint while there is none. */
final class SpectrogramView extends Widget {
    private final String hint;
    private final Supplier<Optional<Spectrogram>> shown;
    private final Supplier<Optional<Spectrogram>> reference;
    private Object plotted = List.of();
    private Optional<SpectrogramPlot> plot = Optional.empty();

    SpectrogramView(
            String name,
            String hint,
            Supplier<Optional<Spectrogram>> shown,
            Supplier<Optional<Spectrogram>> reference) {
        super(name, AccessibleRole.CANVAS);
        this.hint = hint;
        this.shown = shown;
        this.reference = reference;
    }

    @Override
    protected Object shown() {
        return List.of(shown.get(), reference.get());
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        if (!plotted.equals(shown())) {
            plotted = shown();
            plot = shown.get().flatMap(own -> reference.get().map(other -> new SpectrogramPlot(own, other)));
        }
        if (plot.isPresent()) {
            painter.lend(
                    Painter.Type.SMALL,
                    ThemeColour.MUTED,
                    pen -> plot.orElseThrow().paint(pen, new Rectangle((int) width, (int) height)));
        } else {
            painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.WELL);
            painter.centre(hint, Painter.Type.BODY, ThemeColour.MUTED, width / 2, height / 2, width);
        }
    }
}
