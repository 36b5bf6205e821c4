package io.sideband.app.ui.sound;

import io.sideband.app.model.analysis.Analysis;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The wave, held still and scaled to fit. */
final class ScopeView extends Widget {
    /** Quieter waves than this are not magnified further, so that a note is seen to die away. */
    private static final double LEAST_PEAK = 0.04;

    private final Supplier<Analysis> analysis;

    ScopeView(Supplier<Analysis> analysis) {
        super("Scope", AccessibleRole.CANVAS);
        this.analysis = analysis;
    }

    @Override
    protected Object shown() {
        return analysis.get();
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        float[] wave = analysis.get().wave();
        double middle = height / 2;
        painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.WELL);
        painter.stroke(Painter.path(4, middle, width - 4, middle), ThemeColour.LINE, 0.8);
        if (wave.length < 2) {
            painter.centre("Play a note", Painter.Type.LABEL, ThemeColour.MUTED, width / 2, middle - 12, width);
            return;
        }
        double peak = IntStream.range(0, wave.length)
                .mapToDouble(i -> Math.abs(wave[i]))
                .reduce(LEAST_PEAK, Math::max);
        double gain = (middle - 6) / peak;
        double perSample = (width - 8) / (wave.length - 1);
        painter.stroke(
                Painter.graph(
                        4,
                        width - 4,
                        Math.max(0.5, perSample),
                        x -> middle - gain * wave[(int) Math.round((x - 4) / perSample)]),
                ThemeColour.ACCENT,
                1.3);
    }
}
