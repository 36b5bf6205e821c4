package io.sideband.app.ui.play;

import io.sideband.app.model.WindowModel;
import io.sideband.app.model.controls.Control;
import io.sideband.app.model.controls.Units;
import io.sideband.app.model.playing.KeyboardState;
import io.sideband.app.ui.kit.Keys;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;

/** Plays the instrument from the computer's keys, wherever the focus is but in a text field or a menu. */
public final class ComputerKeys implements KeyEventDispatcher {
    /** A letter's key code is its capital. */
    private static final String NOTES = "AWSEDFTGYHUJKOLP";

    private static final String COMMANDS = "ZXCV";
    private static final int VELOCITY_STEP = 16;

    /** Some systems repeat a held key as a release and a press. A release counts once no press has followed it. */
    private static final int REPEAT_GAP_MILLIS = 20;

    private final Component window;
    private final KeyboardState keyboard;
    private final Control octave;
    private final Control velocity;
    private final Set<Integer> held = new HashSet<>();
    private final Map<Integer, Timer> releasing = new HashMap<>();

    public ComputerKeys(Component window, WindowModel model) {
        this.window = window;
        this.keyboard = model.keyboard();
        octave = model.preferences()
                .control("keys.octave", "Octave of the computer's keys", new Control.Range(2, 8, 5))
                .numbered(number -> Units.key(12 * number));
        velocity = model.preferences()
                .control("keys.velocity", "Velocity of the computer's keys", new Control.Range(1, 127, 100));
    }

    /** Lets go of every key, for when their releases will go elsewhere. */
    public void releaseAll() {
        List.copyOf(held).forEach(this::release);
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        int code = event.getKeyCode();
        if (event.getID() == KeyEvent.KEY_RELEASED && held.contains(code)) {
            Timer timer = releasing.computeIfAbsent(code, key -> new Timer(REPEAT_GAP_MILLIS, tick -> release(key)));
            timer.restart();
        }
        if (code == KeyEvent.VK_META) {
            // macOS reports no release of other keys while Command is down.
            releaseAll();
        }
        if (!isForPlaying(event)) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_TYPED) {
            // A list would jump to the patch that begins with this letter.
            return Character.isLetter(event.getKeyChar());
        }
        if (event.getID() != KeyEvent.KEY_PRESSED || (NOTES + COMMANDS).indexOf(code) < 0) {
            return false;
        }
        stopReleasing(code);
        if (held.add(code)) {
            press(code);
        }
        return true;
    }

    Control octave() {
        return octave;
    }

    Control velocity() {
        return velocity;
    }

    int lowestKey() {
        return 12 * octave.get();
    }

    /** Returns the letter that plays a key, or nothing. */
    String letterOf(int key) {
        int index = key - lowestKey();
        return index >= 0 && index < NOTES.length() ? NOTES.substring(index, index + 1) : "";
    }

    private boolean isForPlaying(KeyEvent event) {
        Component target = event.getComponent();
        return window.equals(SwingUtilities.getRoot(target))
                && !(target instanceof JTextComponent)
                && !Keys.isShortcut(event)
                && MenuSelectionManager.defaultManager().getSelectedPath().length == 0;
    }

    private void press(int code) {
        switch (code) {
            case KeyEvent.VK_Z -> octave.set(octave.get() - 1);
            case KeyEvent.VK_X -> octave.set(octave.get() + 1);
            case KeyEvent.VK_C -> velocity.set(velocity.get() - VELOCITY_STEP);
            case KeyEvent.VK_V -> velocity.set(velocity.get() + VELOCITY_STEP);
            default -> keyboard.press(code, lowestKey() + NOTES.indexOf(code), velocity.get());
        }
    }

    private void release(int code) {
        stopReleasing(code);
        held.remove(code);
        keyboard.release(code);
    }

    private void stopReleasing(int code) {
        Timer timer = releasing.remove(code);
        if (timer != null) {
            timer.stop();
        }
    }
}
