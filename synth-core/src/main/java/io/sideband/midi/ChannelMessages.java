package io.sideband.midi;

import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.Setting;
import io.sideband.engine.voices.Part;

/** Obeys MIDI's channel messages. What an MPE master receives holds for its whole zone. */
final class ChannelMessages {
    private static final int PORTAMENTO_TIME = 5;
    private static final int DATA_ENTRY = 6;
    private static final int DATA_ENTRY_FINE = DATA_ENTRY + Controllers.FINE_OFFSET;
    private static final int SUSTAIN = 64;
    private static final int PORTAMENTO = 65;
    private static final int SOSTENUTO = 66;
    private static final int NRPN_LOW = 98;
    private static final int NRPN_HIGH = 99;
    private static final int RPN_LOW = 100;
    private static final int RPN_HIGH = 101;
    private static final int ALL_SOUND_OFF = 120;
    private static final int RESET_CONTROLLERS = 121;
    private static final int ALL_NOTES_OFF = 123;
    private static final int OMNI_OFF = 124;
    private static final int OMNI_ON = 125;
    private static final int MONO_ON = 126;
    private static final int POLY_ON = 127;

    private static final int RPN_BEND_RANGE = 0;
    private static final int RPN_FINE_TUNING = 1;
    private static final int RPN_COARSE_TUNING = 2;
    private static final int RPN_MPE_ZONE = 6;

    /** A DX7 takes any value above 0 as down, which makes a continuous pedal stick. */
    private static final int PEDAL_DOWN = 64;

    private final MidiMapper mapper;

    ChannelMessages(MidiMapper mapper) {
        this.mapper = mapper;
    }

    void obey(int status, int first, int second) {
        int part = status & 0x0F;
        switch (status & 0xF0) {
            case 0x80 -> mapper.command(part, target -> target.noteOff(first));
            case 0x90 ->
                mapper.command(
                        part, second == 0 ? target -> target.noteOff(first) : target -> target.noteOn(first, second));
            case 0xB0 -> controlChange(part, first, second);
            case 0xC0 -> mapper.changeProgram(part, first);
            case 0xD0 ->
                mapper.forZoneOf(part, each -> {
                    mapper.channel(each).controllers.setAftertouch(first);
                    mapper.sendExpression(each);
                });
            case 0xE0 -> {
                mapper.channel(part).controllers.setBend(second << 7 | first);
                mapper.forZoneOf(part, mapper::sendExpression);
            }
            default -> {
                // Polyphonic pressure: the LFO's depths and the EG bias belong to a whole part. MPE has it by note.
            }
        }
    }

    private void controlChange(int part, int controller, int value) {
        Channel channel = mapper.channel(part);
        switch (controller) {
            case PORTAMENTO_TIME -> mapper.set(part, Setting.PORTAMENTO_TIME, 100 * value / 128);
            case DATA_ENTRY -> enterData(part, value);
            case DATA_ENTRY_FINE -> enterFineData(part, value);
            case RPN_LOW -> channel.parameter = (channel.parameter & ~0x7F) | value;
            case RPN_HIGH -> channel.parameter = value << 7 | (channel.parameter & 0x7F);
            case NRPN_LOW, NRPN_HIGH -> channel.parameter = Channel.NO_PARAMETER;
            case MONO_ON, POLY_ON -> {
                mapper.forZoneOf(part, each -> mapper.command(each, Part::allNotesOff));
                mapper.set(part, Setting.MONO, controller == MONO_ON ? 1 : 0);
            }
            default -> mapper.forZoneOf(part, each -> changeInZone(each, controller, value));
        }
    }

    private void changeInZone(int part, int controller, int value) {
        Channel channel = mapper.channel(part);
        switch (controller) {
            case SUSTAIN -> {
                channel.sustain = value >= PEDAL_DOWN;
                mapper.sendPedals(part);
            }
            case SOSTENUTO -> {
                channel.sostenuto = value >= PEDAL_DOWN;
                mapper.sendPedals(part);
            }
            case PORTAMENTO -> {
                channel.portamento = value >= PEDAL_DOWN;
                channel.hasPortamentoPedal = true;
                mapper.sendPedals(part);
            }
            case ALL_SOUND_OFF -> mapper.command(part, Part::allSoundOff);
            case ALL_NOTES_OFF, OMNI_OFF, OMNI_ON -> mapper.command(part, Part::allNotesOff);
            case RESET_CONTROLLERS -> {
                channel.controllers.resetGestures();
                channel.sustain = false;
                channel.sostenuto = false;
                channel.portamento = !channel.hasPortamentoPedal;
                channel.parameter = Channel.NO_PARAMETER;
                mapper.sendPedals(part);
                mapper.forZoneOf(part, mapper::sendExpression);
            }
            default -> {
                if (channel.controllers.set(controller, value)) {
                    mapper.sendExpression(part);
                }
            }
        }
    }

    private void enterData(int part, int value) {
        Controllers controllers = mapper.channel(part).controllers;
        switch (mapper.channel(part).parameter) {
            case RPN_BEND_RANGE -> setBendRange(part, value, 0);
            case RPN_FINE_TUNING -> controllers.fineTuning = (value - 64) / 64.0;
            case RPN_COARSE_TUNING -> controllers.coarseTuning = value - 64;
            case RPN_MPE_ZONE -> configureZone(part, Math.min(value, Controls.PARTS - 1));
            default -> {
                return;
            }
        }
        mapper.forZoneOf(part, mapper::sendExpression);
    }

    private void enterFineData(int part, int value) {
        Channel channel = mapper.channel(part);
        if (channel.parameter == RPN_BEND_RANGE) {
            setBendRange(part, channel.settings.get(Setting.BEND_RANGE), Math.min(99, value));
        } else if (channel.parameter == RPN_FINE_TUNING) {
            channel.controllers.fineTuning = (Math.floor(channel.controllers.fineTuning * 64) + value / 128.0) / 64;
            mapper.forZoneOf(part, mapper::sendExpression);
        }
    }

    /** In MPE, a range sent to one member holds for all of the zone's members. */
    private void setBendRange(int part, int semitones, int cents) {
        int master = mapper.zones().masterOf(part);
        mapper.forZoneOf(master, each -> {
            if ((each == master) == (part == master)) {
                mapper.channel(each).controllers.bendRangeCents = cents;
                mapper.set(each, Setting.BEND_RANGE, semitones);
            }
        });
    }

    /** The newer zone takes its channels from the other. */
    private void configureZone(int part, int members) {
        MpeZones zones = mapper.zones();
        int room = members == 0 ? Controls.PARTS - 1 : Math.max(0, Controls.PARTS - 2 - members);
        if (part == 0) {
            mapper.setZones(new MpeZones(members, Math.min(zones.upper(), room)));
        } else if (part == Controls.PARTS - 1) {
            mapper.setZones(new MpeZones(Math.min(zones.lower(), room), members));
        }
    }
}
