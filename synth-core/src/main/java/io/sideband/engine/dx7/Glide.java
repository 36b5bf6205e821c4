package io.sideband.engine.dx7;

/** A key's pitch on its way to the next, by portamento or glissando, in 1/4096 octave from A4. From the firmware. */
public final class Glide {
    private static final double SEMITONE = Pitches.QUARTERS * Pitches.STEPS_PER_SEMITONE;

    /** How far a glissando's hidden pitch leads before the sounding one takes a step. */
    private static final int GLISSANDO_LEAD = 340;

    private double pitch;
    private double hidden;
    private double target;

    public void jumpTo(double destination) {
        pitch = destination;
        hidden = destination;
        target = destination;
    }

    public void slideTo(double destination) {
        target = destination;
    }

    public double pitch() {
        return pitch;
    }

    public double target() {
        return target;
    }

    /** Moves at a portamento time of 0 to 99, smoothly or by so many semitones; returns whether it had to. */
    public boolean update(int time, int semitones) {
        if (pitch == target) {
            return false;
        }
        int rate = FirmwareTables.PITCH_RATES[99 - time];
        if (time == 0) {
            jumpTo(target);
        } else if (semitones > 0) {
            hidden = toward(hidden, 3 * rate);
            if (Math.abs(hidden - pitch) >= semitones * GLISSANDO_LEAD || hidden == target) {
                // The DX7's semitones are not all equal, so the last step takes up what is left.
                pitch = Math.abs(target - pitch) < (semitones + 0.5) * SEMITONE
                        ? target
                        : toward(pitch, semitones * SEMITONE);
            }
        } else {
            int distance = (int) Math.abs(target - pitch) + (target > pitch ? 255 : 0);
            pitch = toward(pitch, rate * (1 + distance / 1024));
            hidden = pitch;
        }
        return true;
    }

    private double toward(double from, double step) {
        return target > from ? Math.min(target, from + step) : Math.max(target, from - step);
    }
}
