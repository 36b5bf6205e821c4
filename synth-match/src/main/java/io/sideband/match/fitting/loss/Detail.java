package io.sideband.match.fitting.loss;

import io.sideband.control.SynthOptions;
import io.sideband.match.fitting.kernel.Kernel;
import io.sideband.match.fitting.loss.View.Plan;
import io.sideband.match.recording.note.Note;
import io.sideband.match.recording.note.NoteEvent;
import java.util.List;
import java.util.stream.Stream;

/** How closely a recording is compared: a set of views of it. Immutable, and shared by all threads. */
public final class Detail {
    static final Kernel KERNEL = Kernel.best();

    /** A window parts the harmonics if it holds so many cycles. */
    private static final double CYCLES = 5;

    /** While the structure is open, a partial that is still under the floor should show the way. */
    private static final float KNEE = 0.5f;

    private static final int SHORT = 512;
    private static final int MIDDLE = 2048;
    private static final int LONG = 8192;

    final List<View> views;
    final NoteEvent event;

    /** The first harmonic, or 0 if the note has none. */
    final double harmonicHz;

    private Detail(Note note, Plan... plans) {
        views = Stream.of(plans).map(plan -> new View(KERNEL, note, plan)).toList();
        event = note.event();
        harmonicHz = note.isHarmonic() ? event.hz() * note.lowestRatio() : 0;
    }

    /** Sixteen frames, just long enough to part the harmonics, at no higher a rate than the recording needs. */
    public static Detail coarse(Note note) {
        return new Detail(note, new Plan(window(note), 80, 16, stride(note, 4), KNEE));
    }

    /** A few frames at each of three resolutions. */
    public static Detail medium(Note note) {
        int stride = stride(note, 2);
        return new Detail(
                note,
                new Plan(SHORT, 24, 32, stride, 0),
                new Plan(MIDDLE, 60, 16, stride, 0),
                new Plan(LONG / 2, 108, 16, stride, 0));
    }

    /** Enough frames to measure nearly all that {@link #distance} does. */
    public static Detail fine(Note note) {
        return new Detail(
                note, new Plan(SHORT, 24, 128, 1, 0), new Plan(MIDDLE, 60, 48, 1, 0), new Plan(LONG, 108, 16, 1, 0));
    }

    /** All of the note, in frames that overlap by half. */
    public static Detail whole(Note note) {
        return new Detail(note, wholePlan(note, SHORT, 24), wholePlan(note, MIDDLE, 60), wholePlan(note, LONG, 108));
    }

    /** Returns how far a sound is from the recording, in decibels. */
    public double distance(float[] sound) {
        return views.stream()
                .mapToDouble(view -> view.distance(sound))
                .average()
                .orElseThrow();
    }

    private static Plan wholePlan(Note note, int window, int bands) {
        int groups = 1 + 2 * note.event().length() / window / Kernel.MOST_LANES;
        return new Plan(window, bands, groups * Kernel.MOST_LANES, 1, 0);
    }

    private static int window(Note note) {
        int window = SHORT;
        while (window < LONG / 2
                && window < CYCLES * SynthOptions.DX7_RATE / note.event().hz()) {
            window *= 2;
        }
        return window;
    }

    private static int stride(Note note, int most) {
        int stride = most;
        while (stride > 1 && note.bandwidthHz() > 0.45 * SynthOptions.DX7_RATE / stride) {
            stride /= 2;
        }
        return stride;
    }
}
