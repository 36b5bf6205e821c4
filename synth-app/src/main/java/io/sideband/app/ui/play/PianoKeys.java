package io.sideband.app.ui.play;

import io.sideband.app.model.Keybed;
import io.sideband.app.model.Units;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.Tint;
import io.sideband.app.ui.kit.Widget;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleRole;

/** The on-screen keys. The lower down one is struck, the harder it plays. */
final class PianoKeys extends Widget {
    private static final int LOWEST = 24;
    private static final int HIGHEST = 108;
    private static final int WHITE_KEYS = 50;
    private static final double BLACK_LENGTH = 0.6;

    /** The middle of each key of an octave, in white keys. */
    private static final double[] MIDDLES = {0.5, 0.95, 1.5, 2.05, 2.5, 3.5, 3.92, 4.5, 5, 5.5, 6.08, 6.5};

    private final Keybed keybed;
    private final ComputerKeys computer;

    PianoKeys(Keybed keybed, ComputerKeys computer) {
        super("Keyboard", AccessibleRole.CANVAS);
        this.keybed = keybed;
        this.computer = computer;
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
                                key -> keybed.press(PianoKeys.this, key, (int)
                                        (40 + 87 * at.getY() / shape(key).getHeight())),
                                () -> keybed.release(PianoKeys.this));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                keybed.release(PianoKeys.this);
            }
        });
    }

    @Override
    protected Object shown() {
        return List.of(keybed.keysDown(), computer.lowestKey());
    }

    @Override
    protected String description() {
        return "The computer's keys from A to P play from " + Units.key(computer.lowestKey());
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        BitSet down = keybed.keysDown();
        for (boolean black : new boolean[] {false, true}) {
            for (int key : keys(black).toArray()) {
                Rectangle2D area = shape(key);
                Tint tint = down.get(key) ? Tint.ACCENT : black ? Tint.BLACK_KEY : Tint.WHITE_KEY;
                pen.fill(Pen.box(area.getX() + 0.5, -3, area.getWidth() - 1, area.getHeight() + 3, 2.5), tint);
                String letter = computer.letterOf(key);
                String label = letter.isEmpty() && key % 12 == 0 ? Units.key(key) : letter;
                Tint ink = down.get(key) ? Tint.CARD : black ? Tint.WHITE_KEY : Tint.BLACK_KEY;
                pen.centre(label, Pen.Type.SMALL, ink, area.getCenterX(), area.getMaxY() - 8, area.getWidth());
            }
        }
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
        int octave = (key - LOWEST) / 12;
        double middle = (7 * octave + MIDDLES[key % 12]) * white;
        double width = isBlack(key) ? 0.68 * white : white;
        return new Rectangle2D.Double(middle - width / 2, 0, width, height() * (isBlack(key) ? BLACK_LENGTH : 1));
    }
}
