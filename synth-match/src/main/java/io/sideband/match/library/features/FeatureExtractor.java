package io.sideband.match.library.features;

import static io.sideband.match.library.features.NoteAnalyser.FRAME;
import static io.sideband.match.library.features.NoteAnalyser.LATER_FRAMES;
import static io.sideband.match.library.features.NoteAnalyser.OPENING;

import io.sideband.engine.batch.NoteBatch;
import io.sideband.match.recording.spectrum.Spectrum;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;

/** Plays patches and writes their {@link Description}s. It holds 80 kB for each patch of a batch, and one thread at a time may call. */
public final class FeatureExtractor {
    static final int MOST_PATCHES = NoteBatch.MOST_PATCHES;

    /** Samples that are skipped before each frame of the middle note's tail: they start at 1.5 and 3 s. */
    private static final int[] GAPS_WHILE_HELD = {7 * FRAME, 17 * FRAME};

    /** Likewise after its release, for frames of {@link #GLIMPSE} samples: at 0.04, 0.2 and 0.8 s. */
    private static final int[] GAPS_AFTER_RELEASE = {2048, 7168, 28_672};

    private static final int GLIMPSE = 1024;

    private final NoteBatch batch;
    private final NoteAnalyser analyser = new NoteAnalyser();
    private final Spectrum spectrum = new Spectrum(FRAME);

    /** For each note and patch. */
    private final double[][] loudness = new double[Description.NOTES][MOST_PATCHES];

    private final double[] peakPower = new double[MOST_PATCHES];

    /** Makes one that is to measure so many patches in all. */
    public FeatureExtractor(int patches) {
        batch = patches <= MOST_PATCHES ? NoteBatch.forOneLoad(NoteAnalyser.TRACK) : new NoteBatch(NoteAnalyser.TRACK);
    }

    /** Returns the descriptions of up to 64 patches, one after another. */
    public byte[] describe(List<Patch> patches) {
        int count = patches.size();
        byte[] rows = new byte[count * Description.LENGTH];
        // Free phases would make a description depend on the patch's place in the batch.
        batch.load(patches.stream()
                .map(patch -> patch.with(Parameter.OSCILLATOR_SYNC, 1))
                .toList());
        for (int note = 0; note < Description.NOTES; note++) {
            play(Description.KEYS[note], Description.VELOCITIES[note]);
            for (int i = 0; i < count; i++) {
                analyser.measure(batch.track(i), rows, i * Description.LENGTH + note * NoteAnalyser.LENGTH);
                loudness[note][i] = analyser.loudness();
                peakPower[i] = analyser.peakPower();
            }
            if (note == Description.MIDDLE) {
                followTail(rows, count);
            }
        }
        for (int i = 0; i < count; i++) {
            measureBalance(i, rows, i * Description.LENGTH);
            Settings.measure(patches.get(i), rows, i * Description.LENGTH + Description.SETTINGS);
        }
        return rows;
    }

    /** Returns the measures of one note, from its samples at the DX7's rate. Silence follows them. */
    static byte[] describeNote(float[] samples) {
        float[] whole = Arrays.copyOf(samples, LATER_FRAMES[LATER_FRAMES.length - 1] + FRAME);
        float[] track = Arrays.copyOf(whole, NoteAnalyser.TRACK);
        for (int i = 0; i < LATER_FRAMES.length; i++) {
            System.arraycopy(whole, LATER_FRAMES[i], track, OPENING + i * FRAME, FRAME);
        }
        byte[] row = new byte[NoteAnalyser.LENGTH];
        new NoteAnalyser().measure(track, row, 0);
        return row;
    }

    private void play(int key, int velocity) {
        batch.press(key, velocity);
        batch.record(0, OPENING);
        int time = OPENING;
        for (int i = 0; i < LATER_FRAMES.length; i++) {
            batch.skip(LATER_FRAMES[i] - time);
            batch.record(OPENING + i * FRAME, FRAME);
            time = LATER_FRAMES[i] + FRAME;
        }
    }

    private void followTail(byte[] rows, int count) {
        for (int frame = 0; frame < GAPS_WHILE_HELD.length; frame++) {
            batch.skip(GAPS_WHILE_HELD[frame]);
            batch.record(0, FRAME);
            for (int i = 0; i < count; i++) {
                int at = i * Description.LENGTH + Description.HELD + 2 * frame;
                double power = NoteAnalyser.power(batch.track(i), 0, FRAME);
                spectrum.analyse(batch.track(i), 0);
                rows[at] = FeatureScale.ofPower(power / peakPower[i] / Description.HEADROOM);
                rows[at + 1] = FeatureScale.ofHz(spectrum.centroidHz());
                loudness[Description.MIDDLE][i] = Math.max(loudness[Description.MIDDLE][i], power);
            }
        }
        // Many notes have died by now, so the release is measured on a short one.
        batch.press(Description.KEYS[Description.MIDDLE], Description.VELOCITIES[Description.MIDDLE]);
        batch.skip(OPENING - GLIMPSE);
        batch.record(0, GLIMPSE);
        batch.release();
        for (int frame = 0; frame < GAPS_AFTER_RELEASE.length; frame++) {
            batch.skip(GAPS_AFTER_RELEASE[frame]);
            batch.record(GLIMPSE, GLIMPSE);
            for (int i = 0; i < count; i++) {
                double before = NoteAnalyser.power(batch.track(i), 0, GLIMPSE) + Spectrum.TINY;
                double after = NoteAnalyser.power(batch.track(i), GLIMPSE, 2 * GLIMPSE);
                rows[i * Description.LENGTH + Description.RELEASED + frame] = FeatureScale.ofPower(after / before);
            }
        }
    }

    private void measureBalance(int patch, byte[] rows, int at) {
        double loudest = Spectrum.TINY;
        for (double[] ofNote : loudness) {
            loudest = Math.max(loudest, ofNote[patch]);
        }
        for (int note = 0; note < Description.NOTES; note++) {
            rows[at + Description.BALANCE + note] = FeatureScale.ofPower(loudness[note][patch] / loudest);
        }
        rows[at + Description.LOUDNESS] = FeatureScale.ofPower(loudest / Description.LOUDEST_POWER);
    }
}
