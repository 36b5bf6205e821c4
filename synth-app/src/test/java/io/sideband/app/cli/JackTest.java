package io.sideband.app.cli;

import static io.sideband.app.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.format.Dx7Dump;
import io.sideband.patch.Patch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Processes of their own, on a private JACK server. */
@Timeout(300)
class JackTest {
    @TempDir
    private Path folder;

    private SoundServers servers;

    @BeforeEach
    void start() throws Exception {
        servers = new SoundServers(folder);
        servers.startJack(48_000);
        // A note of 1,000 frames in every 2,000.
        servers.start("jack_midiseq", "seq", "2000", "0", "81", "1000");
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (servers != null) {
            servers.close();
        }
    }

    @Test
    void aSecondClientNamesItsOwnPortAndPlaysOnThroughChangesOfPeriod() throws Exception {
        Files.write(folder.resolve("sine.syx"), Dx7Dump.ofPatch(Patch.initial(), 0));
        servers.start("jack_midi_dump", "sideband");
        await("the first client", () -> ports().contains("sideband:"));
        servers.sideband("", "play --no-gui --audio jack --patch sine.syx");
        await("the port's name", () -> servers.text("sideband.err").contains("JACK's port sideband-01:midi_in"));
        connect("sideband-01:midi_in");
        assertThat(ports()).contains("sideband-01:right\n   system:playback_2");

        for (String period : new String[] {"2048", "512"}) {
            assertThat(servers.start("jack_bufsize", period).waitFor()).isZero();
            await("notes with a period of " + period, () -> {
                servers.start("jack_rec", "-f", "jack.wav", "-d", "1", "sideband-01:left", "sideband-01:right")
                        .waitFor();
                return Arrays.stream(servers.sound("jack.wav"))
                                .filter(sample -> Math.abs(sample) > 100)
                                .count()
                        > 20_000;
            });
        }
        assertThat(servers.text("sideband.err")).doesNotContain("was lost");
    }

    @Test
    void theAudioThreadAllocatesNothing() throws Exception {
        Process client = servers.start(
                "sh",
                "-c",
                "exec \"$@\" >bytes.txt",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                JackAllocation.class.getName());
        connect("sideband:midi_in");
        assertThat(client.waitFor()).isZero();
        assertThat(servers.text("bytes.txt").strip()).isEqualTo("0");
    }

    private void connect(String port) throws Exception {
        await(port, () -> servers.start("jack_connect", "seq:out", port).waitFor() == 0);
    }

    private String ports() throws Exception {
        servers.start("jack_lsp", "-c").waitFor();
        return servers.text("jack_lsp.out");
    }
}
