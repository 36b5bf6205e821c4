package io.sideband.live.output;

/** What an audio thread calls for its next block. It neither waits nor allocates. */
@FunctionalInterface
public interface SoundSource {
    /**
     * Overwrites the first frames of the arrays with sound within ±1.
     *
     * @param startNanos a message stamped with this time sounds at frame 0, and a later one that much later
     */
    void render(float[] left, float[] right, int frames, long startNanos);
}
