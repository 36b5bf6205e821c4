package io.sideband.midi;

import io.sideband.format.BuiltInBank;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;

/** Which built-in patch stands in for each General MIDI instrument. */
public final class GeneralMidi {
    /**
     * A row for each family of eight programs, with two spaces or more between columns. An instrument that the bank lacks
     * gets the nearest in envelope and spectrum, whatever its family: a pizzicato is the harp, and a bassoon the horn.
     * The sound effects have no likeness here, and get patches that are soft or short.
     */
    private static final String TABLE = """
            piano:       Grand       Grand       Grand       Grand       Reed Piano  Tine Piano  Cembalo     Cembalo
            mallets:     Music Box   Music Box   Music Box   Vibes       Marimba     Marimba     Chimes      Steel Gtr
            organ:       Jazz Organ  Jazz Organ  Jazz Organ  Pipe Organ  Pipe Organ  Sax         Oboe        Sax
            guitar:      Nylon Gtr   Steel Gtr   Nylon Gtr   Steel Gtr   Nylon Gtr   Saw Lead    Saw Lead    Harp
            bass:        FingerBass  FingerBass  Slap Bass   FingerBass  Slap Bass   Slap Bass   Synth Bass  Synth Bass
            strings:     Violin      Violin      Violin      Violin      Strings     Harp        Harp        Timpani
            ensemble:    Strings     Strings     Strings     Warm Pad    Choir       Choir       Choir       Poly Brass
            brass:       Trumpet     Trumpet     Horn        Oboe        Horn        Poly Brass  Poly Brass  Poly Brass
            reed:        Sax         Sax         Sax         Sax         Oboe        Oboe        Horn        Clarinet
            pipe:        Flute       Flute       Flute       Flute       Flute       Flute       Flute       Flute
            lead:        Pulse Lead  Saw Lead    Flute       Pulse Lead  Saw Lead    Choir       Saw Lead    Saw Lead
            pad:         Glass Pad   Warm Pad    Poly Brass  Choir       Glass Pad   Glass Pad   Choir       Warm Pad
            textures:    Glass Pad   Warm Pad    Music Box   Nylon Gtr   Glass Pad   Warm Pad    Glass Pad   Glass Pad
            ethnic:      Cembalo     Steel Gtr   Steel Gtr   Harp        Marimba     Oboe        Violin      Oboe
            percussion:  Music Box   Marimba     Vibes       Hand Drum   Timpani     Hand Drum   Hand Drum   Glass Pad
            effects:     Hand Drum   Flute       Warm Pad    Flute       Music Box   Hand Drum   Warm Pad    Hand Drum
            """;

    private static final List<Patch> PATCHES = TABLE.lines()
            .flatMap(family -> Arrays.stream(family.split(" {2,}")).skip(1))
            .map(GeneralMidi::named)
            .toList();

    private GeneralMidi() {}

    /** Returns the patch for program 0 to 127. */
    public static Patch patch(int program) {
        return PATCHES.get(program);
    }

    private static Patch named(String name) {
        return BuiltInBank.get().patches().stream()
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the built-in bank has no patch named " + name));
    }
}
