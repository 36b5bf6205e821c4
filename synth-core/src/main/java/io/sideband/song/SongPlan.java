package io.sideband.song;

import io.sideband.control.Controls;
import io.sideband.control.ProgramMap;
import io.sideband.format.Song;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A song with the decisions on how to play it, which are the same live and offline. Immutable. */
public final class SongPlan {
    private static final int DRUM_CHANNEL = 9;

    /** The resets of General MIDI, Roland's GS and Yamaha's XG, in hexadecimal. */
    private static final String GENERAL_MIDI_RESET = "f0(7e..090[13]|41..421240007f00..|43..4c00007e00)f7";

    /** A DX7's voice dump or bank dump. */
    private static final String DX7_DUMP = "f0430.0[09].*";

    /** Bytes of SysEx that are enough to tell those apart. */
    private static final int TELLING_BYTES = 12;

    private final Song song;
    private final Setup setup;
    private final ProgramMap programMap;
    private final boolean leavesOutDrums;

    /**
     * Decides how to play the song.
     *
     * @param byNumber whether programs number the built-in bank, and not General MIDI's instruments
     * @param drums whether channel 10 plays, even where it is taken for drums
     */
    public SongPlan(Song song, Setup setup, boolean byNumber, boolean drums) {
        this.song = song;
        this.setup = setup;
        programMap = setup.patch() != null
                ? ProgramMap.IGNORED
                : byNumber || setup.bank() != null ? ProgramMap.BY_NUMBER : ProgramMap.GENERAL_MIDI;
        boolean isGeneralMidi = programMap == ProgramMap.GENERAL_MIDI || hasSysex(GENERAL_MIDI_RESET);
        leavesOutDrums = !drums && isGeneralMidi && hasDrumsAndMore() && !hasSysex(DX7_DUMP) && !usesMpe();
    }

    /** Sets the instrument up for the first event. */
    public void prepare(Controls controls) {
        setup.applyTo(controls);
        controls.setProgramMap(programMap);
    }

    public List<Song.Event> events() {
        return song.events();
    }

    /** Returns the number of events that come before a time. */
    public int eventsBefore(double seconds) {
        return (int)
                events().stream().takeWhile(event -> event.seconds() < seconds).count();
    }

    /** Returns those of the first events that it takes to play on from there: no notes, and no outdated values. */
    public List<Song.Event> chase(int count) {
        return Chase.of(events().subList(0, count));
    }

    /** Returns whether one of the events is played. */
    public boolean plays(Song.Event event) {
        return !(leavesOutDrums && event.status() == (0x90 | DRUM_CHANNEL));
    }

    /** Returns the time of the last channel event. */
    public double seconds() {
        return song.seconds();
    }

    /** Returns what the user should be told, one line each. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>(song.warnings());
        if (leavesOutDrums) {
            notices.add("channel 10 is left out, since General MIDI has drums there; --drums plays it");
        }
        return notices;
    }

    /** With nothing on the other channels, leaving it out would only give silence. */
    private boolean hasDrumsAndMore() {
        int channels = 0;
        for (Song.Event event : song.events()) {
            if (event.status() >> 4 == 9 && event.message()[2] > 0) {
                channels |= 1 << (event.status() & 0x0F);
            }
        }
        return (channels & 1 << DRUM_CHANNEL) != 0 && Integer.bitCount(channels) > 1;
    }

    private boolean hasSysex(String pattern) {
        for (Song.Event event : song.events()) {
            if (event.status() == 0xF0) {
                byte[] message = event.message();
                if (HexFormat.of()
                        .formatHex(message, 0, Math.min(TELLING_BYTES, message.length))
                        .matches(pattern)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An MPE song selects registered parameter 6 on a master channel. */
    private boolean usesMpe() {
        for (Song.Event event : song.events()) {
            if ((event.status() == 0xB0 || event.status() == 0xBF)
                    && event.message()[1] == 100
                    && event.message()[2] == 6) {
                return true;
            }
        }
        return setup.zones() != null;
    }
}
