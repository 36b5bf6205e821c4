package io.sideband.engine.dx7;

/** A voice's pitch envelope, in 1/4096 octave. From the firmware. */
public final class PitchEnvelope {
    private int value;
    private int segment;
    private boolean holding;

    public void keyOn(CompiledPatch patch) {
        value = patch.pitchLevels[Envelope.RELEASE];
        segment = 0;
        holding = false;
    }

    public void keyOff() {
        segment = Envelope.RELEASE;
        holding = false;
    }

    /** Lets a level that is being held follow an edit. */
    public void resume() {
        holding = false;
    }

    /** Takes one step, and returns whether there was one to take. */
    public boolean update(CompiledPatch patch) {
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

    public int value() {
        return value;
    }
}
