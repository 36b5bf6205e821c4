package io.sideband.app.ui.play;

import io.sideband.app.model.controls.Units;
import io.sideband.app.model.playing.KeyboardState;
import io.sideband.app.ui.kit.Painter;
import io.sideband.app.ui.kit.ThemeColour;
import io.sideband.app.ui.kit.Widget;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The on-screen keys. The lower down one is struck, the harder it plays. */
final class PianoKeys extends Widget {
    static final int LOWEST = 24;
    static final int HIGHEST = 108;
    private static final int WHITE_KEYS = 50;
    private static final double BLACK_LENGTH = 0.6;

    /** The middle of each key of an octave, in white keys. */
    private static final double[] MIDDLES = {0.5, 0.95, 1.5, 2.05, 2.5, 3.5, 3.92, 4.5, 5, 5.5, 6.08, 6.5};

    private final KeyboardState keyboard;
    private final ComputerKeys computer;
    private final Supplier<BitSet> songKeys;

    PianoKeys(KeyboardState keyboard, ComputerKeys computer, Supplier<BitSet> songKeys) {
        super("Keyboard", AccessibleRole.CANVAS);
        this.keyboard = keyboard;
        this.computer = computer;
        this.songKeys = songKeys;
        takeFocus();
        listen(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                requestFocusInWindow();
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                Point2D at = place(event);
                keysAt(at)
                        .findFirst()
                        .ifPresentOrElse(
                                key -> keyboard.press(PianoKeys.this, key, (int)
                                        (40 + 87 * at.getY() / shape(key).getHeight())),
                                () -> keyboard.release(PianoKeys.this));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                keyboard.release(PianoKeys.this);
            }
        });
    }

    @Override
    protected Object shown() {
        return List.of(keyboard.keysDown(), songKeys.get(), computer.lowestKey());
    }

    @Override
    protected String description() {
        return "The computer's keys from A to P play from " + Units.key(computer.lowestKey());
    }

    @Override
    protected void draw(Painter painter, double width, double height) {
        BitSet down = keyboard.keysDown();
        BitSet song = songKeys.get();
        for (boolean black : new boolean[] {false, true}) {
            for (int key : keys(black).toArray()) {
                Rectangle2D area = shape(key);
                ThemeColour colour = down.get(key)
                        ? ThemeColour.ACCENT
                        : song.get(key) ? ThemeColour.MODULATOR : black ? ThemeColour.BLACK_KEY : ThemeColour.WHITE_KEY;
                painter.fill(
                        Painter.box(area.getX() + 0.5, -3, area.getWidth() - 1, area.getHeight() + 3, 2.5), colour);
                String letter = computer.letterOf(key);
                String label = letter.isEmpty() && key % 12 == 0 ? Units.key(key) : letter;
                ThemeColour ink = down.get(key) || song.get(key)
                        ? ThemeColour.CARD
                        : black ? ThemeColour.WHITE_KEY : ThemeColour.BLACK_KEY;
                painter.centre(label, Painter.Type.SMALL, ink, area.getCenterX(), area.getMaxY() - 8, area.getWidth());
            }
        }
    }

    /** Returns where a key lies along the keys' far ends, from 0 to 1. One beyond the keyboard lies at its end. */
    static double edgeBelow(int key) {
        return key <= LOWEST
                ? 0
                : key > HIGHEST
                        ? 1
                        : (middleOf(key - 1) + middleOf(key) + (isBlack(key) ? -0.2 : isBlack(key - 1) ? 0.2 : 0))
                                / 2
                                / WHITE_KEYS;
    }

    private static double middleOf(int key) {
        int octave = (key - LOWEST) / 12;
        return 7 * octave + MIDDLES[key % 12];
    }

    private IntStream keysAt(Point2D at) {
        return IntStream.concat(keys(true), keys(false))
                .filter(key -> shape(key).contains(at));
    }

    private static IntStream keys(boolean black) {
        return IntStream.rangeClosed(LOWEST, HIGHEST).filter(key -> isBlack(key) == black);
    }

    private static boolean isBlack(int key) {
        return MIDDLES[key % 12] % 1 != 0.5;
    }

    private Rectangle2D shape(int key) {
        double white = width() / WHITE_KEYS;
        double middle = middleOf(key) * white;
        double width = isBlack(key) ? 0.68 * white : white;
        return new Rectangle2D.Double(middle - width / 2, 0, width, height() * (isBlack(key) ? BLACK_LENGTH : 1));
    }
}
