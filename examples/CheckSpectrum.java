package examples;

import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import io.sideband.verify.Effort;
import io.sideband.verify.Line;
import io.sideband.verify.Note;
import io.sideband.verify.OutOfReachException;
import io.sideband.verify.Verdict;
import io.sideband.verify.Verifier;

/** Predicts the spectrum of a patch from Bessel theory, and holds the engine to it. */
public final class CheckSpectrum {
    private CheckSpectrum() {}

    public static void main(String[] arguments) throws OutOfReachException {
        Patch hollow = Patch.initial().with(2, Parameter.COARSE, 2).with(2, Parameter.OUTPUT_LEVEL, 75);
        Note note = new Note(hollow, 57, 100, 0.1);
        for (Line line : note.tone().predict(Effort.THOROUGH).lines(-60)) {
            System.out.printf("%8.2f Hz  %+.5f%n", line.hz(), line.signedAmplitude());
        }
        Verdict verdict = Verifier.check(note, Effort.THOROUGH);
        System.out.println(verdict.status());
        System.exit(verdict.status() == Verdict.Status.VERIFIED ? 0 : 1);
    }
}
