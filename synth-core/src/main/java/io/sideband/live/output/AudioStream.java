package io.sideband.live.output;

import java.io.IOException;

/** An open output, which has an audio thread. Any other thread may call. */
public interface AudioStream {
    /** Returns the rate in Hz. */
    double sampleRate();

    /** Returns the most frames between a message's arrival and its sound leaving the buffer. */
    int latencyFrames();

    /** Begins to take sound from the source. */
    void start(SoundSource source) throws IOException;

    /** Goes on with another buffer; or returns false, if it has to be opened again for that. */
    default boolean resize(int frames) {
        return false;
    }

    long dropouts();

    /** Returns whether the device has said that it is gone. One that merely hangs is found by its silence. */
    boolean isLost();

    /** Gives the device back. With a broken driver this may never return. */
    void close();
}
