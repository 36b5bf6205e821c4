package io.sideband.live;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.live.session.LiveSession;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * The instrument playing through a sound device, on threads of its own, which do not keep the JVM alive. A device that
 * is lost is opened again when it returns. Any thread may call. Do not implement this interface: it will gain methods.
 *
 * <pre>{@code
 * try (LiveInstrument instrument = LiveInstrument.open()) {
 *     instrument.control(controls -> controls.noteOn(0, 60, 100));
 *     Thread.sleep(1000);
 * }
 * }</pre>
 */
public interface LiveInstrument extends AutoCloseable {
    /** Opens the default Java Sound output with {@link SynthOptions#DEFAULT} and a safe buffer. */
    static LiveInstrument open() throws IOException {
        return open(SynthOptions.DEFAULT, LiveSession.DEFAULT_BUFFER);
    }

    /**
     * Opens the default Java Sound output. The first call in a JVM takes some tenths of a second more, to
     * warm the engine up.
     *
     * @param bufferFrames the size of the device's buffer, from 64 to 16,384 frames
     * @throws IOException if there is no sound device
     */
    static LiveInstrument open(SynthOptions options, int bufferFrames) throws IOException {
        return new SessionInstrument(LiveSession.onJavaSound(options, bufferFrames));
    }

    /**
     * Plays one whole MIDI message, a constant time after this call. The array is copied. Nothing is lost: while
     * thousands of messages are waiting, this call waits too. Only a controller's value may give way, to a newer one
     * that follows within 0.6 ms.
     */
    void send(byte[] message);

    /**
     * Runs an action on the control thread, in order with the messages, and returns at once. The controls may be used
     * only there: in such actions, and in their listeners.
     */
    void control(Consumer<Controls> action);

    /** Returns the options in force. */
    SynthOptions options();

    /**
     * Changes the polyphony or the sound mode; the sample rate stays the device's. Sounding notes end, while patches
     * and settings are kept. It can take some tenths of a second.
     */
    void setOptions(SynthOptions options);

    /** Returns how the instrument is doing. It never waits. */
    LiveStatus status();

    /** Stops the sound and gives the device back. Later messages and actions are ignored. */
    @Override
    void close();
}
