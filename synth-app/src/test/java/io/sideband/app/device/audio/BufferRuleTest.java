package io.sideband.app.device.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** The rule on a virtual clock. A machine gives the longest stall in each quarter of a second, in frames. */
class BufferRuleTest {
    private static final long LOOK_NANOS = 250_000_000;
    private static final int LOOKS_PER_MINUTE = 240;

    private final SplittableRandom random = new SplittableRandom(3);
    private final List<Integer> sizes = new ArrayList<>();
    private BufferRule rule = new BufferRule(128, 0);
    private int frames = 128;
    private boolean takesRests = true;
    private int changesInANote;
    private int looks;

    @Test
    void dropoutsThatAreHeardInTheWarmUpBringALargerBufferUntilTheFirstRestAfterIt() {
        long second = 1_000_000_000L;
        for (int look = 0; look < 30; look++) {
            assertThat(rule.framesAfter(new BufferRule.Observation(300, true, false, true), 0))
                    .isEqualTo(128);
        }
        BufferRule.Observation heard = new BufferRule.Observation(300, true, true, true);
        assertThat(rule.framesAfter(heard, second)).isEqualTo(128);
        assertThat(rule.framesAfter(heard, 2 * second)).isEqualTo(128);
        assertThat(rule.framesAfter(heard, 3 * second)).isEqualTo(512);
        assertThat(rule.framesAfter(new BufferRule.Observation(0, false, false, true), 5 * second))
                .isEqualTo(512);
        assertThat(rule.framesAfter(new BufferRule.Observation(0, false, true, false), 6 * second))
                .isEqualTo(512);
        BufferRule.Observation silent = new BufferRule.Observation(0, false, false, false);
        assertThat(rule.framesAfter(silent, 6 * second + second / 4)).isEqualTo(512);
        assertThat(rule.frames()).isEqualTo(128);
        assertThat(rule.framesAfter(silent, 7 * second)).isEqualTo(128);
    }

    @Test
    void dropoutsThatAreExpectedInTheWarmUpBringTheLargestBufferAtOnceAndItIsNotRemembered() {
        long second = 1_000_000_000L;
        rule.expectWarmUpDropouts();
        assertThat(rule.framesForNow()).isEqualTo(1024);
        assertThat(rule.frames()).isEqualTo(128);
        assertThat(rule.framesAfter(new BufferRule.Observation(0, false, false, true), 4 * second))
                .isEqualTo(1024);
        assertThat(rule.framesAfter(new BufferRule.Observation(0, false, false, false), 5 * second))
                .isEqualTo(128);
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
        BufferRule.Observation dropout = new BufferRule.Observation(200, true, false, false);
        for (int look = 1; look < 24; look++) {
            assertThat(rule.framesAfter(dropout, look * LOOK_NANOS)).isEqualTo(128);
        }
        assertThat(rule.framesAfter(dropout, 24 * LOOK_NANOS)).isEqualTo(256);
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
        frames = 1024;
        rule = new BufferRule(frames, 0);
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
            int next = rule.framesAfter(
                    new BufferRule.Observation(stall, stall >= frames, isSounding, false), looks * LOOK_NANOS);
            if (next != frames) {
                frames = next;
                sizes.add(next);
                changesInANote += isSounding ? 1 : 0;
            }
        }
        return dropouts;
    }
}
