package io.sideband.match.recording.note;

import io.sideband.match.recording.files.Mono;
import java.util.Arrays;

/** Turns down the clicks that follow a note's attack, which would pass for a second note or for its release. */
final class Clicks {
    private static final double BLOCK_SECONDS = 0.005;
    private static final int ATTACK_BLOCKS = 20;

    /** A click has so many times the power of every block from 20 to 60 ms before and after it. */
    private static final double EXCESS = 4;

    private static final int NEAREST = 4;
    private static final int FARTHEST = 12;

    private Clicks() {}

    static Mono damped(Mono sound) {
        int block = (int) (BLOCK_SECONDS * sound.rate());
        double[] powers = new double[sound.length() / block + 1 + FARTHEST];
        Arrays.setAll(powers, at -> sound.power(at * block, (at + 1) * block));
        float[] samples = sound.samples();
        for (int at = ATTACK_BLOCKS; at < powers.length - FARTHEST; at++) {
            double around = 0;
            for (int distance = NEAREST; distance <= FARTHEST; distance++) {
                around = Math.max(around, Math.max(powers[at - distance], powers[at + distance]));
            }
            if (powers[at] > EXCESS * around) {
                for (int i = at * block; i < Math.min(samples.length, (at + 1) * block); i++) {
                    samples[i] *= (float) Math.sqrt(around / powers[at]);
                }
            }
        }
        return Mono.withOffset(samples, sound.rate());
    }
}
