package io.sideband.format.songs;

import io.sideband.format.songs.SongTrack.Destination;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the ports that a song's messages go to, from 0 and with no gaps. */
final class PortNumbers {
    static final int MOST_PORTS = 32;

    private final Map<Destination, Integer> numbers = new HashMap<>();
    private int count;

    /** Tracks that name no port go to port 0 if the song has one, or else to the first device that it names. */
    PortNumbers(List<SongTrack> tracks) {
        Set<Destination> used = new LinkedHashSet<>();
        for (SongTrack track : tracks) {
            track.events().stream()
                    .filter(event -> event.message() != null)
                    .forEach(event -> used.add(event.destination()));
        }
        Destination usual = used.stream()
                .filter(destination -> destination.number() == 0)
                .findFirst()
                .or(() -> used.stream()
                        .filter(destination -> !destination.name().isEmpty())
                        .findFirst())
                .orElse(Destination.DEFAULT);
        if (used.contains(usual)) {
            numbers.put(usual, 0);
            numbers.put(Destination.DEFAULT, 0);
            count = 1;
        }
        for (Destination destination : used) {
            if (!numbers.containsKey(destination)) {
                numbers.put(destination, count++ % MOST_PORTS);
            }
        }
    }

    int of(Destination destination) {
        return numbers.getOrDefault(destination, 0);
    }

    boolean areTooMany() {
        return count > MOST_PORTS;
    }
}
