package io.sideband.control;

/**
 * The zones of MIDI Polyphonic Expression. A zone's member parts play its master's patch, one note each.
 *
 * @param lower members that follow the master on part 0, or 0 for no lower zone
 * @param upper members that precede the master on part 15, or 0 for no upper zone
 */
public record MpeZones(int lower, int upper) {
    /** Sixteen independent parts. */
    public static final MpeZones NONE = new MpeZones(0, 0);

    /** Refuses zones that overlap. */
    public MpeZones {
        int masters = Integer.signum(lower) + Integer.signum(upper);
        if (lower < 0 || upper < 0 || lower + upper + masters > Controls.PARTS) {
            throw new IllegalArgumentException("MPE zones of " + lower + " and " + upper + " do not fit 16 channels");
        }
    }

    /** Returns the master of the zone that a part is a member of, or else the part itself. */
    public int masterOf(int part) {
        int last = Controls.PARTS - 1;
        return part <= lower && lower > 0 ? 0 : part >= last - upper ? last : part;
    }
}
