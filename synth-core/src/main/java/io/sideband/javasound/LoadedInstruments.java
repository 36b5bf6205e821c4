package io.sideband.javasound;

import io.sideband.patch.Patch;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import javax.sound.midi.Instrument;

/** Which instrument each bank and program stands for. Not thread-safe. */
final class LoadedInstruments {
    final SidebandSoundbank builtIn = SidebandSoundbank.builtIn();
    private final Map<Integer, PatchInstrument> byPlace = new TreeMap<>();
    private final IntConsumer placeChanged;

    LoadedInstruments(IntConsumer placeChanged) {
        this.placeChanged = placeChanged;
        for (Instrument instrument : builtIn.getInstruments()) {
            byPlace.put(PatchInstrument.placeOf(instrument), ours(instrument));
        }
    }

    /** Puts an instrument in the place of another, or in its own. */
    void load(Instrument place, Instrument instrument) {
        byPlace.put(PatchInstrument.placeOf(ours(place)), ours(instrument));
        placeChanged.accept(PatchInstrument.placeOf(place));
    }

    void unload(Instrument instrument) {
        if (byPlace.remove(PatchInstrument.placeOf(instrument), ours(instrument))) {
            placeChanged.accept(PatchInstrument.placeOf(instrument));
        }
    }

    boolean contains(Instrument instrument) {
        return byPlace.containsValue(ours(instrument));
    }

    Instrument[] all() {
        return byPlace.values().toArray(new Instrument[0]);
    }

    /** Falls back on bank 0, and then on the built-in instrument, so that no program is silent. */
    Patch patch(int bank, int program) {
        PatchInstrument found = byPlace.getOrDefault(bank * PatchInstrument.PROGRAMS + program, byPlace.get(program));
        return (found != null ? found : ours(builtIn.getInstruments()[program])).getData();
    }

    private static PatchInstrument ours(Instrument instrument) {
        if (instrument instanceof PatchInstrument ours) {
            return ours;
        }
        throw new IllegalArgumentException("not an instrument of a SidebandSoundbank: " + instrument);
    }
}
