package io.sideband.live.output;

import java.io.IOException;

/** A place to which sound can go. It can be opened again after it was lost. */
public interface AudioOutput {
    String name();

    /**
     * Opens the output. The rate in Hz and the buffer are wishes, which it may overrule.
     *
     * @throws IOException with one line that names the cause and the remedy
     */
    AudioStream open(double sampleRate, int bufferFrames) throws IOException;
}
