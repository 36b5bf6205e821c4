package io.sideband.engine;

/** A voice's pitch envelope, in 1/4096 octave. From the firmware. */
final class PitchEnvelope {
    private int value;
    private int segment;
    private boolean holding;

    void keyOn(CompiledPatch patch) {
        value = patch.pitchLevels[Envelope.RELEASE];
        segment = 0;
        holding = false;
    }

    void keyOff() {
        segment = Envelope.RELEASE;
        holding = false;
    }

    /** Lets a level that is being held follow an edit. */
    void resume() {
        holding = false;
    }

    /** Takes one step, and returns whether there was one to take. */
    boolean update(CompiledPatch patch) {
        if (holding) {
            return false;
        }
        int target = patch.pitchLevels[segment];
        boolean rising = target > value;
        value += rising ? patch.pitchRates[segment] : -patch.pitchRates[segment];
        // Quirk: only the upper bytes are compared, so the last part of a slide is skipped.
        if (rising ? value >> 8 >= target >> 8 : value >> 8 <= target >> 8) {
            value = target;
            if (segment < Envelope.SUSTAIN) {
                segment++;
            } else {
                holding = true;
            }
        }
        return true;
    }

    int value() {
        return value;
    }
}
