package io.sideband.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.sideband.app.device.audio.AudioOutputs;
import io.sideband.app.model.controls.Preferences;
import org.junit.jupiter.api.Test;

class DevicesTest {
    @Test
    void theFirstReleasesDefaultBufferBecomesAutomaticAndAChosenOneStays() {
        Preferences stored = new Preferences(() -> {});
        assertEquals(AudioOutputs.AUTOMATIC, Devices.storedBuffer(stored));
        stored.set("audio.buffer", 2048);
        assertEquals(AudioOutputs.AUTOMATIC, Devices.storedBuffer(stored));
        stored.set("audio.buffer", 512);
        assertEquals(512, Devices.storedBuffer(stored));
        stored.set("audio.bufferFrames", 2048);
        assertEquals(2048, Devices.storedBuffer(stored));
        stored.set("audio.bufferFrames", AudioOutputs.AUTOMATIC);
        assertEquals(AudioOutputs.AUTOMATIC, Devices.storedBuffer(stored));
    }
}
