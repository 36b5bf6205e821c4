package io.sideband.app.plugin;

import io.sideband.app.plugin.state.PluginState;
import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.live.session.HostedSession;
import io.sideband.live.session.LiveSession;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One instance's instrument, as a host plays it. Only the thread that made it may call. */
final class HostedInstrument implements AutoCloseable {
    /** In one call of {@link #render}. */
    static final int MOST_FRAMES = RateConverter.MOST_FRAMES;

    private static final int SYSTEM_RESET = 0xFF;
    private static final int DATA_ENTRY = 6;

    /** The state, and whether a window has changed it since the last news. */
    record News(PluginState state, boolean wasEdited) {}

    private final HostedSession session;
    private final Controls controls;
    private final Automation automation;
    private final RateConverter converter;
    private boolean wasEdited;
    private boolean isShown;
    private boolean isExport;

    /** Hosts run an export for a varying time before its start. The engine's time stands still until then. */
    private boolean awaitsStart;

    /** What an export's own program changes and dumps are undone to, so that the next export is the same. */
    private @Nullable PluginState beforeExport;

    /** The sound comes {@code delayFrames} late, in every sound mode. {@code wake} asks for {@link #obeyRequests}. */
    HostedInstrument(double rate, int delayFrames, Consumer<String> notices, Runnable wake) {
        SynthOptions options = SynthOptions.DEFAULT.withSampleRate(RateConverter.engineRate(rate));
        session = new HostedSession(options, notices, wake);
        controls = session.controls();
        automation = new Automation(session);
        converter = new RateConverter(rate, delayFrames, session::render);
    }

    /** Returns the side that other threads use. */
    LiveSession session() {
        return session.session();
    }

    Controls controls() {
        return controls;
    }

    Automation automation() {
        return automation;
    }

    /** Controllers that the window has learnt work only while it shows, so a project sounds the same without it. */
    void setShown(boolean shown) {
        isShown = shown;
    }

    /** Does what the window has asked of the {@link #session}. */
    void obeyRequests() {
        if (session.hasRequests()) {
            edit(session::obeyRequests);
        }
    }

    /** Makes a change for the user, which marks the project if it changes the state. */
    void edit(Runnable change) {
        PluginState before = state();
        change.run();
        automation.markStale();
        if (!state().equals(before)) {
            wasEdited = true;
            beforeExport = null;
        }
    }

    News takeNews() {
        News news = new News(beforeExport == null ? state() : beforeExport, wasEdited);
        wasEdited = false;
        return news;
    }

    /** The session has been given the state's options already. */
    void load(PluginState state) {
        apply(state);
        wasEdited = false;
        beforeExport = isExport ? state() : null;
    }

    /** Ends all notes. An export also starts with its controllers at rest, on a new engine. */
    void begin(boolean export) {
        if (beforeExport != null) {
            controls.send(SYSTEM_RESET, 0, 0);
            if (!beforeExport.equals(state())) {
                apply(beforeExport);
            }
        }
        isExport = export;
        awaitsStart = export;
        beforeExport = export ? state() : null;
        if (export) {
            controls.send(SYSTEM_RESET, 0, 0);
            session.renewEngine();
            converter.clear();
        } else {
            controls.panic();
        }
        automation.markStale();
    }

    /** The transport started so many frames ago. */
    void roll(int lateFrames) {
        if (awaitsStart) {
            awaitsStart = false;
            float[] unheard = new float[MOST_FRAMES];
            for (int rest = lateFrames; rest > 0; rest -= MOST_FRAMES) {
                render(unheard, unheard, Math.min(rest, MOST_FRAMES));
            }
        }
    }

    void send(byte[] message) {
        if (isShown && !isExport && !session.passes(message)) {
            return;
        }
        int kind = message[0] & 0xF0;
        awaitsStart &= kind != 0x90;
        // A note must start with the macros in place.
        automation.refresh();
        controls.send(message);
        // A reset, a dump or a new MPE zone sends the mixer again.
        if (kind == 0xF0 || (kind == 0xB0 && message.length > 1 && message[1] == DATA_ENTRY)) {
            automation.markStale();
        }
    }

    void setParameter(int index, double value) {
        automation.set(index, value);
    }

    void render(float[] left, float[] right, int frames) {
        if (awaitsStart) {
            Arrays.fill(left, 0, frames, 0);
            Arrays.fill(right, 0, frames, 0);
        } else {
            automation.refresh();
            converter.render(left, right, frames, session.latencyFrames());
        }
    }

    @Override
    public void close() {
        session().close();
    }

    private PluginState state() {
        return PluginState.of(controls, session.options(), automation.slots());
    }

    private void apply(PluginState state) {
        state.applyTo(controls);
        automation.setSlots(state.slots());
        automation.markStale();
    }
}
