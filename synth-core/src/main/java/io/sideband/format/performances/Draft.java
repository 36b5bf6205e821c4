package io.sideband.format.performances;

import io.sideband.control.Effects;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.format.StoredPerformance;
import io.sideband.format.StoredPerformance.MissingVoice;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One of Yamaha's performances while it is read: its bytes, and parts that still lack their voices. */
final class Draft {
    static final PerformancePart BLANK = PerformancePart.of(Patch.initial());

    /** The stored shift that is none. */
    static final int NO_SHIFT = 24;

    private static final List<String> AREAS = List.of("internal", "cartridge", "preset A", "preset B");

    /** For each part, 64 × its area + its place there. */
    final List<Integer> voices = new ArrayList<>();

    final Set<String> warnings = new LinkedHashSet<>();
    boolean isOutOfRange;

    /** Whether it is a TX7's: settings for one voice, with no name of their own. */
    boolean isFunctions;

    private final byte[] bytes;
    private final List<PerformancePart> parts = new ArrayList<>();
    private String name = "";

    Draft(byte[] bytes) {
        this.bytes = bytes;
    }

    int at(int offset) {
        return bytes[offset] & 0xFF;
    }

    int at(int offset, int maximum) {
        return inRange(at(offset), maximum);
    }

    int inRange(int value, int maximum) {
        isOutOfRange |= value > maximum;
        return Math.min(value, maximum);
    }

    /** Returns the name, without the spaces that centre it on a display. */
    String readName(int offset, int length) {
        StringBuilder letters = new StringBuilder();
        for (int i = offset; i < offset + length; i++) {
            int code = bytes[i] & 0x7F;
            letters.append(code < ' ' || code == 0x7F ? ' ' : (char) code);
        }
        name = letters.toString().strip();
        return name;
    }

    void add(int voice, PerformancePart part) {
        voices.add(voice);
        parts.add(part);
    }

    static PartMix mix(double level, double pan, double detuneCents) {
        return PartMix.DEFAULT
                .with(MixParameter.LEVEL, rounded(level))
                .with(MixParameter.PAN, rounded(pan))
                .with(MixParameter.DETUNE, rounded(detuneCents));
    }

    /** To a hundredth, so that it reads well in JSON. */
    static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }

    /** Returns the keys of a split's side: 0 below the point, and 1 from it upward. */
    static PartRouting split(int side, int point) {
        PartRouting all = BLANK.routing();
        if (side == 1) {
            return all.withKeys(point, 127);
        }
        return point == 0 ? all.withChannel(PartRouting.NO_CHANNEL) : all.withKeys(0, point - 1);
    }

    /** A file with fewer than 128 voices holds one area: the one given. */
    StoredPerformance finish(Voices atHand, int ownArea) {
        List<PerformancePart> whole = new ArrayList<>();
        List<MissingVoice> missing = new ArrayList<>();
        List<Patch> memory = atHand.memory();
        for (int part = 0; part < parts.size(); part++) {
            int area = voices.get(part) / Voices.AREA;
            int index = voices.get(part) % Voices.AREA;
            boolean holdsBoth = memory.size() >= 2 * Voices.AREA && area < 2;
            int slot = holdsBoth ? voices.get(part) : index - atHand.first();
            String label = AREAS.get(area) + " voice " + (index + 1);
            Patch patch;
            if (!memory.isEmpty()) {
                patch = memory.get(Math.floorMod(slot, memory.size()));
                if (slot < 0 || slot >= memory.size() || (area != ownArea && !holdsBoth)) {
                    missing.add(new MissingVoice(part, index, label, true));
                }
            } else if (part < atHand.singles().size()) {
                patch = atHand.singles().get(part);
            } else {
                patch = standIn(index);
                missing.add(new MissingVoice(part, index, label, false));
            }
            whole.add(parts.get(part).withPatch(patch));
        }
        if (isOutOfRange) {
            warnings.add("brought its values into range");
        }
        String shown = isFunctions && missing.isEmpty() ? whole.get(0).patch().name() : name;
        return new StoredPerformance(new Performance(shown, whole, Effects.OFF), missing, List.copyOf(warnings));
    }

    static Patch standIn(int index) {
        return Patch.initial().withName("Voice " + (index + 1));
    }
}
