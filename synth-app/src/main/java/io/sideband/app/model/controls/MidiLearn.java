package io.sideband.app.model.controls;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Ties MIDI controllers to the window's controls. */
public final class MidiLearn {
    private static final int CONTROL_CHANGE = 0xB0;
    private static final int FIRST_MODE_MESSAGE = 120;

    /** Bank select, data entry, the sustain pedal and parameter numbers keep their meaning. */
    private static final Set<Integer> RESERVED = Set.of(0, 6, 32, 38, 64, 98, 99, 100, 101);

    /** A knob, fader or button on a MIDI device. The channel is counted from 0. */
    public record Source(int channel, int controller) {
        public String label() {
            return "CC " + controller + ", channel " + (channel + 1);
        }
    }

    private final Executor modelThread;
    private final Runnable changed;
    private final Map<String, Control> controls = new HashMap<>();
    private final Map<Source, String> assignments = new ConcurrentHashMap<>();
    private final Map<Source, Integer> lastValues = new HashMap<>();
    private volatile @Nullable String learning;

    public MidiLearn(Executor modelThread, Runnable changed) {
        this.modelThread = modelThread;
        this.changed = changed;
    }

    /** Makes a control known, so that its stored assignment works. */
    public void offer(Control control) {
        controls.put(control.id(), control);
    }

    /** Gives the control to the next controller that moves. */
    public void learn(Control control) {
        offer(control);
        learning = control.id();
        changed.run();
    }

    public void cancel() {
        learning = null;
        changed.run();
    }

    /** Returns the id of the control that waits for a controller. */
    public Optional<String> learning() {
        return Optional.ofNullable(learning);
    }

    public Optional<Source> sourceOf(String id) {
        return assignments.entrySet().stream()
                .filter(assignment -> assignment.getValue().equals(id))
                .map(Map.Entry::getKey)
                .findAny();
    }

    /** Returns the id of the control that each controller moves, in order of channel and number. */
    public Map<Source, String> assignments() {
        Map<Source, String> sorted =
                new TreeMap<>(Comparator.comparingInt(Source::channel).thenComparingInt(Source::controller));
        sorted.putAll(assignments);
        return sorted;
    }

    /** Returns whether a controller is tied to a control that has not been offered. */
    public boolean awaitsControls() {
        return !controls.keySet().containsAll(assignments.values());
    }

    public String nameOf(String id) {
        Control control = controls.get(id);
        return control == null ? id : control.name();
    }

    public void forget(String id) {
        assignments.values().removeIf(id::equals);
        changed.run();
    }

    public void assign(Source source, String id) {
        assignments.put(source, id);
    }

    /** Takes these assignments in place of the present ones. */
    public void setAssignments(Map<Source, String> all) {
        if (!assignments.equals(all)) {
            assignments.putAll(all);
            assignments.keySet().retainAll(all.keySet());
            changed.run();
        }
    }

    /** Returns whether a MIDI message is meant for a control, and not for the instrument. Any thread may call. */
    public boolean takes(byte[] message) {
        if (message.length < 3 || (message[0] & 0xF0) != CONTROL_CHANGE || message[1] < 0 || message[2] < 0) {
            return false;
        }
        Source source = new Source(message[0] & 0x0F, message[1]);
        boolean free = source.controller() < FIRST_MODE_MESSAGE && !RESERVED.contains(source.controller());
        if (!free || (learning == null && !assignments.containsKey(source))) {
            return false;
        }
        int value = message[2];
        modelThread.execute(() -> move(source, value));
        return true;
    }

    private void move(Source source, int value) {
        String waiting = learning;
        Integer last = lastValues.put(source, value);
        if (waiting != null) {
            assignments.values().removeIf(waiting::equals);
            assign(source, waiting);
            cancel();
            return;
        }
        Control control = controls.get(assignments.getOrDefault(source, ""));
        if (control != null) {
            Control.Range range = control.range();
            int next = range.at(value / 127.0);
            // A button acts once as a knob passes the middle, not at every step beyond it.
            if (range.maximum() > 1 || last == null || range.at(last / 127.0) != next) {
                control.set(next);
            }
        }
    }
}
