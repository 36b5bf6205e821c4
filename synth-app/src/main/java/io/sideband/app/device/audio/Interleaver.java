package io.sideband.app.device.audio;

import io.sideband.live.output.SoundSource;
import org.lwjgl.system.MemoryUtil;

/** Renders a source into native memory, as stereo floats. For the audio thread. */
final class Interleaver {
    static final int CHANNELS = 2;
    static final int FRAME_BYTES = CHANNELS * Float.BYTES;

    /** A longer block is rendered in pieces. */
    static final int LONGEST_PIECE_FRAMES = 1024;

    private final float[] left = new float[LONGEST_PIECE_FRAMES];
    private final float[] right = new float[LONGEST_PIECE_FRAMES];
    private final SoundSource source;
    private final int rate;

    Interleaver(SoundSource source, int rate) {
        this.source = source;
        this.rate = rate;
    }

    /** Renders the piece of a block that follows the frames that are done, and returns its length. */
    int renderPiece(int frames, int done, long startNanos, long address) {
        int count = Math.min(LONGEST_PIECE_FRAMES, frames - done);
        source.render(left, right, count, startNanos + (long) (done * 1e9 / rate));
        for (int i = 0; i < count; i++) {
            MemoryUtil.memPutFloat(address + (long) i * FRAME_BYTES, left[i]);
            MemoryUtil.memPutFloat(address + (long) i * FRAME_BYTES + Float.BYTES, right[i]);
        }
        return count;
    }
}
