package io.sideband.app.device.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.system.Platform;

class SoundSystemTest {
    @Test
    void pipeWireIsLookedForFirstOnLinuxAndNotOnWindowsOrMacOs() {
        assertThat(SoundSystem.on(Platform.LINUX)).startsWith(SoundSystem.PIPEWIRE);
        assertThat(SoundSystem.on(Platform.WINDOWS)).containsExactly(SoundSystem.WASAPI);
        assertThat(SoundSystem.on(Platform.MACOSX)).containsExactly(SoundSystem.COREAUDIO);
    }

    @ParameterizedTest
    @CsvSource({
        "COREAUDIO, 128, 1536",
        "COREAUDIO, 256, 1536",
        "COREAUDIO, 512, 2048",
        "COREAUDIO, 1024, 3072",
        "WASAPI, 480, 960"
    })
    void theLatencyIsThatOfAllOfSdlsBuffers(SoundSystem system, int frames, int latencyFrames) {
        assertThat(frames * system.buffersOfLatency(frames / 48_000.0)).isEqualTo(latencyFrames);
    }
}
