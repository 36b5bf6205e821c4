package io.sideband.live.session;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Adds a ready-made sound to the instrument's, for comparing the two. A new clip fades the old one out. */
final class ClipPlayer {
    private static final int FADE_FRAMES = 256;

    private final AtomicReference<float @Nullable []> next = new AtomicReference<>();
    private float[] clip = {};
    private int position;
    private int end;

    /** Any thread may call. */
    void play(float[] samples) {
        next.set(samples);
    }

    /** Only the thread that renders calls. */
    void addTo(float[] left, float[] right, int frames) {
        if (next.get() != null) {
            end = Math.min(end, position + FADE_FRAMES);
            float[] taken = position == end ? next.getAndSet(null) : null;
            if (taken != null) {
                clip = taken;
                position = 0;
                end = taken.length;
            }
        }
        for (int frame = 0; frame < frames && position < end; frame++, position++) {
            float sample = clip[position] * Math.min(FADE_FRAMES, end - position) / FADE_FRAMES;
            left[frame] += sample;
            right[frame] += sample;
        }
    }
}
