package io.sideband.format;

import io.sideband.control.Tuning;
import io.sideband.format.containers.RecentMessages;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Optional;

/**
 * Reads patches, performances and tunings from SysEx messages as they arrive, with the reader that {@link PatchFile} uses for the same bytes in a
 * file. One thread at a time may call, and not the audio thread.
 */
public final class DumpReceiver {
    /**
     * What a dump holds.
     *
     * @param patches at least one; exactly one unless it is a bank
     * @param isBank whether it is meant for an instrument's memory, and not for its edit buffer
     * @param device 0 to 15
     */
    public record Received(List<Patch> patches, boolean isBank, int device) {
        /** Copies the list. */
        public Received {
            patches = List.copyOf(patches);
        }
    }

    /** What an instrument does with the performances that it is sent. */
    public enum Purpose {
        /** It plays the one. */
        PLAYING,
        /** It stores them, and sounds as before. */
        MEMORY,
        /** It is a TX7, and takes only the settings for the voice that it plays. */
        SETTINGS
    }

    /**
     * What a dump of performances holds.
     *
     * @param performances at least one, with the voices that were received beside them
     * @param purpose what they are sent for
     * @param device 0 to 15
     */
    public record ReceivedPerformances(List<StoredPerformance> performances, Purpose purpose, int device) {
        /** Copies the list. */
        public ReceivedPerformances {
            performances = List.copyOf(performances);
        }
    }

    private final RecentMessages recent = new RecentMessages();

    /** Starts with no message remembered. */
    public DumpReceiver() {}

    /**
     * Takes a whole message of any kind, and returns the dump that it brings or adds to. A dump of several messages may
     * so be returned more than once, each time more complete.
     */
    public Optional<Received> accept(byte[] message) {
        return recent.add(message).map(dump -> new Received(dump.patches(), dump.isBank(), dump.device()));
    }

    /** Returns the performances that the last message brought, or those for the memory that it may have completed. */
    public Optional<ReceivedPerformances> performances() {
        return recent.performances().map(dump -> {
            Purpose purpose = dump.isBank() ? Purpose.MEMORY : dump.isFunctions() ? Purpose.SETTINGS : Purpose.PLAYING;
            return new ReceivedPerformances(dump.performances(), purpose, dump.device());
        });
    }

    /** Returns the tuning that the last message brought for a DX7II to play. */
    public Optional<Tuning> tuning() {
        return recent.tuning();
    }
}
