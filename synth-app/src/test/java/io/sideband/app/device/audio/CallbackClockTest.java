package io.sideband.app.device.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A device on a virtual clock, whose callbacks come up to 0.8 ms late. */
class CallbackClockTest {
    private static final int BLOCK = 128;
    private static final double BLOCK_NANOS = BLOCK * 1e9 / 48_000;

    private final CallbackClock clock = new CallbackClock(48_000);
    private final SplittableRandom random = new SplittableRandom(1);
    private double speed = 1;
    private int blocksPerPeriod = 1;
    private double deviceNanos;
    private long now;

    @ParameterizedTest
    @CsvSource({"1, 1", "0.9998, 1", "1.0002, 1", "1, 8", "1.0001, 64"})
    void everyBlockHasTheSameLatencyAndNoMessageComesTooLateForIt(double deviceSpeed, int burst) {
        speed = deviceSpeed;
        blocksPerPeriod = burst;
        play(10);
        LongSummaryStatistics latency = play(600);
        // A long period gives the clock time to drift from one late callback to the next.
        assertThat(latency.getMax() - latency.getMin()).isLessThan(burst == 1 ? 400_000 : 900_000);
        assertThat(latency.getAverage()).isCloseTo(burst * BLOCK_NANOS, within(600_000.0));
        assertThat(clock.dropouts()).isZero();
        assertThat(clock.periodFrames()).isCloseTo(burst * BLOCK, within(40));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "30, 1", "1, 8"})
    void countsEachLossOfFramesAndFindsTheClockAgain(int periodsLost, int burst) {
        blocksPerPeriod = burst;
        play(2);
        for (int loss = 1; loss <= 3; loss++) {
            clock.takeLongestStallFrames();
            deviceNanos += periodsLost * burst * BLOCK_NANOS;
            play(0.2);
            assertThat(clock.dropouts()).isEqualTo(loss);
            assertThat(clock.takeLongestStallFrames()).isCloseTo(periodsLost * burst * BLOCK, within(80));
            assertThat(play(1).getAverage()).isCloseTo(burst * BLOCK_NANOS, within(600_000.0));
        }
    }

    @Test
    void aDeviceThatGetsOnlyHalfOfItsFramesKeepsDroppingOut() {
        play(2);
        speed = 0.5;
        play(1);
        assertThat(clock.dropouts()).isGreaterThan(10);
    }

    @Test
    void aStallThatIsCaughtUpOnIsNoDropout() {
        play(2);
        now += 20_000_000;
        play(1);
        assertThat(clock.dropouts()).isZero();
    }

    @Test
    void aShiftOfHalfALongBlockIsFollowedAndIsNoDropout() {
        long blockNanos = 20_000_000;
        for (int block = 0; block < 200; block++) {
            now = block * blockNanos + (block < 100 ? 0 : blockNanos / 2);
            long start = clock.startOfBlock(now, 960);
            if (block > 110) {
                assertThat(now - start).isCloseTo(blockNanos, within(100_000L));
            }
        }
        assertThat(clock.dropouts()).isZero();
    }

    @Test
    void aHaltWhileTheStreamStartsIsNoDropout() {
        play(0.1);
        deviceNanos += 300_000_000;
        play(2);
        assertThat(clock.dropouts()).isZero();
    }

    @Test
    void aNewPeriodIsNeitherADropoutNorAStall() {
        play(2);
        clock.restart();
        clock.takeLongestStallFrames();
        deviceNanos += 3 * BLOCK_NANOS;
        blocksPerPeriod = 4;
        play(1);
        assertThat(clock.dropouts()).isZero();
        assertThat(clock.takeLongestStallFrames()).isLessThan(BLOCK / 2);
        assertThat(clock.periodFrames()).isCloseTo(4 * BLOCK, within(40));
    }

    /** Returns the times from what each block's first frame stands for to the device's playing of it. */
    private LongSummaryStatistics play(double seconds) {
        LongSummaryStatistics latency = new LongSummaryStatistics();
        for (double end = deviceNanos + seconds * 1e9; deviceNanos < end; ) {
            now = Math.max(now, (long) deviceNanos + random.nextInt(800_000));
            for (int block = 0; block < blocksPerPeriod; block++) {
                long start = clock.startOfBlock(now, BLOCK);
                latency.accept((long) deviceNanos - start);
                deviceNanos += BLOCK_NANOS / speed;
            }
        }
        return latency;
    }
}
