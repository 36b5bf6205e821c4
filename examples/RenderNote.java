package examples;

import io.sideband.Synth;
import io.sideband.format.PatchFile;
import java.io.IOException;
import java.nio.file.Path;

/** Loads a bank, plays a note, and takes its samples. The argument is a patch file. */
public final class RenderNote {
    private RenderNote() {}

    public static void main(String[] arguments) throws IOException {
        Synth synth = new Synth();
        synth.controls().setBank(PatchFile.read(Path.of(arguments[0])).bank());
        synth.controls().noteOn(0, 60, 100);
        float[] left = new float[48_000];
        float[] right = new float[48_000];
        synth.render(left, right, 0, left.length);

        float peak = 0;
        for (float sample : left) {
            peak = Math.max(peak, Math.abs(sample));
        }
        System.out.println(synth.controls().patch(0).name() + " peaks at " + peak);
    }
}
