package io.sideband.app.device.audio;

import io.sideband.live.output.AudioStream;

/** An open device whose own thread asks for its sound. */
sealed interface CallbackStream extends AudioStream permits PipeWireStream, SdlStream {
    CallbackClock clock();

    /** Returns the driver and the device that play now. The default output moves when the system's choice does. */
    String place();

    SoundSystem system();

    /** Returns the buffer that the device made of the one that was asked for. */
    int grantedFrames();

    @Override
    default long dropouts() {
        return clock().dropouts();
    }
}
