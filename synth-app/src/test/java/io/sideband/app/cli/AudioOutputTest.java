package io.sideband.app.cli;

import static io.sideband.app.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.format.Dx7Dump;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The callback output and its fallback, in a process of their own, with real sound servers. */
@Timeout(300)
class AudioOutputTest {
    @TempDir
    private Path folder;

    private SoundServers servers;

    @BeforeEach
    void start() throws IOException {
        servers = new SoundServers(folder);
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (servers != null) {
            servers.close();
        }
    }

    @Test
    void aHeldNoteReturnsWhenPipeWireDoesWithTheRememberedBuffer() throws Exception {
        servers.write("sideband/buffers.properties", "sideband-buffers=1\nPipeWire\\:\\ Desk=512\n");
        Process server = servers.startPipeWire();
        Process sideband = holdNote("", "--rate 48000");
        hear("Desk");
        await("the buffer", () -> cycleFrames(48_000) == 512);

        server.destroyForcibly().waitFor();
        await("the loss", () -> servers.text("sideband.err").contains("was lost"));
        servers.startPipeWire();
        hear("Desk");
        await("the buffer", () -> cycleFrames(48_000) == 512);
        SoundServers.stop(sideband);
        assertThat(servers.text("sideband.err")).contains("is playing again").doesNotContain("Java Sound");
    }

    @Test
    void theDefaultOutputMovesOnWhenItsDeviceGoesAndTakesTheNextOnesBuffer() throws Exception {
        servers.write("sideband/buffers.properties", "sideband-buffers=1\nPipeWire\\:\\ Phones=1024\n");
        servers.startPipeWire();
        holdNote("", "--rate 44100");
        hear("Desk");
        servers.start("pw-cli", "destroy", "Desk").waitFor();
        hear("Phones");
        await("the buffer", () -> cycleFrames(48_000) == 1024);
        assertThat(servers.text("sideband.err")).doesNotContain("was lost");
    }

    @Test
    void jackIsReachedThroughPipeWiresOwnLibraryWhereJackdDoesNotRun() throws Exception {
        servers.startPipeWire();
        holdNote("", "--audio jack");
        await("the notice", () -> servers.text("sideband.err").contains("JACK's port sideband:midi_in"));
        hear("Desk");
        assertThat(servers.text("sideband.err")).hasLineCount(1);
    }

    @Test
    void takesTheRateOfAPulseAudioDevice() throws Exception {
        servers.startPulseAudio();
        servers.start(
                        "pactl",
                        "load-module",
                        "module-null-sink",
                        "sink_name=cd",
                        "rate=44100",
                        "sink_properties=device.description=Disc")
                .waitFor();
        Process sideband = holdNote("", "--audio Disc --record take.wav");
        hearThrough("parec", "-d", "cd.monitor", "--raw", "--latency-msec=20");
        SoundServers.stop(sideband);
        assertThat(AudioSystem.getAudioFileFormat(folder.resolve("take.wav").toFile())
                        .getFormat()
                        .getSampleRate())
                .isEqualTo(44_100);
    }

    @Test
    void anOutputAtAnotherRateIsListedAndChosenByNameAndGetsItsCycleAndItsLossIsNoticed() throws Exception {
        servers.write("pipewire/pipewire.conf.d/rate.conf", "context.properties = { default.clock.rate = 44100 }");
        servers.startPipeWire();
        assertThat(servers.sideband("", "devices").waitFor()).isZero();
        assertThat(servers.text("sideband.out"))
                .containsOnlyOnce("default")
                .contains("default  (PipeWire)", "Phones  (PipeWire)");

        holdNote("", "--audio phon --buffer 256");
        hear("Phones");
        await("the buffer", () -> cycleFrames(44_100) == 256);
        servers.start("pw-cli", "destroy", "Phones").waitFor();
        await("the loss", () -> servers.text("sideband.err").contains("Phones: was lost"));
    }

    @Test
    void whereTheNativeLibraryDoesNotLoadJavaSoundPlaysWithOneNotice() throws Exception {
        servers.startPulseAudio();
        holdNote("export JDK_JAVA_OPTIONS=-Dorg.lwjgl.sdl.libname=missing", "--rate 48000");
        await("the notice", () -> servers.text("sideband.err").contains("Java Sound"));
        hearThrough("parec", "-d", "null.monitor", "--raw", "--latency-msec=20");
        assertThat(servers.text("sideband.err").lines().filter(line -> !line.contains("JDK_JAVA_OPTIONS")))
                .singleElement()
                .asString()
                .contains("does not load on this system, so Java Sound plays");
    }

    private Process holdNote(String before, String options) throws IOException {
        Files.write(folder.resolve("sine.syx"), Dx7Dump.ofPatch(Patch.initial(), 0));
        Process sideband = servers.sideband(before, "play --no-gui --midi-in - --patch sine.syx " + options);
        sideband.getOutputStream().write(new byte[] {(byte) 0x90, 69, 100});
        sideband.getOutputStream().flush();
        return sideband;
    }

    /** Returns the length of the server's cycle. The profiler's fourth column has it in microseconds. */
    private long cycleFrames(int graphRate) throws Exception {
        Process profiler = servers.start("pw-profiler", "-o", "profile");
        await("the profile", () -> servers.text("profile").lines().count() > 1);
        SoundServers.stop(profiler);
        String microseconds = servers.text("profile").split("\t", 5)[3];
        Files.delete(folder.resolve("profile"));
        return Math.round(Double.parseDouble(microseconds) * graphRate / 1e6);
    }

    private void hear(String output) throws Exception {
        hearThrough("pw-record", "--target", output, "-P", "{ stream.capture.sink = true }", "-");
    }

    private void hearThrough(String... recorder) throws Exception {
        Process listener = servers.start(recorder);
        await(
                "sound",
                () -> Arrays.stream(servers.sound(recorder[0] + ".out"))
                                .filter(sample -> Math.abs(sample) > 100)
                                .count()
                        > 24_000);
        SoundServers.stop(listener);
    }
}
