package io.sideband.live.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Thins out a flood of controllers: of the values that one controller takes within 0.6 ms, only the last is
 * passed on. Nothing else is dropped, and nothing changes places.
 */
final class ControllerMerger {
    /** Less than a MIDI cable takes for two bytes, so that nothing which keeps to its pace is merged. */
    static final long WINDOW_NANOS = 600_000;

    private final Consumer<Request> next;
    private final Map<Integer, Request> held = new LinkedHashMap<>();
    private long deadline;

    ControllerMerger(Consumer<Request> next) {
        this.next = next;
    }

    void accept(Request request) {
        flushIfDue(request.nanos());
        int controller = request.controller();
        if (controller == Request.NO_CONTROLLER) {
            flush();
            next.accept(request);
            return;
        }
        if (held.isEmpty()) {
            deadline = request.nanos() + WINDOW_NANOS;
        }
        held.remove(controller);
        held.put(controller, request);
    }

    boolean isHolding() {
        return !held.isEmpty();
    }

    /** Returns when the values that are held back have to be passed on. */
    long deadline() {
        return deadline;
    }

    void flushIfDue(long nanos) {
        if (nanos - deadline >= 0) {
            flush();
        }
    }

    private void flush() {
        held.values().forEach(next);
        held.clear();
    }
}
