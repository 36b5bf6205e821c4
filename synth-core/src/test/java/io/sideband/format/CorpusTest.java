package io.sideband.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sideband.Shared;
import io.sideband.Synth;
import io.sideband.control.Controls;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real files from public collections. */
class CorpusTest {
    private static final int FRAMES = 4800;

    @Test
    void everyFileOpensAsItsManifestSaysAndEveryPatchPlays() throws IOException {
        Path folder = Shared.path("corpus/patches");
        List<String> rows = Files.readAllLines(folder.resolve("manifest.tsv"));
        List<Patch> patches = new ArrayList<>();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Path path = folder.resolve(cells[0]);
            if (cells[2].equals("refuse")) {
                assertThatThrownBy(() -> PatchFile.read(path))
                        .isInstanceOf(BadFileException.class)
                        .hasMessageNotContaining("unknown");
            } else {
                PatchFile file = PatchFile.read(path);
                assertThat(file.patches()).as(cells[0]).hasSize(Integer.parseInt(cells[3]));
                assertThat(cells[2].equals("load-warn") && file.warnings().isEmpty())
                        .as(cells[0])
                        .isFalse();
                patches.addAll(file.patches());
            }
        }
        assertThat(patches).hasSizeGreaterThan(3000);
        Synth synth = new Synth();
        for (int first = 0; first < patches.size(); first += Controls.PARTS) {
            play(synth, patches.subList(first, Math.min(patches.size(), first + Controls.PARTS)));
        }
    }

    @Test
    void everyDumpIsTheSameOverMidi() throws IOException {
        int compared = 0;
        for (String folder : List.of("corpus/patches", "corpus/performances")) {
            try (Stream<Path> files = Files.list(Shared.path(folder))) {
                for (Path path :
                        files.filter(file -> file.toString().contains(".syx")).toList()) {
                    DumpReceiver receiver = new DumpReceiver();
                    List<DumpReceiver.Received> dumps = SamplePatches.messages(Files.readAllBytes(path)).stream()
                            .flatMap(message -> receiver.accept(message).stream())
                            .toList();
                    // Of several banks the last stays, and a dump with F7 in its data cannot be sent.
                    if (!dumps.isEmpty() && !path.endsWith("bank0054.syx")) {
                        List<Patch> last = dumps.get(dumps.size() - 1).patches();
                        assertThat(PatchFile.read(path).patches())
                                .as("%s", path)
                                .endsWith(last.toArray(Patch[]::new));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(35);
    }

    /** Holds a low, a middle and a high key on each patch, and releases them. */
    private static void play(Synth synth, List<Patch> patches) {
        float[] left = new float[2 * FRAMES];
        float[] right = new float[2 * FRAMES];
        synth.controls().panic();
        for (int part = 0; part < patches.size(); part++) {
            synth.controls().setPatch(part, patches.get(part));
            for (int key = 24; key <= 108; key += 42) {
                synth.controls().noteOn(part, key, 127);
            }
        }
        synth.render(left, right, 0, FRAMES);
        for (int part = 0; part < patches.size(); part++) {
            synth.controls().send(0xB0 + part, 123, 0);
        }
        synth.render(left, right, FRAMES, FRAMES);
        // NaN fails this too.
        assertThat(IntStream.range(0, left.length).allMatch(i -> Math.abs(left[i]) < 48 && Math.abs(right[i]) < 48))
                .as("bounded output from %s", patches)
                .isTrue();
    }
}
