package io.sideband.live.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ClipPlayerTest {
    private final ClipPlayer player = new ClipPlayer();

    @Test
    void aClipIsAddedToTheSoundAndFadesOutBeforeTheNext() {
        player.play(steady(0.5f));
        assertThat(next(100)).containsOnly(1.5f);
        player.play(steady(-0.5f));
        float[] fading = next(300);
        for (int i = 1; i < fading.length; i++) {
            assertThat(fading[i - 1] - fading[i]).isBetween(0f, 0.002f);
        }
        assertThat(fading).startsWith(1.5f).endsWith(1);
        assertThat(next(100)).containsOnly(0.5f);
        assertThat(next(2000)).endsWith(1);
    }

    private float[] next(int frames) {
        float[] left = new float[frames];
        Arrays.fill(left, 1);
        float[] right = left.clone();
        player.addTo(left, right, frames);
        assertThat(right).isEqualTo(left);
        return left;
    }

    private static float[] steady(float level) {
        float[] clip = new float[1000];
        Arrays.fill(clip, level);
        return clip;
    }
}
