package io.sideband.app.device;

import io.sideband.control.Tuning;
import io.sideband.format.Song;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The keys that a song holds down, for display. Any thread may call. */
final class SongKeys {
    private static final int DRUM_CHANNEL = 9;

    /** For each key, a bit for each channel that holds it. */
    private final int[] channels = new int[Tuning.KEYS];

    synchronized void follow(Song.Event event) {
        int kind = event.status() & 0xF0;
        int channel = event.status() & 0x0F;
        if ((kind == 0x80 || kind == 0x90) && channel != DRUM_CHANNEL) {
            byte[] message = event.message();
            int others = channels[message[1] & 0x7F] & ~(1 << channel);
            channels[message[1] & 0x7F] = kind == 0x90 && message[2] > 0 ? others | 1 << channel : others;
        }
    }

    synchronized void clear() {
        Arrays.fill(channels, 0);
    }

    synchronized BitSet down() {
        BitSet down = new BitSet();
        IntStream.range(0, channels.length).filter(key -> channels[key] != 0).forEach(down::set);
        return down;
    }
}
