package io.sideband.engine.dx7;

import io.sideband.control.Tuning;

/** The keys that are down in mono mode, and which of them sounds: by the firmware's rule, or else the newest. */
public final class MonoKeys {
    public static final int NONE = -1;

    /** The keys that are down, oldest first, up to {@link #count}. */
    private final byte[] down = new byte[Tuning.KEYS];

    private int count;
    private boolean newestWins;
    private boolean highestWins;
    private int leader = NONE;

    public void setNewestWins(boolean newestWins) {
        this.newestWins = newestWins;
    }

    /** The second key decides whether the highest or the lowest one sounds, so that a trill works both ways. */
    public void press(int key) {
        boolean wasDown = remove(key);
        down[count++] = (byte) key;
        if (count == 2 && !wasDown) {
            highestWins = key >= leader;
        }
        leader = findLeader();
    }

    public void lift(int key) {
        if (remove(key) && key == leader) {
            leader = findLeader();
        }
    }

    public void liftAll() {
        count = 0;
        leader = NONE;
    }

    /** Returns the key that sounds, or {@link #NONE}. */
    public int leader() {
        return leader;
    }

    private boolean remove(int key) {
        for (int i = 0; i < count; i++) {
            if (down[i] == key) {
                count--;
                System.arraycopy(down, i + 1, down, i, count - i);
                return true;
            }
        }
        return false;
    }

    private int findLeader() {
        int found = NONE;
        for (int i = 0; i < count; i++) {
            if (found == NONE || newestWins || highestWins == (down[i] > found)) {
                found = down[i];
            }
        }
        return found;
    }
}
