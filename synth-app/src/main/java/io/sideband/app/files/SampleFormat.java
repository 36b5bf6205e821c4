package io.sideband.app.files;

/** How a WAV file stores a sample. */
public enum SampleFormat {
    S16(2),
    S24(3),
    F32(4);

    final int bytes;

    SampleFormat(int bytes) {
        this.bytes = bytes;
    }

    /** Returns whether samples beyond ±1 cannot be stored. */
    public boolean isInteger() {
        return this != F32;
    }
}
