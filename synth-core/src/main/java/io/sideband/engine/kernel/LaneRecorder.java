package io.sideband.engine.kernel;

/** Keeps each lane's sound apart, where a plain renderer mixes them; or passes over a stretch without computing it. */
public final class LaneRecorder extends SectionRenderer {
    private final float[][] tracks = new float[Section.LANES][0];
    private boolean recording;
    private int position;

    public LaneRecorder(Kernel kernel) {
        super(kernel, /* throughConverter= */ false, /* mayPack= */ false);
    }

    /** Names the array that takes a lane's samples. It is left as it is wherever the lane is closed. */
    public void setTrack(int lane, float[] track) {
        tracks[lane] = track;
    }

    /** Makes the next samples go to this place in the tracks. */
    public void recordAt(int place) {
        recording = true;
        position = place;
    }

    /** Makes the next samples pass unheard. Phases and gains move on, but feedback takes some samples to settle again. */
    public void pause() {
        recording = false;
    }

    @Override
    public void render(Section section, long lanes, Buses buses, int offset, int count) {
        if (recording) {
            renderGroups(section, lanes, count);
            position += count;
        } else {
            // The gains need nothing: each block's ramp starts from the last one's target.
            int[] phase = section.phase;
            int[] increment = section.increment;
            for (int at = 0; at < phase.length; at++) {
                phase[at] += increment[at] * count;
            }
        }
    }

    @Override
    void deliver(Section section, int lane, long lanes, float[] voices, int count) {
        int width = width();
        for (long left = lanes; left != 0; left &= left - 1) {
            int each = Long.numberOfTrailingZeros(left);
            float[] track = tracks[each];
            float gain = section.gain[Section.LEFT * Section.LANES + each];
            int from = each - lane;
            for (int to = position, end = position + count; to < end; to++, from += width) {
                track[to] = voices[from] * gain;
            }
        }
    }
}
