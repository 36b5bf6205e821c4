package io.sideband.app.ui.mixer;

import io.sideband.app.model.controls.Units;
import io.sideband.app.model.editing.Additions;
import io.sideband.app.model.editing.Editor;
import io.sideband.app.model.editing.MixerEditor;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import io.sideband.control.Controls;
import io.sideband.control.PartRouting;
import io.sideband.control.Tuning;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleRole;

/** The notes that each part plays: keys from left to right and velocities upward, in a lane for each part. */
final class ZoneMap extends Widget {
    private static final double KEYS_HEIGHT = 26;
    private static final Set<Integer> BLACK_KEYS = Set.of(1, 3, 6, 8, 10);
    private static final double LEAST_LANE_HEIGHT = 15;

    private static final double TWO_LINES_HEIGHT = 44;
    private static final double GAP = 4;

    private final Editor editor;
    private final MixerEditor mixer;

    ZoneMap(Editor editor) {
        super("Zones", AccessibleRole.CANVAS);
        this.editor = editor;
        mixer = new MixerEditor(editor);
        setToolTipText("The keys and, upward, the velocities that each part plays. Click a part to edit it.");
        listen(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int lane = (int) (place(event).getY() / laneHeight());
                if (fits() && lane < parts().size()) {
                    editor.showPart(parts().get(lane));
                }
            }
        });
    }

    @Override
    protected Object shown() {
        return List.of(editor.workspace().mixer(), editor.partNumber(), description());
    }

    @Override
    protected String description() {
        return parts().stream().map(this::label).collect(Collectors.joining("; "));
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        if (!fits()) {
            return;
        }
        List<Integer> parts = parts();
        painter.fill(Painter.box(0, 0, width, height, 5), ThemeColour.WELL);
        drawKeys(painter, height - KEYS_HEIGHT);
        for (int lane = 0; lane < parts.size(); lane++) {
            drawZone(painter, parts.get(lane), lane * laneHeight() + GAP);
        }
    }

    private void drawKeys(Painter painter, double top) {
        painter.fill(Painter.box(x(0), top, x(Tuning.KEYS) - x(0), 13, 2), ThemeColour.WHITE_KEY);
        for (int key = 0; key < Tuning.KEYS; key++) {
            if (BLACK_KEYS.contains(key % 12)) {
                painter.fill(Painter.box(x(key) + 0.5, top, x(1) - x(0) - 1, 8, 0), ThemeColour.BLACK_KEY);
            }
            if (key % 12 == 0) {
                painter.stroke(Painter.path(x(key), GAP, x(key), top), ThemeColour.RAISED, 1);
                painter.left(Units.key(key), Painter.Type.SMALL, ThemeColour.MUTED, x(key), top + 20, 30);
            }
        }
    }

    private void drawZone(Painter painter, int part, double top) {
        PartRouting routing = mixer.routing(part);
        ThemeColour colour = part == editor.partNumber() ? ThemeColour.ACCENT : ThemeColour.MUTED;
        double left = x(routing.lowestKey());
        double wide = x(routing.highestKey() + 1) - left;
        double tall = laneHeight() - GAP;
        double perVelocity = tall / 127;
        painter.fill(
                Painter.box(
                        left,
                        top + (127 - routing.highestVelocity()) * perVelocity,
                        wide,
                        (routing.highestVelocity() - routing.lowestVelocity() + 1) * perVelocity,
                        4),
                colour.faded(0.22));
        painter.stroke(Painter.box(left, top, wide, tall, 4), colour.faded(0.7), 1);
        double x = left + wide / 2;
        double y = top + tall / 2;
        if (tall < TWO_LINES_HEIGHT) {
            write(painter, label(part), Painter.Type.LABEL, x, y);
        } else {
            write(painter, name(part), Painter.Type.LARGE, x, y - 9);
            write(painter, String.join("  ·  ", details(part)), Painter.Type.LABEL, x, y + 10);
        }
    }

    /** The text of a narrow zone at either end stays in view. */
    private void write(Painter painter, String text, Painter.Type type, double x, double y) {
        double half = Math.min(width(), painter.width(text, type) + 2 * GAP) / 2;
        painter.centre(text, type, ThemeColour.TEXT, Math.max(half, Math.min(width() - half, x)), y, width());
    }

    private String label(int part) {
        return name(part) + "  ·  " + String.join("  ·  ", details(part));
    }

    private String name(int part) {
        return (part + 1) + "  " + editor.workspace().part(part).patch().name();
    }

    private List<String> details(int part) {
        PartRouting routing = mixer.routing(part);
        return Stream.concat(
                        Stream.of(
                                routing.channel() == PartRouting.ALL_CHANNELS
                                        ? "all channels"
                                        : "channel " + mixer.channel(part).text(),
                                Units.key(routing.lowestKey()) + " to " + Units.key(routing.highestKey()),
                                "velocity " + routing.lowestVelocity() + " to " + routing.highestVelocity()),
                        Additions.besideTheStrip(editor.workspace(), part).stream())
                .toList();
    }

    private List<Integer> parts() {
        return IntStream.range(0, Controls.PARTS).filter(mixer::isInUse).boxed().toList();
    }

    /** Many strips leave no room for it. */
    private boolean fits() {
        return laneHeight() >= LEAST_LANE_HEIGHT;
    }

    private double laneHeight() {
        return (height() - KEYS_HEIGHT - GAP) / parts().size();
    }

    private double x(int key) {
        return GAP + (width() - 2 * GAP) * key / Tuning.KEYS;
    }
}
