package io.sideband.app.device.audio;

import io.sideband.live.output.AudioStream;
import io.sideband.live.output.SoundSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lwjgl.system.MemoryUtil;

/** An open device whose own thread asks for interleaved stereo floats. */
abstract sealed class CallbackStream implements AudioStream permits PipeWireStream, SdlStream {
    static final int CHANNELS = 2;
    static final int FRAME_BYTES = CHANNELS * Float.BYTES;

    /** A longer request is rendered in pieces. */
    static final int LONGEST_PIECE_FRAMES = 1024;

    private final float[] left = new float[LONGEST_PIECE_FRAMES];
    private final float[] right = new float[LONGEST_PIECE_FRAMES];

    /** Returns devices by the names that people know them by. Twins are told apart by "#2" and so on. */
    static <T> Map<String, T> byName(List<T> devices, Function<T, String> names) {
        Map<String, T> named = new LinkedHashMap<>();
        for (T device : devices) {
            String plain = names.apply(device);
            String name = plain;
            for (int twin = 2; named.containsKey(name); twin++) {
                name = plain + " #" + twin;
            }
            named.put(name, device);
        }
        return named;
    }

    abstract CallbackClock clock();

    /** Returns the driver and the device that play now. The default output moves when the system's choice does. */
    abstract String place();

    /** Returns the buffer that was asked for. The device may have taken another. */
    abstract int askedFrames();

    /** Returns the buffer for a device of which nothing is known yet. */
    abstract int firstFrames();

    @Override
    public final long dropouts() {
        return clock().dropouts();
    }

    /** Renders the piece of a block that follows those that are done, to an address. Returns its frames. */
    final int renderPiece(SoundSource source, int frames, int done, long startNanos, long address) {
        int count = Math.min(LONGEST_PIECE_FRAMES, frames - done);
        source.render(left, right, count, startNanos + (long) (done * 1e9 / sampleRate()));
        for (int i = 0; i < count; i++) {
            MemoryUtil.memPutFloat(address + (long) i * FRAME_BYTES, left[i]);
            MemoryUtil.memPutFloat(address + (long) i * FRAME_BYTES + Float.BYTES, right[i]);
        }
        return count;
    }
}
