package io.sideband.format.containers;

import io.sideband.format.DumpReceiver;
import io.sideband.format.dx7.BulkDump;
import io.sideband.format.input.Bytes;
import io.sideband.patch.Patch;
import java.util.List;
import java.util.Optional;

/** Reads the dumps that come over MIDI as if they were a file. */
public final class RecentMessages {
    public Optional<DumpReceiver.Received> add(byte[] message) {
        if (Bytes.at(message, 1) != BulkDump.YAMAHA) {
            return Optional.empty();
        }
        FoundPatches found = new FoundPatches();
        SysExReader.read(message, found);
        if (!found.hasPatches()) {
            return Optional.empty();
        }
        List<Patch> patches = found.toContents().patches();
        int device = message[message[2] == 0x75 ? 3 : 2] & 0x0F;
        return Optional.of(new DumpReceiver.Received(patches, patches.size() > 1, device));
    }
}
