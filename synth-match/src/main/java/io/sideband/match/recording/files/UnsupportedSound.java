package io.sideband.match.recording.files;

import java.io.IOException;

/** A file that may well be whole, but holds what no decoder here reads. */
final class UnsupportedSound extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the words that follow "is a WAV file", such as " with 65 channels". */
    UnsupportedSound(String detail) {
        super(detail);
    }
}
