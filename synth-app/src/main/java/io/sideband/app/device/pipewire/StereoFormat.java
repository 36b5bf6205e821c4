package io.sideband.app.device.pipewire;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Describes interleaved stereo floats as a "POD", which C programs build with macros. The numbers are from SPA's headers. */
final class StereoFormat {
    // Kinds of value.
    private static final int ID = 3;
    private static final int INT = 4;
    private static final int ARRAY = 13;
    private static final int OBJECT = 15;

    private static final int FORMAT_OBJECT = 0x40003;
    private static final int ENUM_FORMAT = 3;

    // Keys.
    private static final int MEDIA_TYPE = 1;
    private static final int MEDIA_SUBTYPE = 2;
    private static final int SAMPLE_FORMAT = 0x10001;
    private static final int RATE = 0x10003;
    private static final int CHANNELS = 0x10004;
    private static final int POSITIONS = 0x10005;

    // Their values.
    private static final int AUDIO = 1;
    private static final int RAW = 1;
    private static final int FLOAT_LITTLE_ENDIAN = 0x11B;
    private static final int FRONT_LEFT = 3;
    private static final int FRONT_RIGHT = 4;

    private StereoFormat() {}

    static int[] at(int rate) {
        return pod(
                OBJECT,
                join(
                        new int[] {FORMAT_OBJECT, ENUM_FORMAT},
                        property(MEDIA_TYPE, ID, AUDIO),
                        property(MEDIA_SUBTYPE, ID, RAW),
                        property(SAMPLE_FORMAT, ID, FLOAT_LITTLE_ENDIAN),
                        property(RATE, INT, rate),
                        property(CHANNELS, INT, 2),
                        property(POSITIONS, ARRAY, Integer.BYTES, ID, FRONT_LEFT, FRONT_RIGHT)));
    }

    /** A key, no flags, and a value. */
    private static int[] property(int key, int kind, int... body) {
        return join(new int[] {key, 0}, pod(kind, body));
    }

    /** The body's length in bytes, its kind, and the body, padded to eight bytes. */
    private static int[] pod(int kind, int[] body) {
        return join(new int[] {body.length * Integer.BYTES, kind}, body, new int[body.length % 2]);
    }

    private static int[] join(int[]... pieces) {
        return Arrays.stream(pieces).flatMapToInt(IntStream::of).toArray();
    }
}
