package io.sideband.javasound;

import static io.sideband.javasound.ControllerValues.BANK_HIGH;
import static io.sideband.javasound.ControllerValues.FINE;
import static io.sideband.javasound.ControllerValues.MONO_ON;
import static io.sideband.javasound.ControllerValues.POLY_ON;
import static io.sideband.javasound.ControllerValues.RESET_CONTROLLERS;
import static io.sideband.javasound.ControllerValues.VOLUME;

import java.util.HexFormat;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.ShortMessage;

/** One channel of a {@link SidebandSynthesizer}. It remembers what was sent, and shares the synthesizer's lock. */
final class SynthesizerChannel implements MidiChannel {
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;
    private static final int DRUM_CHANNEL = 9;

    /** GS's "use for rhythm part: off", for the tenth part. */
    private static final byte[] DRUMS_OFF = HexFormat.of().parseHex("f041104212401015001bf7");

    private final SidebandSynthesizer synthesizer;
    private final int number;
    private ControllerValues values = new ControllerValues();
    private int bank;
    private int program;
    private boolean mute;
    private boolean solo;
    private boolean isMadeMelodic;

    SynthesizerChannel(SidebandSynthesizer synthesizer, int number) {
        this.synthesizer = synthesizer;
        this.number = number;
    }

    /** Follows an instrument that has just been opened. A program that was chosen beforehand stays. */
    void start() {
        values = new ControllerValues();
        selectInstrument();
        sendVolume();
    }

    /** Follows a reset of the instrument. */
    void reset() {
        bank = 0;
        program = 0;
        start();
    }

    /** Goes back to the state of a new channel. */
    void clear() {
        mute = false;
        isMadeMelodic = false;
        solo = false;
        reset();
    }

    void obey(int command, int first, int second) {
        synchronized (synthesizer) {
            switch (command) {
                case ShortMessage.CONTROL_CHANGE -> values.set(first, second);
                case ShortMessage.POLY_PRESSURE -> values.keyPressures[first] = second;
                case ShortMessage.CHANNEL_PRESSURE -> values.pressure = first;
                case ShortMessage.PITCH_BEND -> values.bend = second << 7 | first;
                default -> {}
            }
            boolean setsVolume = command == ShortMessage.CONTROL_CHANGE && (first == VOLUME || first == VOLUME + FINE);
            play(command, first, setsVolume && !isHeard() ? 0 : second);
            if (command == ShortMessage.PROGRAM_CHANGE) {
                bank = values.get(BANK_HIGH) << 7 | values.get(BANK_HIGH + FINE);
                program = first;
                selectInstrument();
            }
        }
    }

    /** A channel that is not heard plays on at no volume, so that its notes are there when it returns. */
    void sendVolume() {
        play(ShortMessage.CONTROL_CHANGE, VOLUME, isHeard() ? values.get(VOLUME) : 0);
        play(ShortMessage.CONTROL_CHANGE, VOLUME + FINE, isHeard() ? values.get(VOLUME + FINE) : 0);
    }

    void selectInstrument() {
        synthesizer.select(number, bank, program);
        if (isMadeMelodic) {
            synthesizer.play(DRUMS_OFF);
        }
    }

    /** Returns whether a program change would now find this place. A bank that is not loaded stands for bank 0. */
    boolean mayPlay(int place) {
        return place == program || place == bank * PatchInstrument.PROGRAMS + program;
    }

    @Override
    public void noteOn(int key, int velocity) {
        obey(ShortMessage.NOTE_ON, inRange(key), inRange(velocity));
    }

    @Override
    public void noteOff(int key, int velocity) {
        obey(ShortMessage.NOTE_OFF, inRange(key), inRange(velocity));
    }

    @Override
    public void noteOff(int key) {
        noteOff(key, 0);
    }

    @Override
    public void setPolyPressure(int key, int value) {
        obey(ShortMessage.POLY_PRESSURE, inRange(key), inRange(value));
    }

    @Override
    public int getPolyPressure(int key) {
        synchronized (synthesizer) {
            return values.keyPressures[inRange(key)];
        }
    }

    @Override
    public void setChannelPressure(int value) {
        obey(ShortMessage.CHANNEL_PRESSURE, inRange(value), 0);
    }

    @Override
    public int getChannelPressure() {
        synchronized (synthesizer) {
            return values.pressure;
        }
    }

    @Override
    public void controlChange(int controller, int value) {
        obey(ShortMessage.CONTROL_CHANGE, inRange(controller), inRange(value));
    }

    @Override
    public int getController(int controller) {
        synchronized (synthesizer) {
            return values.get(inRange(controller));
        }
    }

    @Override
    public void programChange(int newProgram) {
        obey(ShortMessage.PROGRAM_CHANGE, inRange(newProgram), 0);
    }

    @Override
    public void programChange(int newBank, int newProgram) {
        synchronized (synthesizer) {
            controlChange(BANK_HIGH, inFourteenBits(newBank) >> 7);
            controlChange(BANK_HIGH + FINE, inFourteenBits(newBank) & 0x7F);
            programChange(newProgram);
        }
    }

    @Override
    public int getProgram() {
        synchronized (synthesizer) {
            return program;
        }
    }

    @Override
    public void setPitchBend(int value) {
        int inRange = inFourteenBits(value);
        obey(ShortMessage.PITCH_BEND, inRange & 0x7F, inRange >> 7);
    }

    @Override
    public int getPitchBend() {
        synchronized (synthesizer) {
            return values.bend;
        }
    }

    @Override
    public void resetAllControllers() {
        controlChange(RESET_CONTROLLERS, 0);
    }

    @Override
    public void allNotesOff() {
        controlChange(ALL_NOTES_OFF, 0);
    }

    @Override
    public void allSoundOff() {
        controlChange(ALL_SOUND_OFF, 0);
    }

    @Override
    public boolean localControl(boolean on) {
        return false;
    }

    @Override
    public void setMono(boolean on) {
        controlChange(on ? MONO_ON : POLY_ON, 0);
    }

    @Override
    public boolean getMono() {
        synchronized (synthesizer) {
            return values.isMono;
        }
    }

    /** Each channel has its own part, so omni stays off. Like any mode message, this lifts the keys. */
    @Override
    public void setOmni(boolean on) {
        allNotesOff();
    }

    @Override
    public boolean getOmni() {
        return false;
    }

    @Override
    public void setMute(boolean on) {
        synchronized (synthesizer) {
            if (number == DRUM_CHANNEL && !on && !mute && !isMadeMelodic) {
                isMadeMelodic = true;
                synthesizer.play(DRUMS_OFF);
            }
            mute = on;
            synthesizer.sendVolumes();
        }
    }

    @Override
    public boolean getMute() {
        synchronized (synthesizer) {
            return mute;
        }
    }

    @Override
    public void setSolo(boolean on) {
        synchronized (synthesizer) {
            solo = on;
            synthesizer.sendVolumes();
        }
    }

    @Override
    public boolean getSolo() {
        synchronized (synthesizer) {
            return solo;
        }
    }

    private boolean isHeard() {
        return !mute && (solo || !synthesizer.hasSolo());
    }

    private void play(int command, int first, int second) {
        synthesizer.play(new byte[] {(byte) (command | number), (byte) first, (byte) second});
    }

    private static int inFourteenBits(int value) {
        return Math.max(0, Math.min((1 << 14) - 1, value));
    }

    /** Programs written for the JDK's synthesizer often pass velocities such as 600. */
    private static int inRange(int value) {
        return Math.max(0, Math.min(127, value));
    }
}
