package io.sideband.live.output;

/** What an audio thread calls for its next block. */
@FunctionalInterface
public interface SoundSource {
    /**
     * Overwrites the first frames of the arrays with sound within ±1. It neither waits nor allocates.
     *
     * @param startNanos a message stamped with this time sounds at frame 0, and a later one that much later
     */
    void render(float[] left, float[] right, int frames, long startNanos);

    /** The same for a caller that need not keep time. It waits for the messages that have been sent, and plays every voice. */
    default void renderOffline(float[] left, float[] right, int frames, long startNanos) {
        render(left, right, frames, startNanos);
    }
}
