package io.sideband.live;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.live.session.LiveSession;
import io.sideband.live.session.SessionStatus;
import java.util.function.Consumer;

/** Shows library users the part of a session that is promised to them. */
final class SessionInstrument implements LiveInstrument {
    private final LiveSession session;

    SessionInstrument(LiveSession session) {
        this.session = session;
    }

    @Override
    public void send(byte[] message) {
        session.send(message);
    }

    @Override
    public void control(Consumer<Controls> action) {
        session.control(action);
    }

    @Override
    public SynthOptions options() {
        return session.options();
    }

    @Override
    public void setOptions(SynthOptions options) {
        session.setOptions(options);
    }

    @Override
    public LiveStatus status() {
        SessionStatus now = session.status();
        return new LiveStatus(
                now.voices(), now.load(), now.latencySeconds(), now.dropouts(), now.device(), now.trouble());
    }

    @Override
    public void close() {
        session.close();
    }
}
