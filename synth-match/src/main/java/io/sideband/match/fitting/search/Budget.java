package io.sideband.match.fitting.search;

/**
 * How long a search goes on. Only one of the two limits is finite.
 *
 * @param seconds by the clock
 * @param trials by the work done, which gives the same result every time
 */
public record Budget(double seconds, double trials) {
    Budget less(double secondsSpent) {
        return new Budget(Math.max(Double.MIN_NORMAL, seconds - secondsSpent), trials);
    }

    double share(double secondsSpent, long trialsSpent) {
        return Math.min(1, Math.max(secondsSpent / seconds, trialsSpent / trials));
    }
}
