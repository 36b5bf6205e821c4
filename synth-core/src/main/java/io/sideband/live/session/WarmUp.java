package io.sideband.live.session;

import com.sun.management.ThreadMXBean;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.Knob;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.Setting;
import io.sideband.control.SoundMode;
import io.sideband.control.SynthOptions;
import io.sideband.control.Tuning;
import io.sideband.engine.voices.Command;
import io.sideband.format.Dx7Dump;
import io.sideband.live.output.PacedStream;
import io.sideband.live.threads.Threads;
import io.sideband.midi.MidiMapper;
import io.sideband.patch.Extra;
import io.sideband.patch.FractionalScaling;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Plays every path of the engine, unheard, once in the life of a JVM. Until the JIT has compiled it, vector code is
 * hundreds of times slower and allocates; so the warm-up goes on until a long stretch has allocated nothing.
 */
public final class WarmUp {
    /** Steps in a row that must allocate nothing. */
    private static final int CLEAN_STEPS = 400;

    private static final int CALLS_TO_BE_HOT = 50_000;

    /** A JVM that never stops allocating must still play. */
    private static final long LONGEST_NANOS = 20_000_000_000L;

    /** Few, so that stealing is common; but enough to fill more than one vector. */
    private static final int VOICES = 24;

    /** Algorithms whose feedback is an operator's own, with and without sums of modulators. */
    private static final List<Integer> SELF_LOOPS = List.of(1, 5, 16, 32);

    /** One voice with a longer loop takes all its neighbours down another path, so these have scenes of their own. */
    private static final List<Integer> LONG_LOOPS = List.of(4, 6, 18);

    /** Extras take their neighbours down other paths too, so one scene has them, with the mixer and the effects. */
    private static final List<Integer> WITH_EXTRAS = List.of(1, 5, 5, 16, 32, 32, 4);

    private static final int[] CONTROLLERS = {
        1, 2, 4, 5, 7, 10, 11, 64, 64, 65, 66, 74, 84, 120, 121, 123, 126, 127, 127
    };
    private static final int PARTS = 3;

    private static final CompletableFuture<Boolean> OVER =
            CompletableFuture.supplyAsync(WarmUp::warmUp, work -> Threads.start("warm-up", work));

    private final SplittableRandom random = new SplittableRandom(7);
    private final float[] left = new float[PacedStream.LONGEST_BLOCK];
    private final float[] right = new float[left.length];
    private final Renderer renderer;
    private final Controls controls;
    private final List<Integer> algorithms;
    private final int longestBlock;

    /** The warm-up's own time. */
    private long nanos;

    private WarmUp(SoundMode mode, List<Integer> algorithms, Tap tap) {
        this.algorithms = algorithms;
        renderer = new Renderer(SynthOptions.DEFAULT.withPolyphony(VOICES).withSoundMode(mode), tap, () -> 0);
        controls = new MidiMapper(command -> renderer.offer(nanos + random.nextInt(200_000), command));
        longestBlock = mode == SoundMode.CLEAN ? left.length / 8 : left.length;
    }

    /** Starts the warm-up on a thread of its own, unless that has been done. The sooner, the sooner there is sound. */
    public static void begin() {
        // Initialising the class has done it.
    }

    /** Waits for its end, and returns whether the engine had stopped allocating by then. */
    static boolean await() {
        return OVER.join();
    }

    private static List<WarmUp> scenes() {
        Tap tap = new Tap();
        return List.of(
                new WarmUp(SoundMode.STANDARD, SELF_LOOPS, tap),
                new WarmUp(SoundMode.STANDARD, LONG_LOOPS, tap),
                new WarmUp(SoundMode.VINTAGE, SELF_LOOPS, tap),
                new WarmUp(SoundMode.CLEAN, LONG_LOOPS, tap),
                new WarmUp(SoundMode.STANDARD, WITH_EXTRAS, tap));
    }

    private static boolean warmUp() {
        long deadline = System.nanoTime() + LONGEST_NANOS;
        List<WarmUp> scenes = scenes();
        LongSupplier allocated = allocationCounter();
        scenes.forEach(WarmUp::queueEverything);
        int cleanSteps = 0;
        for (int step = 0; cleanSteps < CLEAN_STEPS && System.nanoTime() - deadline < 0; step++) {
            WarmUp scene = scenes.get(step % scenes.size());
            scene.queueSomething();
            if (step % scenes.size() == 0) {
                scene.fillUp();
            }
            long before = allocated.getAsLong();
            scene.renderSomething();
            cleanSteps = allocated.getAsLong() == before ? cleanSteps + 1 : 0;
        }
        // The JIT interns a class's strings on whichever thread first makes it hot. Let that be this one.
        WarmUp idle = new WarmUp(SoundMode.STANDARD, SELF_LOOPS, new Tap());
        for (int call = 0; call < CALLS_TO_BE_HOT; call++) {
            // Long counts too: the engine finds its lanes with it.
            idle.renderer.offer(-Long.numberOfTrailingZeros(call), generator -> {});
            idle.renderer.render(idle.left, idle.right, 1, 0);
            Threads.sleepUntil(System.nanoTime());
            LockSupport.parkNanos(0);
        }
        return cleanSteps == CLEAN_STEPS;
    }

    private static LongSupplier allocationCounter() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                        && threads.isThreadAllocatedMemorySupported()
                ? threads::getCurrentThreadAllocatedBytes
                : () -> 0;
    }

    /** Makes sure of one use of each command, since a lambda is linked, and a class loaded, on its first. */
    private void queueEverything() {
        for (int controller : CONTROLLERS) {
            controls.noteOn(0, 60, 100);
            controls.send(0xB0, controller, 127);
            controls.noteOn(0, 64, 100);
            controls.editPatch(0, controls.patch(0));
            controls.noteOff(0, 64);
            controls.send(0xB0, controller, 0);
        }
        controls.send(Dx7Dump.ofBank(controls.bank(), 0));
        controls.send(Dx7Dump.ofPatch(somePatch(), 0));
        controls.send(0xC0, 0, 0);
        controls.setTuning(Tuning.of(key -> key + 0.25));
        controls.setGeneralMidi(true);
        controls.send(0xB0, 5, 64);
        for (int mode : new int[] {126, 127}) {
            controls.send(0xB0, mode, 0);
            // Portamento control, from a key that is down and from one that is not.
            for (int key = 60; key < 64; key++) {
                controls.send(0xB0, 84, key - 1 - key % 2);
                controls.noteOn(0, key, 100);
                controls.send(0xA0, key, 100);
            }
            controls.noteOn(0, 63, 100);
            controls.noteOff(0, 63);
        }
        controls.setGeneralMidi(false);
        controls.panic();
    }

    /** Queues one random thing that a player might do. */
    private void queueSomething() {
        int part = random.nextInt(PARTS);
        int key = 36 + 6 * random.nextInt(10);
        if (algorithms.equals(WITH_EXTRAS) && random.nextInt(8) == 0) {
            changeMix(part);
        }
        switch (random.nextInt(16)) {
            case 0, 1 -> controls.setPatch(part, somePatch());
            case 2 -> controls.editPatch(part, somePatch());
            case 3, 4 ->
                controls.send(0xB0 | part, CONTROLLERS[random.nextInt(CONTROLLERS.length)], random.nextInt(128));
            case 5 -> controls.send((random.nextBoolean() ? 0xE0 : 0xA0) | part, key, random.nextInt(128));
            case 6 -> changeSomething(part);
            case 7, 8, 9 -> controls.noteOff(part, key);
            default -> controls.noteOn(part, key, 1 + random.nextInt(127));
        }
    }

    /** Neighbouring vectors that both have feedback are rendered as a pair, so the first scene keeps all voices busy. */
    private void fillUp() {
        if (renderer.voices() < VOICES) {
            controls.setPatch(PARTS, Patch.initial().with(Parameter.FEEDBACK, 7));
            for (int voice = renderer.voices(); voice < VOICES; voice++) {
                controls.noteOn(PARTS, 40 + voice, 100);
            }
        }
    }

    /** Renders a block of any length. */
    private void renderSomething() {
        renderer.render(left, right, 1 + random.nextInt(random.nextInt(4) == 0 ? longestBlock : 8), nanos);
        nanos += 1_000_000;
    }

    private void changeSomething(int part) {
        Setting setting = Setting.values()[random.nextInt(Setting.values().length)];
        int value = random.nextInt(setting.minimum(), setting.maximum() + 1);
        switch (random.nextInt(8)) {
            case 0 -> controls.setOperatorsOn(part, random.nextInt());
            case 1 -> controls.setTuning(random.nextBoolean() ? Tuning.DX7 : Tuning.of(key -> key * 0.9));
            case 2 -> controls.setGeneralMidi(random.nextBoolean());
            default -> controls.setSettings(part, controls.settings(part).with(setting, value));
        }
    }

    private void changeMix(int part) {
        PartMix mix = PartMix.DEFAULT;
        for (MixParameter parameter : MixParameter.values()) {
            mix = mix.with(parameter, someValue(parameter));
        }
        Effects effects = Effects.OFF;
        for (EffectParameter parameter : EffectParameter.values()) {
            effects = effects.with(parameter, someValue(parameter));
        }
        renderer.offer(nanos, mixing(part, mix, effects, random.nextDouble()));
    }

    private static Command mixing(int part, PartMix mix, Effects effects, double volume) {
        return generator -> {
            generator.part(part).setMix(mix);
            generator.setEffects(effects);
            generator.setMaster(volume, volume);
        };
    }

    private double someValue(Knob knob) {
        return random.nextInt(3) == 0 ? knob.initial() : random.nextDouble(knob.minimum(), knob.maximum());
    }

    private Patch withSomeExtras(Patch plain) {
        Patch patch = plain.withScaling(1, new FractionalScaling(0, Collections.nCopies(FractionalScaling.GROUPS, 0)));
        for (Extra extra : Extra.values()) {
            for (int times = random.nextInt(extra.belongsToOperator() ? 8 : 2); times > 0; times--) {
                int operator = extra.belongsToOperator() ? 1 + random.nextInt(Patch.OPERATORS) : 0;
                patch = patch.withExtra(operator, extra, random.nextInt(extra.maximum() + 1));
            }
        }
        return patch;
    }

    /** Half of the values lie at an end of their range, where the special cases are, and most envelopes are quick. */
    private Patch somePatch() {
        Patch patch = Patch.of("WARM-UP", address -> {
            int most = address.parameter().maximum();
            return random.nextBoolean() ? random.nextInt(most + 1) : random.nextInt(3) == 0 ? 0 : most;
        });
        patch = patch.with(Parameter.ALGORITHM, algorithms.get(random.nextInt(algorithms.size())) - 1);
        return algorithms.equals(WITH_EXTRAS) ? withSomeExtras(patch) : patch;
    }
}
