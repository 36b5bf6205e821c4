package io.sideband.engine.dx7;

import io.sideband.control.Tuning;
import java.util.Arrays;

/** The keys that are down in mono mode, and which of them sounds. The rule is the firmware's. */
public final class MonoKeys {
    public static final int NONE = -1;

    private final boolean[] down = new boolean[Tuning.KEYS];
    private int count;
    private boolean highestWins;
    private int leader = NONE;

    /** The second key decides whether the highest or the lowest one sounds, so that a trill works both ways. */
    public void press(int key) {
        if (!down[key]) {
            down[key] = true;
            if (++count == 2) {
                highestWins = key >= leader;
            }
            leader = findLeader();
        }
    }

    public void lift(int key) {
        if (down[key]) {
            down[key] = false;
            count--;
            leader = findLeader();
        }
    }

    public void liftAll() {
        Arrays.fill(down, false);
        count = 0;
        leader = NONE;
    }

    /** Returns the key that sounds, or {@link #NONE}. */
    public int leader() {
        return leader;
    }

    private int findLeader() {
        for (int i = 0; i < down.length; i++) {
            int key = highestWins ? down.length - 1 - i : i;
            if (down[key]) {
                return key;
            }
        }
        return NONE;
    }
}
