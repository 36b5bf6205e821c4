package io.sideband.match.search;

import static io.sideband.match.search.Explorer.Move.DETUNE;
import static io.sideband.match.search.Explorer.Move.FEED_BACK;
import static io.sideband.match.search.Explorer.Move.FIT;
import static io.sideband.match.search.Explorer.Move.GRAFT;
import static io.sideband.match.search.Explorer.Move.MODULATE;
import static io.sideband.match.search.Explorer.Move.REBUILD;
import static io.sideband.match.search.Explorer.Move.RECUT;
import static io.sideband.match.search.Explorer.Move.REGROW;
import static io.sideband.match.search.Explorer.Move.RELEVEL;
import static io.sideband.match.search.Explorer.Move.RERELEASE;
import static io.sideband.match.search.Explorer.Move.RETUNE;
import static io.sideband.match.search.Explorer.Move.REWIRE;
import static io.sideband.match.search.Explorer.Move.SWAP;

import io.sideband.match.search.Explorer.Move;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A part of a race. How far it is along goes from 0 to 1.
 *
 * @param end the share of the budget at which it ends
 * @param firstLines the most lines that begin it
 * @param lastLines how many end it
 * @param slack the mean part of its distance by which a line may get worse in a move, at first
 * @param moves each as often as it is to be made
 */
record Stage(double end, int firstLines, int lastLines, double slack, List<Move> moves) {
    static final Stage COARSE = new Stage(
            0.58,
            96,
            8,
            0.04,
            List.of(
                    REGROW, REGROW, REBUILD, GRAFT, GRAFT, RETUNE, RETUNE, DETUNE, DETUNE, DETUNE, DETUNE, REWIRE,
                    FEED_BACK, RECUT, RECUT, RECUT, RELEVEL, RERELEASE, SWAP));
    static final Stage MEDIUM = new Stage(
            0.86,
            8,
            4,
            0.005,
            List.of(
                    REGROW, GRAFT, RETUNE, DETUNE, DETUNE, DETUNE, REWIRE, FEED_BACK, RECUT, RECUT, RELEVEL, RERELEASE,
                    MODULATE, MODULATE, FIT));
    static final Stage FINE = new Stage(0.9, 4, 2, 0, List.of(DETUNE, RECUT, RELEVEL, MODULATE, FIT));

    /** The last lines have the rest of the stage to themselves. */
    private static final double LAST_CULL = 0.7;

    /** Returns how many go on, of so many at first. An even number keeps two cores busy. */
    int lines(int first, double along) {
        return 2
                * (int) Math.round(
                        first / 2.0 * StrictMath.pow((double) lastLines / first, Math.min(1, along / LAST_CULL)));
    }

    double slack(double along, SplittableRandom random) {
        return -slack * Math.max(0, 1 - along) * StrictMath.log(1 - random.nextDouble());
    }

    Move move(SplittableRandom random) {
        return moves.get(random.nextInt(moves.size()));
    }
}
