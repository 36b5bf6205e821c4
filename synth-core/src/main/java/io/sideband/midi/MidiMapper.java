package io.sideband.midi;

import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.PartSettings;
import io.sideband.control.ProgramMap;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.engine.dx7.CompiledPatch;
import io.sideband.engine.voices.Command;
import io.sideband.engine.voices.Expression;
import io.sideband.engine.voices.Part;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The instrument's state as a player sees it. Each change becomes commands for the engine, which may be on another
 * thread: all parsing, compiling and allocating happens here. One thread at a time may call.
 */
public final class MidiMapper implements Controls {
    /** In semitones: the defaults of the MPE specification. */
    private static final int MPE_NOTE_BEND_RANGE = 48;

    private static final int MPE_MASTER_BEND_RANGE = 2;

    private final Consumer<Command> engine;
    private final Channel[] channels = new Channel[PARTS];
    private final List<ControlListener> listeners = new CopyOnWriteArrayList<>();
    private final ChannelMessages channelMessages = new ChannelMessages(this);
    private final YamahaMessages yamahaMessages = new YamahaMessages(this);
    private final UniversalMessages universalMessages = new UniversalMessages(this);
    private Bank bank = BuiltInBank.get();
    private ProgramMap programMap = ProgramMap.BY_NUMBER;
    private Tuning tuning = Tuning.DX7;
    private MpeZones zones = MpeZones.NONE;
    private double masterGain = 1;
    private double masterSemitones;

    /** Starts with the built-in bank's first patch on every part, and sends the commands for that at once. */
    public MidiMapper(Consumer<Command> engine) {
        this.engine = engine;
        Arrays.setAll(channels, part -> new Channel(bank.program(0)));
        restate();
    }

    /** Sends everything but the notes again, for an engine that has just been built. */
    public void restate() {
        for (int part = 0; part < PARTS; part++) {
            Channel channel = channels[part];
            CompiledPatch compiled = new CompiledPatch(channel.patch);
            int operatorsOn = channel.operatorsOn;
            PartSettings settings = channel.settings;
            Tuning present = tuning;
            command(part, target -> {
                target.setPatch(compiled);
                target.setOperatorsOn(operatorsOn);
                target.setSettings(settings);
                target.setTuning(present);
            });
            sendPedals(part);
            sendExpression(part);
        }
    }

    @Override
    public void send(byte[] message) {
        if (!isWellFormed(message)) {
            return;
        }
        announce(listener -> listener.received(message));
        int status = message[0] & 0xFF;
        if (status < 0xF0) {
            channelMessages.obey(status, message[1], message.length > 2 ? message[2] : 0);
        } else if (status == 0xF0) {
            yamahaMessages.obey(message);
            universalMessages.obey(message);
        } else if (status == 0xFF) {
            reset();
        }
    }

    @Override
    public void noteOn(int part, int key, int velocity) {
        send(0x90 | Objects.checkIndex(part, PARTS), Objects.checkIndex(key, 128), Objects.checkIndex(velocity, 128));
    }

    @Override
    public void noteOff(int part, int key) {
        send(0x80 | Objects.checkIndex(part, PARTS), Objects.checkIndex(key, 128), 0);
    }

    @Override
    public void panic() {
        for (int part = 0; part < PARTS; part++) {
            channels[part].sustain = false;
            channels[part].sostenuto = false;
            command(part, Part::allSoundOff);
            sendPedals(part);
        }
    }

    @Override
    public Bank bank() {
        return bank;
    }

    @Override
    public void setBank(Bank bank) {
        this.bank = bank;
        programMap = programMap == ProgramMap.GENERAL_MIDI ? ProgramMap.BY_NUMBER : programMap;
        announce(listener -> listener.bankChanged(bank));
        for (int part = 0; part < PARTS; part++) {
            if (zones.masterOf(part) == part && channels[part].followsBank) {
                setPatch(part, bank.program(channels[part].program));
                channels[part].followsBank = true;
            }
        }
    }

    @Override
    public void setProgramMap(ProgramMap map) {
        programMap = map;
    }

    @Override
    public Patch patch(int part) {
        return channels[part].patch;
    }

    @Override
    public void setPatch(int part, Patch patch) {
        CompiledPatch compiled = new CompiledPatch(patch);
        forZoneOf(zones.masterOf(part), each -> {
            channels[each].patch = patch;
            channels[each].followsBank = false;
            channels[each].operatorsOn = ALL_OPERATORS;
            command(each, target -> target.setPatch(compiled));
            announce(listener -> listener.patchSelected(each, patch));
        });
    }

    @Override
    public void editPatch(int part, Patch patch) {
        CompiledPatch compiled = new CompiledPatch(patch);
        forZoneOf(zones.masterOf(part), each -> {
            channels[each].patch = patch;
            channels[each].followsBank = false;
            command(each, target -> target.editPatch(compiled));
            announce(listener -> listener.patchEdited(each, patch));
        });
    }

    @Override
    public int operatorsOn(int part) {
        return channels[part].operatorsOn;
    }

    @Override
    public void setOperatorsOn(int part, int mask) {
        int on = mask & ALL_OPERATORS;
        forZoneOf(zones.masterOf(part), each -> {
            channels[each].operatorsOn = on;
            command(each, target -> target.setOperatorsOn(on));
            announce(listener -> listener.operatorsSwitched(each, on));
        });
    }

    @Override
    public PartSettings settings(int part) {
        return channels[part].settings;
    }

    /** An MPE master hands its settings on to its members, but for their own bend range. */
    @Override
    public void setSettings(int part, PartSettings settings) {
        forZoneOf(part, each -> {
            int range = (each == part ? settings : channels[each].settings).get(Setting.BEND_RANGE);
            PartSettings own = settings.with(Setting.BEND_RANGE, range);
            channels[each].settings = own;
            command(each, target -> target.setSettings(own));
            announce(listener -> listener.settingsChanged(each, own));
        });
        forZoneOf(part, this::sendExpression);
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    @Override
    public void setTuning(Tuning tuning) {
        this.tuning = tuning;
        for (int part = 0; part < PARTS; part++) {
            command(part, target -> target.setTuning(tuning));
        }
        announce(listener -> listener.tuningChanged(tuning));
    }

    @Override
    public MpeZones zones() {
        return zones;
    }

    @Override
    public void setZones(MpeZones zones) {
        MpeZones before = this.zones;
        this.zones = zones;
        announce(listener -> listener.zonesChanged(zones));
        for (int part = 0; part < PARTS; part++) {
            boolean isMember = zones.masterOf(part) != part;
            if (zones.masterOf(part) != before.masterOf(part)) {
                command(part, Part::allNotesOff);
                channels[part].controllers.resetAll();
                channels[part].sustain = false;
                channels[part].sostenuto = false;
                sendPedals(part);
            }
            if (isMember || before.masterOf(part) != part) {
                set(part, Setting.BEND_RANGE, isMember ? MPE_NOTE_BEND_RANGE : Setting.BEND_RANGE.initial());
            }
        }
        for (int master : new int[] {zones.lower() > 0 ? 0 : -1, zones.upper() > 0 ? PARTS - 1 : -1}) {
            if (master >= 0) {
                set(master, Setting.BEND_RANGE, MPE_MASTER_BEND_RANGE);
                setPatch(master, channels[master].patch);
            }
        }
    }

    @Override
    public void addListener(ControlListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(ControlListener listener) {
        listeners.remove(listener);
    }

    Channel channel(int part) {
        return channels[part];
    }

    /** Runs the action for the part and, if it is an MPE master, for its members. */
    void forZoneOf(int part, IntConsumer action) {
        for (int each = 0; each < PARTS; each++) {
            if (each == part || zones.masterOf(each) == part) {
                action.accept(each);
            }
        }
    }

    void command(int part, Consumer<Part> action) {
        engine.accept(generator -> action.accept(generator.part(part)));
    }

    void announce(Consumer<ControlListener> news) {
        listeners.forEach(news);
    }

    /** Sets a value that came by MIDI, bringing it into range. */
    void set(int part, Setting setting, int value) {
        int inRange = Math.max(setting.minimum(), Math.min(setting.maximum(), value));
        setSettings(part, channels[part].settings.with(setting, inRange));
    }

    void changeProgram(int part, int program) {
        if (programMap != ProgramMap.IGNORED) {
            setPatch(part, programMap == ProgramMap.GENERAL_MIDI ? GeneralMidi.patch(program) : bank.program(program));
            channels[zones.masterOf(part)].program = program;
            channels[zones.masterOf(part)].followsBank = true;
        }
    }

    void sendPedals(int part) {
        boolean sustain = channels[part].sustain;
        boolean sostenuto = channels[part].sostenuto;
        boolean portamento = channels[part].portamento;
        command(part, target -> {
            target.setSustain(sustain);
            target.setSostenuto(sostenuto);
            target.setPortamento(portamento);
        });
    }

    void sendExpression(int part) {
        Channel channel = channels[part];
        Channel master = channels[zones.masterOf(part)];
        double bend = masterSemitones + master.controllers.semitones(master.settings);
        double noteBend = zones.masterOf(part) == part ? 0 : channel.controllers.semitones(channel.settings);
        Expression expression = channel.controllers.sum(channel.settings, bend, noteBend, masterGain);
        command(part, target -> target.setExpression(expression));
    }

    void setMaster(double gain, double semitones) {
        masterGain = gain;
        masterSemitones = semitones;
        for (int part = 0; part < PARTS; part++) {
            sendExpression(part);
        }
    }

    /** A system reset silences the parts and centres their controllers. Patches and settings are the player's. */
    void reset() {
        panic();
        for (Channel channel : channels) {
            channel.controllers.resetAll();
            channel.parameter = Channel.NO_PARAMETER;
        }
        universalMessages.resetMaster();
    }

    private static boolean isWellFormed(byte[] message) {
        if (message.length == 0 || message[0] >= 0) {
            return false;
        }
        int status = message[0] & 0xFF;
        if (status >= 0xF0) {
            return status > 0xF0 || (message.length > 4 && message[message.length - 1] == (byte) 0xF7);
        }
        boolean oneDataByte = status >= 0xC0 && status < 0xE0;
        return message.length > 1 && message[1] >= 0 && (oneDataByte || (message.length > 2 && message[2] >= 0));
    }
}
