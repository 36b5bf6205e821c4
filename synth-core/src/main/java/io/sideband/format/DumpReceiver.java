package io.sideband.format;

import io.sideband.format.containers.RecentMessages;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Optional;

/**
 * Reads patches from SysEx messages as they arrive, with the reader that {@link PatchFile} uses for the same bytes in a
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

    private final RecentMessages recent = new RecentMessages();

    /** Starts with no message remembered. */
    public DumpReceiver() {}

    /**
     * Takes a whole message of any kind, and returns the dump that it brings or adds to. A dump of several messages may
     * so be returned more than once, each time more complete.
     */
    public Optional<Received> accept(byte[] message) {
        return recent.add(message);
    }
}
