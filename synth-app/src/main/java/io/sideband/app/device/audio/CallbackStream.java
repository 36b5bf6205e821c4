package io.sideband.app.device.audio;

import io.sideband.live.output.AudioStream;

/** An open device whose own thread asks for its sound. */
sealed interface CallbackStream extends AudioStream permits PipeWireStream, SdlStream {
    CallbackClock clock();

    /** Returns the driver and the device that play now. The default output moves when the system's choice does. */
    String place();

    /** Returns the buffer that was asked for. The device may have taken another. */
    int askedFrames();

    /** Returns the buffer for a device of which nothing is known yet. */
    int firstFrames();

    @Override
    default long dropouts() {
        return clock().dropouts();
    }
}
