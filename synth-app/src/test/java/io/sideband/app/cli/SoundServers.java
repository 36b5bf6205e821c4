package io.sideband.app.cli;

import static io.sideband.app.Waiting.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Private sound servers and real Sideband processes in one folder, cut off from the machine's own sound. */
final class SoundServers {
    private final Path folder;
    private final Deque<Process> started = new ArrayDeque<>();

    SoundServers(Path folder) throws IOException {
        this.folder = folder;
        assumeTrue(System.getProperty("os.name").equals("Linux"), "needs Linux");
        Files.writeString(folder.resolve("asound.conf"), "pcm.!default { type pulse }\n");
    }

    Process startPulseAudio() throws Exception {
        Process server = start(
                "pulseaudio",
                "-n",
                "--daemonize=no",
                "--exit-idle-time=-1",
                "--use-pid-file=no",
                "--disable-shm=yes",
                "--realtime=no",
                "--high-priority=no",
                "-Lmodule-native-protocol-unix auth-anonymous=1 socket=" + folder.resolve("socket"),
                "-Lmodule-null-sink rate=48000 format=s16le channels=2 norewinds=1");
        await("PulseAudio", () -> start("pactl", "info").waitFor() == 0);
        return server;
    }

    /** Returns the server, which has the outputs "Desk" and "Phones". Its session manager ends with it. */
    Process startPipeWire() throws Exception {
        StringBuilder objects = new StringBuilder();
        for (String name : List.of("Desk", "Phones")) {
            objects.append(
                    "{ factory = adapter args = { factory.name = support.null-audio-sink media.class = Audio/Sink"
                            + " audio.position = [ FL FR ] node.name = " + name
                            + " node.description = " + name + " priority.session = " + (name.equals("Desk") ? 2 : 1)
                            + " } }\n");
        }
        // In a virtual machine, PipeWire would keep to cycles of 1,024 frames.
        write(
                "pipewire/pipewire.conf.d/test.conf",
                "context.properties = { vm.overrides = {} } context.objects = [ " + objects + " ]");
        // The session manager is to link streams, and to leave the machine's own cards, cameras and Bluetooth alone.
        write("wireplumber/main.lua.d/90-enable-all.lua", "load_module('metadata')\ndevice_defaults.enable()");
        write("wireplumber/bluetooth.lua.d/90-enable-all.lua", "");
        Process server = start("pipewire");
        await("PipeWire", () -> start("pw-cli", "info", "0").waitFor() == 0);
        start("wireplumber");
        await(
                "its default output",
                () -> start("pw-metadata").waitFor() == 0
                        && text("pw-metadata.out").contains("Desk"));
        return server;
    }

    void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }

    Process startJack(int rate) throws Exception {
        Process server = start("jackd", "-r", "-S", "-d", "dummy", "-r", String.valueOf(rate), "-p", "1024");
        await("JACK", () -> start("jack_lsp").waitFor() == 0);
        return server;
    }

    /** Starts Sideband, after a shell command that may set limits. */
    Process sideband(String limits, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                limits + "\nexec \"$@\" >sideband.out 2>sideband.err",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(Arrays.asList(arguments.split(" ", -1)));
        return start(command.toArray(String[]::new));
    }

    /** Starts a program. What it prints goes to files that are named after it. */
    Process start(String... command) throws IOException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(":", -1))
                        .anyMatch(place -> new File(place, command[0]).canExecute()),
                "needs " + command[0]);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(command[0] + ".out").toFile())
                .redirectError(folder.resolve(command[0] + ".err").toFile());
        Map<String, String> environment = builder.environment();
        environment.remove("DISPLAY");
        for (String home : List.of("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XDG_STATE_HOME")) {
            environment.put(home, folder.toString());
        }
        for (String bus : List.of("DBUS_SESSION_BUS_ADDRESS", "DBUS_SYSTEM_BUS_ADDRESS")) {
            environment.put(bus, "unix:path=" + folder.resolve("none"));
        }
        // JACK has room for few servers, and frees a name that was left behind only when it is used again.
        environment.putAll(Map.of(
                "PULSE_SERVER",
                "unix:" + folder.resolve("socket"),
                "ALSA_CONFIG_PATH",
                folder.resolve("asound.conf").toString(),
                "JACK_DEFAULT_SERVER",
                "sideband-test-"
                        + Integer.toHexString(System.getProperty("user.dir").hashCode()),
                "JACK_NO_START_SERVER",
                "1",
                "JACK_NO_AUDIO_RESERVATION",
                "1"));
        started.push(builder.start());
        return started.element();
    }

    String text(String file) throws IOException {
        return Files.exists(folder.resolve(file)) ? Files.readString(folder.resolve(file)) : "";
    }

    /** Returns the left channel of 16-bit stereo, leaving out the place of a WAV header. */
    int[] sound(String file) throws IOException {
        byte[] bytes = Files.exists(folder.resolve(file)) ? Files.readAllBytes(folder.resolve(file)) : new byte[0];
        ByteBuffer samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int[] left = new int[Math.max(0, bytes.length - 44) / 4];
        Arrays.setAll(left, frame -> samples.getShort(44 + 4 * frame));
        return left;
    }

    static void stop(Process process) throws InterruptedException {
        process.destroy();
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
    }

    void close() throws InterruptedException {
        for (Process process : started) {
            stop(process);
        }
    }
}
