package io.sideband.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveCommandsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "play --no-gui @missing.mid, 1, missing.mid: no such file",
        "play --no-gui @text.mid, 1, text.mid: ",
        "play --no-gui --bank @missing.syx, 1, missing.syx: no such file",
        "play --no-gui --midi-in @missing, 1, missing: no such file",
        "play --no-gui --midi-in @, 1, is a folder",
        "play --no-gui --midi-in @song.mid, 1, sideband play SONG",
        "play --no-gui --midi-in theremin, 1, no such MIDI input",
        "play --no-gui --midi-out theremin, 1, no such MIDI output",
        "play --no-gui --audio gramophone, 1, no such audio output",
        "demo --audio gramophone, 1, no such audio output",
        "play --no-gui --open @song.mid, 2, --open needs the window",
        "play --no-gui --buffer 63, 2, from 64 to 16384",
        "play --no-gui --rate 8000, 2, from 22050",
        "send 1 --midi-out @cable --channel 17, 2, from 1 to 16",
        "receive -o @out.syx --midi-in @text.mid, 1, no bank arrived"
    })
    void badInputGetsOneLine(String line, int status, String message) throws IOException {
        Files.writeString(folder.resolve("text.mid"), "not a song");
        Files.writeString(folder.resolve("song.mid"), "MThd");
        Run run = run(line);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @Test
    void whatSendSendsReceiveSaves() {
        assertThat(run("send 3 --midi-out @cable --channel 2").status()).isZero();
        assertThat(run("send built-in --midi-out @cable").status()).isZero();

        assertThat(run("receive -o @bank.syx --midi-in @cable --midi-out @asked")
                        .status())
                .isZero();
        assertThat(folder.resolve("asked")).hasBinaryContent(HexFormat.of().parseHex("f0432009f7"));
        assertThat(folder.resolve("bank.syx")).hasBinaryContent(Dx7Dump.ofBank(BuiltInBank.get(), 0));
        assertThat(run("receive -o @one.syx --midi-in @cable --one-patch").status())
                .isZero();
        assertThat(folder.resolve("one.syx"))
                .hasBinaryContent(Dx7Dump.ofPatch(BuiltInBank.get().program(2), 1));
    }

    @Test
    void devicesListsNoSoftwareOfJavasOwn() {
        assertThat(run("devices").out())
                .contains("Audio outputs", "MIDI inputs", "MIDI outputs")
                .doesNotContain("Gervill", "Sequencer");
    }

    /** An @ stands for the test's folder. */
    private Run run(String line) {
        return Run.sideband(Arrays.stream(line.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }
}
