package io.sideband.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.match.hearing.Detail;
import io.sideband.match.hearing.Ear;
import io.sideband.match.hearing.Quadratic;
import io.sideband.match.sketch.Contour;
import io.sideband.match.sketch.Keystroke;
import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Panel;
import io.sideband.match.sketch.Sketch;
import io.sideband.match.sketch.Wiring;
import io.sideband.patch.Algorithm;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The search's model of the engine, against the engine. */
class SketchTest {
    private static final int KEY = 64;
    private static final RecordedNote SOME_NOTE = Notes.of(Tones.builtIn("Clarinet"), KEY);

    @Test
    void aSketchSoundsLikeItsPatchInEveryAlgorithm() {
        Ear ear = new Ear(Detail.whole(SOME_NOTE.note));
        for (Algorithm algorithm : Algorithm.all()) {
            Patch patch = random(algorithm);
            Sketch sketch = sketchOf(patch, SOME_NOTE);
            double byEngine = SOME_NOTE.distanceTo(patch);
            assertThat(ear.anchor(sketch)).as("%s", algorithm).isCloseTo(byEngine, within(0.25));
            assertThat(SOME_NOTE.distanceTo(Panel.patchOf(sketch)))
                    .as("%s", algorithm)
                    .isCloseTo(byEngine, within(0.01));
        }
    }

    @Test
    void aPatchIsHeardAsItsOwnRecording() {
        Patch patch = random(Algorithm.of(4));
        RecordedNote own = Notes.of(patch, KEY);
        assertThat(new Ear(Detail.fine(own.note)).anchor(sketchOf(patch, own))).isLessThan(0.3);
    }

    @Test
    void whatIsKeptOfTheAnchorChangesNoResult() {
        Detail detail = Detail.coarse(SOME_NOTE.note);
        Ear anchored = new Ear(detail);
        Random random = new Random(1);
        Sketch sketch = sketchOf(random(Algorithm.of(6)), SOME_NOTE);
        for (int trial = 0; trial < 200; trial++) {
            anchored.anchor(sketch);
            int unit = random.nextInt(Wiring.UNITS);
            List<Wiring> near = sketch.wiring().near(sketch.used(), true, 4);
            Sketch varied =
                    switch (random.nextInt(4)) {
                        case 0 -> sketch.with(near.get(random.nextInt(near.size())));
                        case 1 -> sketch.withFeedback(random.nextInt(8));
                        case 2 -> sketch.without(unit);
                        default -> sketch.with(unit, sketch.contour(unit).lowered(random.nextInt(-50, 50)));
                    };
            assertThat(anchored.distance(varied)).isEqualTo(new Ear(detail).anchor(varied));
            sketch = Integer.bitCount(varied.used()) >= 4 ? varied : sketch;
        }
    }

    @Test
    void theGradientPointsBackToAContourThatWasMoved() {
        Patch patch = random(Algorithm.of(5));
        RecordedNote own = Notes.of(patch, KEY);
        Sketch right = sketchOf(patch, own);
        Ear ear = new Ear(Detail.medium(own.note));
        for (int unit = 0; unit < Wiring.UNITS; unit++) {
            Sketch moved = right.with(unit, right.contour(unit).lowered(60));
            ear.anchor(moved);
            Quadratic near = ear.around(moved);
            int first = unit * Contour.VALUES;
            assertThat(near.gradient[first] + near.gradient[first + 1] + near.gradient[first + 2])
                    .isPositive();
        }
    }

    private static Sketch sketchOf(Patch patch, RecordedNote note) {
        Keystroke stroke = note.note.stroke();
        return Panel.sketchOf(patch, Motion.of(patch, new Keystroke(KEY, 0, stroke.hold(), stroke.length(), false)));
    }

    private static Patch random(Algorithm algorithm) {
        Random random = new Random(algorithm.number());
        return Patch.initial()
                .withValues(at -> switch (at.parameter()) {
                    case RATE_1 -> random.nextInt(algorithm.isCarrier(at.operator()) ? 55 : 76, 100);
                    case RATE_2, RATE_3, RATE_4, PITCH_RATE_2 -> random.nextInt(25, 60);
                    case LEVEL_1, LEVEL_2, LEVEL_3 -> random.nextInt(85, 100);
                    case OUTPUT_LEVEL -> algorithm.isCarrier(at.operator()) ? 90 : random.nextInt(65, 80);
                    case LEVEL_4 ->
                        algorithm.isCarrier(at.operator()) ? 0 : random.nextInt(2) * random.nextInt(80, 100);
                    case COARSE -> random.nextInt(1, 4);
                    case DETUNE -> random.nextInt(15);
                    case FEEDBACK -> random.nextInt(1, 4);
                    case AMPLITUDE_SENSITIVITY -> random.nextInt(4);
                    case LFO_PITCH_DEPTH, LFO_AMPLITUDE_DEPTH -> random.nextInt(10);
                    case PITCH_LEVEL_1 -> random.nextInt(49, 52);
                    default -> at.parameter().initial();
                })
                .with(Parameter.ALGORITHM, algorithm.number() - 1);
    }
}
