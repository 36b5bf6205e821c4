package io.sideband.bench;

import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.live.session.LiveSession;
import io.sideband.live.threads.Threads;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/**
 * The playing of the stage benchmark, in steps of a millisecond. The band is panned hard left. Alone on the right, a
 * probe note shows from the sound itself when a message took effect.
 */
final class MidiLoad {
    private static final long STEP_NANOS = 1_000_000;
    private static final int PARTS = 4;
    private static final int PROBE_PART = 15;

    /** More than the polyphony, so that every voice is always in use and each new note steals one. */
    private static final int KEYS_DOWN = 96;

    private static final int CONTROLLERS_PER_STEP = 5;
    private static final int[] CONTROLLERS = {1, 2, 11, 74};
    private static final int STEPS_PER_NOTE = 10;
    private static final int STEPS_PER_PROGRAM = 250;
    private static final int STEPS_PER_PEDAL = 700;
    private static final int STEPS_PER_BANK = 2000;

    /** A prime, so that probes meet the other events no more often than any message does. */
    private static final int STEPS_PER_PROBE = 37;

    private static final int PROBE_STEPS = 12;

    private static final int PAN = 10;
    private static final int SUSTAIN = 64;
    private static final int ALL_SOUND_OFF = 120;

    private final LiveSession instrument;
    private final LongConsumer probeSent;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Queue<byte[]> releases = new ArrayDeque<>();
    private final byte[] bankDump = Dx7Dump.ofBank(BuiltInBank.get(), 0);

    /** The listener is told the time at which each probe is sent. */
    MidiLoad(LiveSession instrument, LongConsumer probeSent) {
        this.instrument = instrument;
        this.probeSent = probeSent;
        instrument.control(
                controls -> controls.setPatch(PROBE_PART, Patch.initial().with(Parameter.ALGORITHM, 31)));
        send(0xB0 | PROBE_PART, PAN, 127);
        for (int part = 0; part < PARTS; part++) {
            send(0xB0 | part, PAN, 0);
            send(0xC0 | part, 10 + part, 0);
        }
        while (releases.size() < KEYS_DOWN) {
            press();
        }
    }

    /** Plays, and then lifts each key and pedal as a player would, with no panic. */
    void play(int seconds) {
        long start = System.nanoTime();
        for (long step = 0; step < seconds * 1000L; step++) {
            Threads.sleepUntil(start + step * STEP_NANOS);
            step(step);
        }
        releases.forEach(instrument::send);
        send(0xB0, SUSTAIN, 0);
        send(0xB0 | PROBE_PART, ALL_SOUND_OFF, 0);
    }

    private void step(long step) {
        for (int i = 0; i < CONTROLLERS_PER_STEP; i++) {
            int part = random.nextInt(PARTS);
            int value = 64 + random.nextInt(64);
            if (i < CONTROLLERS.length) {
                send(0xB0 | part, CONTROLLERS[i], value);
            } else {
                send(0xE0 | part, 0, value);
            }
        }
        if (step % STEPS_PER_NOTE == 0) {
            instrument.send(releases.remove());
            press();
        }
        if (step % STEPS_PER_PROGRAM == 0) {
            send(0xC0 | random.nextInt(PARTS), random.nextInt(32), 0);
        }
        if (step % STEPS_PER_PEDAL == 0) {
            send(0xB0, SUSTAIN, random.nextBoolean() ? 127 : 0);
        }
        if (step % STEPS_PER_BANK == 0) {
            instrument.send(bankDump);
        }
        if (step % STEPS_PER_PROBE == 0) {
            probeSent.accept(System.nanoTime());
            send(0x90 | PROBE_PART, 96, 127);
        } else if (step % STEPS_PER_PROBE == PROBE_STEPS) {
            send(0xB0 | PROBE_PART, ALL_SOUND_OFF, 0);
        }
    }

    private void press() {
        int part = random.nextInt(PARTS);
        int key = random.nextInt(36, 96);
        send(0x90 | part, key, random.nextInt(40, 128));
        releases.add(new byte[] {(byte) (0x80 | part), (byte) key, 0});
    }

    private void send(int status, int first, int second) {
        instrument.send(new byte[] {(byte) status, (byte) first, (byte) second});
    }
}
