package io.sideband.live.session;

import io.sideband.control.Controls;
import io.sideband.control.Effects;
import io.sideband.control.Master;
import io.sideband.control.PartMix;
import io.sideband.control.SynthOptions;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A session to which a plug-in's host gives both the MIDI and the time. The thread that makes it is its control thread and
 * renders too, so each message falls on its frame and the sound depends on no clock. Only that thread may call.
 */
public final class HostedSession {
    private final LiveSession session;

    /** {@code wake} is called, on any thread, when there is something for {@link #obeyRequests}. */
    public HostedSession(SynthOptions options, Consumer<String> notices, Runnable wake) {
        // An export has to be the same each time, so the kernel may not change on the way.
        WarmUp.await();
        session = new LiveSession(options, notices, wake);
    }

    /** Returns the side that other threads use. */
    public LiveSession session() {
        return session;
    }

    public Controls controls() {
        return session.controlThread.controls();
    }

    public boolean hasRequests() {
        return session.controlThread.hasRequests();
    }

    /** Does what other threads have asked of the {@link #session}. */
    public void obeyRequests() {
        session.controlThread.obeyWaiting();
    }

    /** Returns whether the session's MIDI filter lets a message through. */
    public boolean passes(byte[] message) {
        return session.passes(message);
    }

    /** Returns the options of the engine that plays now. */
    public SynthOptions options() {
        return session.renderer.options();
    }

    /** Goes on with a new engine, which has no notes and no tails, and whose time begins here. */
    public void renewEngine() {
        session.renderer.apply(session.renderer.changeTo(new Renderer.Chain(options())));
        session.controlThread.restate();
    }

    /** Has other values heard than the controls hold, until the controls next send theirs. */
    public void overlay(UnaryOperator<PartMix> mix, UnaryOperator<Effects> effects, double gain) {
        Controls controls = controls();
        Master master = controls.master();
        session.renderer.apply(generator -> {
            for (int part = 0; part < Controls.PARTS; part++) {
                generator
                        .part(part)
                        .setMix(mix.apply(controls.mix(controls.zones().masterOf(part))));
            }
            generator.setEffects(effects.apply(controls.effects()));
            generator.setMaster(master.volume() * gain, master.tuneCents());
        });
    }

    public int latencyFrames() {
        return session.renderer.latencyFrames();
    }

    /** Overwrites the first frames of the arrays, with no limiter. */
    public void render(float[] left, float[] right, int frames) {
        session.renderer.renderPlainly(left, right, frames);
    }
}
