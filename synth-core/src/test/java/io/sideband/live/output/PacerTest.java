package io.sideband.live.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pacer on a virtual clock, with a device that takes half of its buffer at a time. */
class PacerTest {
    private static final long SECOND = 1_000_000_000;
    private static final int BLOCK = 128;
    private static final int BUFFER = 1024;
    private static final long BLOCK_NANOS = BLOCK * SECOND / 48_000;

    private final Pacer pacer = new Pacer(BLOCK_NANOS, BUFFER * SECOND / 48_000, 0);
    private double periodNanos = BUFFER / 2.0 * SECOND / 48_000;
    private double nextPull = periodNanos;
    private long now;
    private int filled;
    private int gaps;
    private long latest;

    @ParameterizedTest
    @ValueSource(doubles = {0.9995, 1, 1.0005})
    void followsADeviceWhoseClockIsOffWithEvenBlocksAndNoGap(double speed) {
        periodNanos /= speed;
        play(2 * SECOND);
        latest = 0;
        play(600 * SECOND);
        assertThat(gaps).isZero();
        assertThat(pacer.dropouts()).isZero();
        assertThat(latest).isLessThan(BLOCK_NANOS / 10);
    }

    @Test
    void ridesOutAShortStall() {
        play(2 * SECOND);
        now += 7_000_000;
        play(SECOND);
        assertThat(gaps).isZero();
        assertThat(pacer.dropouts()).isZero();
    }

    @Test
    void countsEachLongStallOnceAndRecovers() {
        for (int stall = 1; stall <= 3; stall++) {
            play(2 * SECOND);
            now += 60_000_000;
            play(SECOND / 10);
            assertThat(gaps).isPositive();
            gaps = 0;
            play(SECOND);
            assertThat(gaps).isZero();
            assertThat(pacer.dropouts()).isEqualTo(stall);
        }
    }

    @Test
    void aDeviceThatStartsLateIsNoDropout() {
        nextPull = 2 * SECOND;
        play(5 * SECOND);
        assertThat(gaps).isZero();
        assertThat(pacer.dropouts()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsDropoutsWhenHalfOfTheFramesAreMissingEvenIfEveryBlockWaitsForRoom(boolean waited) {
        play(2 * SECOND);
        for (long end = now + SECOND; now < end; now += 2 * BLOCK_NANOS) {
            pacer.handedOver(now, waited);
        }
        assertThat(pacer.dropouts()).isBetween(5L, 10L);
    }

    private void play(long nanos) {
        for (long end = now + nanos; now < end; ) {
            advanceTo(Math.max(now, pacer.due()));
            boolean waited = filled + BLOCK > BUFFER;
            if (waited) {
                advanceTo((long) nextPull + 1);
            }
            filled += BLOCK;
            latest = Math.max(latest, now - pacer.due());
            pacer.handedOver(now, waited);
        }
    }

    private void advanceTo(long nanos) {
        now = nanos;
        for (; nextPull <= (double) now; nextPull += periodNanos) {
            gaps += filled < BUFFER / 2 ? 1 : 0;
            filled = Math.max(0, filled - BUFFER / 2);
        }
    }
}
