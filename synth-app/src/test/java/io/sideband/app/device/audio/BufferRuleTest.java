package io.sideband.app.device.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The rule on a virtual clock. A machine gives the longest stall in each quarter of a second, in frames, and a device
 * grants a size for each that is asked for.
 */
class BufferRuleTest {
    private static final long LOOK_NANOS = 250_000_000;
    private static final int LOOKS_PER_MINUTE = 240;

    private final SplittableRandom random = new SplittableRandom(3);
    private final List<Integer> sizes = new ArrayList<>();
    private BufferRule rule = new BufferRule(128, 128, 0);
    private IntUnaryOperator device = asked -> asked;
    private int frames = 128;
    private boolean takesRests = true;
    private int changesInANote;
    private int looks;

    @Test
    void pulseAudioStartsLargeAndFallsInARestAfterHalfAMinute() {
        start(SoundSystem.PULSEAUDIO.firstFrames, SoundSystem.PULSEAUDIO.firstFrames);
        play(0.49, this::steady);
        assertThat(sizes).isEmpty();
        play(60, this::steady);
        assertThat(sizes).containsExactly(128);
        assertThat(changesInANote).isZero();
    }

    @Test
    void fallsToTheSizeOfTheLastRunInTheFirstRest() {
        start(1024, 512);
        play(0.1, this::steady);
        assertThat(sizes).containsExactly(512);
    }

    @Test
    void aDeviceWithAFixedPeriodIsAskedOnceForMoreAndNeverForLess() {
        device = asked -> 480;
        start(256, 256);
        play(10, this::steady);
        assertThat(sizes).isEmpty();
        for (int spell = 0; spell < 3; spell++) {
            play(10, () -> random.nextInt(1000));
            play(10, this::steady);
        }
        assertThat(sizes).containsExactly(1024);
    }

    @Test
    void aDeviceWithARangeOfPeriodsIsFollowedWithinIt() {
        device = asked -> Math.min(480, 48 * Math.round(asked / 48f));
        start(256, 256);
        play(1, this::steady);
        play(10, () -> random.nextInt(1000));
        assertThat(frames).isEqualTo(480);
        play(10, this::steady);
        assertThat(frames).isEqualTo(144);
        assertThat(sizes).startsWith(128, 256, 512, 1024).containsOnlyOnce(1024);
    }

    @Test
    void aDeviceWithALongerPeriodThanAnyOfOursIsLeftAlone() {
        device = asked -> 1920;
        start(256, 256);
        play(10, () -> random.nextInt(4000));
        play(10, this::steady);
        assertThat(sizes).isEmpty();
    }

    @Test
    void staysSmallOnASteadyMachine() {
        play(60, this::steady);
        assertThat(sizes).isEmpty();
    }

    @Test
    void staysSmallThroughLongStallsThatNoBufferWouldCover() {
        play(60, this::stalling);
        assertThat(sizes).isEmpty();
    }

    @Test
    void staysSmallThroughAnOccasionalShortStall() {
        play(60, () -> looks % (LOOKS_PER_MINUTE / 3) == 0 ? 200 : 0);
        assertThat(sizes).isEmpty();
    }

    @Test
    void growsStepByStepBetweenNotesOnAJitteryMachineAndStays() {
        play(3, this::jittery);
        assertThat(sizes).containsExactly(256, 512);
        assertThat(play(60, this::jittery)).isZero();
        assertThat(sizes).containsExactly(256, 512);
        assertThat(changesInANote).isZero();
    }

    @Test
    void growsInMidNoteOnlyAfterWaitingForARest() {
        takesRests = false;
        play(0.04, () -> 200);
        assertThat(sizes).isEmpty();
        play(0.02, () -> 200);
        assertThat(sizes).containsExactly(256);
        play(10, this::steady);
        assertThat(sizes).containsExactly(256);
    }

    @Test
    void growsBeforeTheFirstNoteIfSilenceKeepsDroppingOut() {
        BufferRule.Observation dropout = new BufferRule.Observation(128, 200, true, false);
        for (int look = 1; look < 24; look++) {
            assertThat(rule.changeAfter(dropout, look * LOOK_NANOS)).isEmpty();
        }
        assertThat(rule.changeAfter(dropout, 24 * LOOK_NANOS)).hasValue(256);
    }

    @Test
    void oneBadMinuteIsForgottenInThree() {
        play(1, () -> random.nextInt(1000));
        assertThat(frames).isEqualTo(1024);
        play(3, this::steady);
        assertThat(frames).isEqualTo(128);
        assertThat(changesInANote).isZero();
    }

    @Test
    void aRememberedSizeIsTriedAndKeptOnlyIfItIsNeeded() {
        start(1024, 1024);
        play(0.4, this::jittery);
        assertThat(sizes).isEmpty();
        play(1, this::jittery);
        assertThat(sizes).containsExactly(512);
    }

    @Test
    void aMachineThatIsBadInSpellsIsNotTriedSmallAgainAndAgain() {
        for (int spell = 0; spell < 20; spell++) {
            play(3, () -> random.nextInt(250));
            play(5, this::steady);
        }
        assertThat(sizes).containsExactly(256, 128, 256, 128, 256);
    }

    private void start(int asked, int proven) {
        rule = new BufferRule(asked, proven, 0);
        frames = device.applyAsInt(asked);
    }

    private int steady() {
        return random.nextInt(60);
    }

    /** A stall of 3 to 10 ms every two seconds. */
    private int jittery() {
        return random.nextInt(8) == 0 ? random.nextInt(144, 480) : steady();
    }

    /** A stall of 30 to 100 ms every five seconds. */
    private int stalling() {
        return random.nextInt(20) == 0 ? random.nextInt(1440, 4800) : steady();
    }

    /** Returns the dropouts. The player rests for one second in five. */
    private int play(double minutes, IntSupplier machine) {
        int dropouts = 0;
        for (int i = 0; i < minutes * LOOKS_PER_MINUTE; i++) {
            int stall = machine.getAsInt();
            looks++;
            boolean isSounding = !takesRests || looks % 20 >= 4;
            dropouts += stall >= frames ? 1 : 0;
            rule.changeAfter(new BufferRule.Observation(frames, stall, stall >= frames, isSounding), looks * LOOK_NANOS)
                    .ifPresent(next -> {
                        frames = device.applyAsInt(next);
                        sizes.add(next);
                        changesInANote += isSounding ? 1 : 0;
                    });
        }
        return dropouts;
    }
}
