package io.sideband.javasound;

import io.sideband.format.BuiltInBank;
import io.sideband.format.PatchFile;
import io.sideband.midi.GeneralMidi;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.Instrument;
import javax.sound.midi.Soundbank;
import javax.sound.midi.SoundbankResource;
import org.jspecify.annotations.Nullable;

/**
 * Patches as instruments for a {@link SidebandSynthesizer}. The first 128 are the programs of bank 0, the next 128 of bank
 * 1, and so on. An instrument's data is its {@link Patch}. Immutable.
 */
public final class SidebandSoundbank implements Soundbank {
    private final String name;
    private final Instrument[] instruments;

    private SidebandSoundbank(String name, List<Patch> patches) {
        this.name = name;
        instruments = new Instrument[patches.size()];
        Arrays.setAll(instruments, place -> new PatchInstrument(this, place, patches.get(place)));
    }

    /** Returns the soundbank of any file that {@link PatchFile} reads. */
    public static SidebandSoundbank read(Path file) throws IOException {
        return of(String.valueOf(file.getFileName()), PatchFile.read(file).bank());
    }

    /** Returns the soundbank of these patches. */
    public static SidebandSoundbank of(String name, Bank bank) {
        return new SidebandSoundbank(name, bank.patches());
    }

    /** Returns General MIDI's instruments as bank 0, and the built-in patches in their own order as bank 1. */
    static SidebandSoundbank builtIn() {
        List<Patch> patches = new ArrayList<>();
        for (int program = 0; program < PatchInstrument.PROGRAMS; program++) {
            patches.add(GeneralMidi.patch(program));
        }
        patches.addAll(BuiltInBank.get().patches());
        return new SidebandSoundbank("Sideband built-in", patches);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getVersion() {
        return "1";
    }

    @Override
    public String getVendor() {
        return "";
    }

    @Override
    public String getDescription() {
        return instruments.length + " six-operator FM patches";
    }

    @Override
    public SoundbankResource[] getResources() {
        return new SoundbankResource[0];
    }

    @Override
    public Instrument[] getInstruments() {
        return instruments.clone();
    }

    @Override
    public @Nullable Instrument getInstrument(javax.sound.midi.Patch patch) {
        long place = (long) patch.getBank() * PatchInstrument.PROGRAMS + patch.getProgram();
        boolean isProgram = patch.getProgram() >= 0 && patch.getProgram() < PatchInstrument.PROGRAMS;
        return isProgram && place >= 0 && place < instruments.length ? instruments[(int) place] : null;
    }
}
