package io.sideband.engine.voices;

/** One change to the engine. It is made on any thread, and applied without allocating on the one that renders. */
@FunctionalInterface
public interface Command {
    void applyTo(ToneGenerator generator);
}
