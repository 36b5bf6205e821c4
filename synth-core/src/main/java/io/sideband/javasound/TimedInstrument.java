package io.sideband.javasound;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.live.session.LiveSession;
import java.io.IOException;
import java.util.function.Consumer;

/** What an open synthesizer plays on, with the clock that it goes by. */
interface TimedInstrument {
    /** Opens the default sound device. */
    static TimedInstrument open() throws IOException {
        return new OnSession(LiveSession.onJavaSound(SynthOptions.DEFAULT, LiveSession.DEFAULT_BUFFER));
    }

    long nanoTime();

    /** Plays a message a constant time after the given one, which must not lie in the future. */
    void send(byte[] message, long nanos);

    void control(Consumer<Controls> action);

    int voices();

    double latencySeconds();

    void close();

    /** The real one. */
    record OnSession(LiveSession session) implements TimedInstrument {
        @Override
        public long nanoTime() {
            return System.nanoTime();
        }

        @Override
        public void send(byte[] message, long nanos) {
            session.send(message, nanos);
        }

        @Override
        public void control(Consumer<Controls> action) {
            session.control(action);
        }

        @Override
        public int voices() {
            return session.status().voices();
        }

        @Override
        public double latencySeconds() {
            return session.status().latencySeconds();
        }

        @Override
        public void close() {
            session.close();
        }
    }
}
