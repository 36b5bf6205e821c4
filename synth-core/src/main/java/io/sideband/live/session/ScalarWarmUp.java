package io.sideband.live.session;

import io.sideband.engine.kernel.KernelChoice;

/** Loads and links all that the scalar kernel needs, by playing it unheard. It starts no thread. Any thread may call. */
public final class ScalarWarmUp {
    /** Enough for the quick compiler to take up the scalar kernel. */
    private static final int STEPS = 60;

    private static boolean isDone;

    private ScalarWarmUp() {}

    /** Returns when the scalar kernel is fit for real time. Only the first call in a JVM has work to do. */
    public static synchronized void ensure() {
        if (!isDone) {
            WarmUpScene scene = WarmUpScene.ofCommands(KernelChoice.SCALAR, new Tap());
            scene.queueEverything();
            for (int step = 0; step < STEPS; step++) {
                scene.queueSomething();
                scene.renderSomething();
            }
            isDone = true;
        }
    }
}
