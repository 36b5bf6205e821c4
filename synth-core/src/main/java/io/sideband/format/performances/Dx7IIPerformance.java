package io.sideband.format.performances;

import io.sideband.control.PartRouting;
import io.sideband.control.Tuning;
import io.sideband.format.tunings.Dx7IITunings;
import java.util.Map;
import java.util.Optional;

/** A DX7II's or DX7s's performance: voice A alone, A and B together, or A below B. */
final class Dx7IIPerformance {
    static final int LENGTH = 51;

    private static final int MODE = 0;
    private static final int VOICES = 1;
    private static final int TUNING_TABLE = 3;
    private static final int TUNING_KEY = 4;
    private static final int TUNING_SWITCHES = 5;
    private static final int DETUNE = 6;
    private static final int SPLIT_POINT = 7;
    private static final int SUSTAIN_SWITCHES = 9;
    private static final int SHIFTS = 13;
    private static final int BALANCE = 15;
    private static final int VOLUME = 16;
    private static final int PAN_MODE = 20;
    private static final int PAN_RANGE = 21;
    private static final int PAN_LEVELS = 27;
    private static final int NAME = 31;

    private static final int SINGLE = 0;
    private static final int SPLIT = 2;

    private Dx7IIPerformance() {}

    /** The tunings are those that came with it, by their table's number. */
    static Draft read(byte[] bytes, Map<Integer, Tuning> tunings) {
        Draft draft = new Draft(bytes);
        draft.readName(NAME, LENGTH - NAME);
        // Real files have modes above 2. That they are dual is a guess.
        int mode = draft.at(MODE);
        boolean isPair = mode != SINGLE;
        for (int side = 0; side < (isPair ? 2 : 1); side++) {
            int towardsB = 2 * side - 1;
            PartRouting keys = mode == SPLIT ? Draft.split(side, draft.at(SPLIT_POINT, 127)) : Draft.BLANK.routing();
            double balance = isPair ? GuessedAmounts.balanceGain(50 + towardsB * (draft.at(BALANCE, 100) - 50)) : 1;
            double pan = isPair && draft.at(PAN_MODE, 3) > 0 ? 100 * towardsB : 0;
            double detune = isPair && mode != SPLIT ? -towardsB * GuessedAmounts.DETUNE_CENTS * draft.at(DETUNE, 7) : 0;
            draft.add(
                    draft.at(VOICES + side, 127),
                    Draft.BLANK
                            .withRouting(keys.withShift(draft.at(SHIFTS + side, 48) - Draft.NO_SHIFT)
                                    .withSustains((draft.at(SUSTAIN_SWITCHES) >> side & 1) != 0))
                            .withMix(Draft.mix(GuessedAmounts.level(draft.at(VOLUME, 99)) * balance, pan, detune))
                            .withTuning(
                                    (draft.at(TUNING_SWITCHES) >> side & 1) != 0
                                            ? tuning(draft, tunings)
                                            : Optional.empty()));
        }
        if (draft.at(PAN_RANGE) > 0 || movesByEnvelope(draft)) {
            draft.warnings.add("passed over the movement of its pan");
        }
        return draft;
    }

    private static boolean movesByEnvelope(Draft draft) {
        for (int level = PAN_LEVELS; level < NAME; level++) {
            if (draft.at(level) != 50 && draft.at(PAN_MODE) > 0) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Tuning> tuning(Draft draft, Map<Integer, Tuning> tunings) {
        int table = draft.at(TUNING_TABLE);
        if (table == 0) {
            return Optional.empty();
        }
        if (table < Dx7IITunings.PRESETS) {
            return Optional.of(Dx7IITunings.preset(table, draft.at(TUNING_KEY, 11)));
        }
        if (!tunings.containsKey(table)) {
            String which = table < DumpedPerformances.FIRST_CARTRIDGE_TUNING
                    ? "user tuning " + (table - Dx7IITunings.PRESETS + 1)
                    : "cartridge tuning " + (table - DumpedPerformances.FIRST_CARTRIDGE_TUNING + 1);
            draft.warnings.add("passed over " + which + ", which is not in the file");
        }
        return Optional.ofNullable(tunings.get(table));
    }
}
