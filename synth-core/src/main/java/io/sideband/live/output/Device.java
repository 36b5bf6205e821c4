package io.sideband.live.output;

/** A buffer that is written to at one end and played at the other. Only {@link #close} may wait or allocate. */
public interface Device {
    /** Returns the size of the buffer. */
    int bufferFrames();

    /** Returns the frames that can be written now. */
    int room();

    /** Takes frames for which there is room, and returns false if the device is gone. */
    boolean write(float[] left, float[] right, int frames);

    void close();
}
