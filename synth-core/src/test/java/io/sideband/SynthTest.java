package io.sideband;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.sideband.control.SynthOptions;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class SynthTest {
    private static final int BLOCK = 256;
    private static final int FRAMES = 48 * BLOCK;

    /** The JVM itself makes a few strings on a thread whose code it compiles. Cold vector code makes hundreds of MB. */
    private static final long MOST_BYTES = 50_000;

    @Test
    void inANewJvmWithNoOptionsItMakesNoGarbageAndPlaysAsInAWarmOne() throws Exception {
        Process embedder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Embedder.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String[] report = new String(embedder.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
        assertThat(embedder.waitFor()).isZero();
        assertThat(Long.parseLong(report[0])).isLessThan(MOST_BYTES);

        float[] warmedUp = new float[FRAMES];
        Embedder.play(Embedder.withChord(Synth.warmedUp(SynthOptions.DEFAULT)), warmedUp, new float[FRAMES]);
        float[] plain = new float[FRAMES];
        Embedder.play(Embedder.withChord(new Synth()), plain, new float[FRAMES]);
        assertThat(Arrays.hashCode(plain)).isEqualTo(Integer.parseInt(report[1]));
        assertThat(Sound.peakDifference(plain, warmedUp)).isLessThan(1e-4 * Sound.peak(plain));
    }

    /** Prints the bytes that its first blocks allocate, and a hash of their sound. */
    static final class Embedder {
        private Embedder() {}

        public static void main(String[] arguments) {
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            float[] left = new float[FRAMES];
            float[] right = new float[FRAMES];
            Synth synth = withChord(new Synth());
            long before = threads.getCurrentThreadAllocatedBytes();
            play(synth, left, right);
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            System.out.print(bytes + " " + Arrays.hashCode(left));
        }

        static Synth withChord(Synth synth) {
            for (int key = 48; key < 64; key++) {
                synth.controls().noteOn(0, key, 100);
            }
            return synth;
        }

        static void play(Synth synth, float[] left, float[] right) {
            for (int done = 0; done < FRAMES; done += BLOCK) {
                synth.render(left, right, done, BLOCK);
            }
        }
    }
}
