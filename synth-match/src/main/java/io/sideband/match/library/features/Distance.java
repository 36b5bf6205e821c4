package io.sideband.match.library.features;

import static io.sideband.match.library.features.NoteAnalyser.LEVELS;
import static io.sideband.match.library.features.NoteAnalyser.LEVEL_COUNT;

import java.util.Arrays;

/** How far apart sounds are: the mean square of their measures' differences, each in units of its usual spread. */
public final class Distance {
    private static final int NOTE = NoteAnalyser.LENGTH;
    private static final int AUDIBLE = Description.SETTINGS + Settings.STRUCTURE;

    /** How much more the pitch and each level count in a recording than a measure of timbre, of which there are many. */
    private static final int LEVEL_WEIGHT = 10;

    private final float[] weights = new float[Description.LENGTH];

    /** Takes the spread of each measure among real patches. */
    public Distance(float[] spreads) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 / (spreads[i] * spreads[i]);
        }
    }

    /** Compares the middle notes, their tails, the balance of the notes and the settings. Unrelated patches are at 2. */
    public float inBrief(Description first, Description second) {
        return (sum(first, second, 0, NOTE) + sum(first, second, Description.HELD, AUDIBLE))
                / (NOTE + AUDIBLE - Description.HELD);
    }

    /** Compares all that is audible. */
    public float inFull(Description first, Description second) {
        return sum(first, second, 0, AUDIBLE) / AUDIBLE;
    }

    /** Returns a measure of distance from one note, given as samples at the DX7's rate. */
    public FromNote from(float[] samples) {
        return new FromNote(samples);
    }

    /**
     * The distance from a note of any pitch to the nearest of a patch's low, middle and high ones. Differences are not
     * squared here, since a real instrument is far from every patch in some measure.
     */
    public final class FromNote {
        private final byte[] note;
        private final float[] noteWeights = new float[NOTE];

        private FromNote(float[] samples) {
            note = FeatureExtractor.describeNote(samples);
            for (int i = 0; i < NOTE; i++) {
                noteWeights[i] = (float) Math.sqrt(weights[i]) * (i < LEVELS + LEVEL_COUNT ? LEVEL_WEIGHT : 1);
            }
            // What lies past the end of a recording is unknown, since it may have been cut off.
            int later = NoteAnalyser.LATER_FRAMES.length;
            for (int frame = 0; frame < later; frame++) {
                if (samples.length < NoteAnalyser.LATER_FRAMES[frame] + NoteAnalyser.FRAME) {
                    int timbre = NOTE - (later - frame) * NoteAnalyser.TIMBRE_LENGTH;
                    Arrays.fill(noteWeights, timbre, timbre + NoteAnalyser.TIMBRE_LENGTH, 0);
                    noteWeights[LEVELS + LEVEL_COUNT - later + frame] = 0;
                }
            }
        }

        public float to(Description patch) {
            float least = Float.MAX_VALUE;
            for (int each = 0; each < Description.SOFT; each++) {
                float sum = 0;
                for (int i = 0, at = patch.start + each * NOTE; i < NOTE; i++) {
                    sum += noteWeights[i] * (float) Math.abs(note[i] - patch.rows[at + i]);
                }
                least = Math.min(least, sum);
            }
            return least / NOTE;
        }
    }

    private float sum(Description first, Description second, int from, int to) {
        float sum = 0;
        for (int i = from; i < to; i++) {
            int difference = first.rows[first.start + i] - second.rows[second.start + i];
            sum += weights[i] * (float) (difference * difference);
        }
        return sum;
    }
}
