package io.sideband.live.session;

/** Lowers the polyphony while rendering takes too much of the time, and raises it again afterwards. */
final class PolyphonyLimiter {
    /** Shares of a block's own length. */
    private static final double TOO_MUCH = 0.8;

    private static final double COMFORTABLE = 0.5;

    /** One slow block is the operating system's doing, and fewer voices would not have helped. */
    private static final int SLOW_BLOCKS_IN_A_ROW = 3;

    private static final int EASY_BLOCKS_PER_VOICE = 4;

    /** A DX7's polyphony. Fewer voices cost hardly less, since they lie side by side in one vector. */
    private static final int FEWEST_VOICES = 16;

    private final int polyphony;
    private int limit;
    private int slowBlocks;
    private int easyBlocks;

    PolyphonyLimiter(int polyphony) {
        this.polyphony = polyphony;
        limit = polyphony;
    }

    /** Returns the voices that may sound, after a block with so many took that share of its time. */
    int limitAfter(double load, int voices) {
        slowBlocks = load > TOO_MUCH ? slowBlocks + 1 : 0;
        easyBlocks = load < COMFORTABLE ? easyBlocks + 1 : 0;
        if (slowBlocks == SLOW_BLOCKS_IN_A_ROW) {
            slowBlocks = 0;
            limit = Math.min(limit, Math.max(FEWEST_VOICES, (int) (voices * Math.max(0.5, COMFORTABLE / load))));
        } else if (easyBlocks == EASY_BLOCKS_PER_VOICE) {
            easyBlocks = 0;
            limit = Math.min(polyphony, limit + 1);
        }
        return limit;
    }
}
