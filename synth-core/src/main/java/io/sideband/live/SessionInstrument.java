package io.sideband.live;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.live.stage.SessionStatus;
import io.sideband.live.stage.Stage;
import java.util.function.Consumer;

/** Shows library users the part of a session that is promised to them. */
final class SessionInstrument implements LiveInstrument {
    private final Stage stage;

    SessionInstrument(Stage stage) { this.stage = stage; }

    @Override public void send(byte[] message) { stage.send(message); }

    @Override public void control(Consumer<Controls> action) { stage.control(action); }

    @Override public SynthOptions options() { return stage.options(); }

    @Override public void setOptions(SynthOptions options) { stage.setOptions(options); }

    @Override public LiveStatus status() {
        SessionStatus now = stage.status();
        return new LiveStatus(now.voices(), now.load(), now.latencySeconds(), now.dropouts(), now.device(), now.trouble());
    }

    @Override public void close() { stage.close(); }
}
