package io.sideband.javasound;

import java.util.Arrays;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.ShortMessage;

/** One channel of a {@link SidebandSynthesizer}. It remembers what was sent, and shares the synthesizer's lock. */
final class SynthesizerChannel implements MidiChannel {
    private static final int BANK_HIGH = 0;
    private static final int VOLUME = 7;
    private static final int PAN = 10;
    private static final int EXPRESSION = 11;
    private static final int BANK_LOW = 32;
    private static final int ALL_SOUND_OFF = 120;
    private static final int RESET_CONTROLLERS = 121;
    private static final int ALL_NOTES_OFF = 123;
    private static final int MONO_ON = 126;
    private static final int POLY_ON = 127;
    private static final int BEND_CENTRE = 8192;

    /** Wheel, breath, foot and the pedals. */
    private static final int[] RESET_TO_ZERO = {1, 2, 4, 64, 65, 66};

    private final SidebandSynthesizer synthesizer;
    private final int number;
    private final int[] controllers = new int[128];
    private int bank;
    private int program;
    private int pressure;
    private int bend;
    private boolean mono;
    private boolean mute;
    private boolean solo;

    SynthesizerChannel(SidebandSynthesizer synthesizer, int number, boolean mute) {
        this.synthesizer = synthesizer;
        this.number = number;
        this.mute = mute;
        forget();
    }

    /** Goes back to the state of an instrument that has just been opened. The choice of program stays. */
    void forget() {
        Arrays.fill(controllers, 0);
        controllers[VOLUME] = 127;
        controllers[PAN] = 64;
        mono = false;
        forgetGestures();
    }

    void obey(int command, int first, int second) {
        synchronized (synthesizer) {
            switch (command) {
                case ShortMessage.PROGRAM_CHANGE -> {
                    bank = controllers[BANK_HIGH] << 7 | controllers[BANK_LOW];
                    program = first;
                    selectInstrument();
                    return;
                }
                case ShortMessage.CONTROL_CHANGE -> remember(first, second);
                case ShortMessage.CHANNEL_PRESSURE -> pressure = first;
                case ShortMessage.PITCH_BEND -> bend = second << 7 | first;
                default -> {}
            }
            if (command != ShortMessage.NOTE_ON || second == 0 || isHeard()) {
                synthesizer.play(new byte[] {(byte) (command | number), (byte) first, (byte) second});
            }
        }
    }

    void selectInstrument() {
        synthesizer.select(number, bank, program);
    }

    /** Returns whether a program change would now find this place. A bank that is not loaded stands for bank 0. */
    boolean mayPlay(int place) {
        return place == program || place == bank * PatchInstrument.PROGRAMS + program;
    }

    boolean isHeard() {
        return !mute && (solo || !synthesizer.hasSolo());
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

    /** Not supported, which the interface allows. */
    @Override
    public void setPolyPressure(int key, int value) {}

    @Override
    public int getPolyPressure(int key) {
        return 0;
    }

    @Override
    public void setChannelPressure(int value) {
        obey(ShortMessage.CHANNEL_PRESSURE, inRange(value), 0);
    }

    @Override
    public int getChannelPressure() {
        synchronized (synthesizer) {
            return pressure;
        }
    }

    @Override
    public void controlChange(int controller, int value) {
        obey(ShortMessage.CONTROL_CHANGE, inRange(controller), inRange(value));
    }

    @Override
    public int getController(int controller) {
        synchronized (synthesizer) {
            return controllers[inRange(controller)];
        }
    }

    @Override
    public void programChange(int newProgram) {
        obey(ShortMessage.PROGRAM_CHANGE, inRange(newProgram), 0);
    }

    @Override
    public void programChange(int newBank, int newProgram) {
        synchronized (synthesizer) {
            controlChange(BANK_HIGH, newBank >> 7);
            controlChange(BANK_LOW, newBank & 0x7F);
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
        int inRange = Math.max(0, Math.min(2 * BEND_CENTRE - 1, value));
        obey(ShortMessage.PITCH_BEND, inRange & 0x7F, inRange >> 7);
    }

    @Override
    public int getPitchBend() {
        synchronized (synthesizer) {
            return bend;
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
            return mono;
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
            mute = on;
            synthesizer.silenceUnheard();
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
            synthesizer.silenceUnheard();
        }
    }

    @Override
    public boolean getSolo() {
        synchronized (synthesizer) {
            return solo;
        }
    }

    private void remember(int controller, int value) {
        if (controller < ALL_SOUND_OFF) {
            controllers[controller] = value;
        } else if (controller == RESET_CONTROLLERS) {
            forgetGestures();
        } else if (controller >= MONO_ON) {
            mono = controller == MONO_ON;
        }
    }

    private void forgetGestures() {
        for (int controller : RESET_TO_ZERO) {
            controllers[controller] = 0;
        }
        controllers[EXPRESSION] = 127;
        pressure = 0;
        bend = BEND_CENTRE;
    }

    /** Programs written for the JDK's synthesizer often pass velocities such as 600. */
    private static int inRange(int value) {
        return Math.max(0, Math.min(127, value));
    }
}
