package io.sideband.format.performances;

/** The amounts that no document gives and nobody has measured. Levels are in percent of the amplitude. */
final class GuessedAmounts {
    /** For each step of the DX7II's dual detune, each way, and of the TX802's detune. */
    static final double DETUNE_CENTS = 1.8;

    /** The DX5's detune has twice the steps of the DX7II's. */
    static final double DX5_DETUNE_CENTS = DETUNE_CENTS / 2;

    /** A TX7 has no performance names, and writes this among other words in their place. A DX5 has. */
    static final String TX7_MARK = "FUNCTION";

    private GuessedAmounts() {}

    /** Of the DX7II's and TX802's volume, 0 to 99. */
    static double level(int volume) {
        return 100.0 * volume / 99;
    }

    /** Returns the gain of a side that the DX7II's balance is this near to: 0 at the other's end, 50 in the middle. */
    static double balanceGain(int nearness) {
        return Math.min(1, nearness / 50.0);
    }

    /** Of the TX7's and DX5's attenuator, 0 to 7: 3 dB a step. */
    static double attenuatorLevel(int setting) {
        return 100 * StrictMath.pow(2, (setting - 7) / 2.0);
    }

    /** A DX5's two sides each have voices of their own. A file is taken to hold 32 of side A's, then 32 of side B's. */
    static int dx5Voice(int side, int number) {
        return 32 * side + number % 32;
    }

    /** Of MiniDexed's cutoff, 0 to 99: half way is 3.6 kHz. */
    static double cutoffHz(int cutoff) {
        return 60 + (20_000 - 60) * StrictMath.pow(cutoff / 99.0, 2.5);
    }

    /** Of MiniDexed's reverb size, 0 to 99: from half a second to eight. */
    static double reverbSeconds(int size) {
        return 0.5 * StrictMath.pow(16, size / 99.0);
    }

    /** Of MiniDexed's reverb level, 0 to 99. */
    static double reverbMix(int level) {
        return 60.0 * level / 99;
    }
}
