package io.sideband.javasound;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.format.Dx7Dump;
import io.sideband.live.LiveInstrument;
import io.sideband.patch.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.Transmitter;
import javax.sound.midi.VoiceStatus;
import org.jspecify.annotations.Nullable;

/**
 * Sideband as a {@link Synthesizer}, playing through the default sound device. Make one directly, or have
 * {@code MidiSystem} hand it out with {@code -Djavax.sound.midi.Synthesizer=#Sideband}. Bank 0 holds General MIDI's
 * instruments until a {@link SidebandSoundbank} is loaded. There are no drums, so the tenth channel starts muted. Time
 * stamps are ignored. Any thread may call.
 */
public final class SidebandSynthesizer implements Synthesizer {
    /** Describes every such synthesizer. Its name is "Sideband". */
    public static final Info INFO = new Info("Sideband", "Sideband", "Six-operator FM synthesizer", "1") {};

    private static final int DRUM_CHANNEL = 9;

    /** Opens the sound. */
    interface Opener {
        LiveInstrument open() throws IOException;
    }

    private final Opener opener;
    private final SynthesizerChannel[] channels = new SynthesizerChannel[Controls.PARTS];
    private final LoadedInstruments instruments = new LoadedInstruments(this::reselect);
    private final List<Receiver> receivers = new ArrayList<>();
    private @Nullable LiveInstrument live;

    /** Whether a receiver opened it, and so the last one closes it. */
    private boolean openedByReceiver;

    /** Makes a closed synthesizer with 64 voices. */
    public SidebandSynthesizer() {
        this(LiveInstrument::open);
    }

    SidebandSynthesizer(Opener opener) {
        this.opener = opener;
        Arrays.setAll(channels, number -> new SynthesizerChannel(this, number, number == DRUM_CHANNEL));
    }

    @Override
    public Info getDeviceInfo() {
        return INFO;
    }

    @Override
    public synchronized void open() throws MidiUnavailableException {
        openedByReceiver = false;
        if (live != null) {
            return;
        }
        try {
            live = opener.open();
        } catch (IOException noSound) {
            MidiUnavailableException unavailable = new MidiUnavailableException(noSound.getMessage());
            unavailable.initCause(noSound);
            throw unavailable;
        }
        for (SynthesizerChannel channel : channels) {
            channel.forget();
            channel.selectInstrument();
        }
    }

    @Override
    public synchronized void close() {
        receivers.clear();
        if (live != null) {
            live.close();
            live = null;
        }
    }

    @Override
    public synchronized boolean isOpen() {
        return live != null;
    }

    @Override
    public long getMicrosecondPosition() {
        return -1;
    }

    @Override
    public int getMaxReceivers() {
        return -1;
    }

    @Override
    public int getMaxTransmitters() {
        return 0;
    }

    /** Opens the synthesizer if it is closed, since {@code MidiSystem.getReceiver} does that only for the JDK's own. */
    @Override
    public synchronized Receiver getReceiver() throws MidiUnavailableException {
        if (live == null) {
            open();
            openedByReceiver = true;
        }
        Receiver receiver = new Input();
        receivers.add(receiver);
        return receiver;
    }

    @Override
    public synchronized List<Receiver> getReceivers() {
        return List.copyOf(receivers);
    }

    @Override
    public Transmitter getTransmitter() throws MidiUnavailableException {
        throw new MidiUnavailableException("a synthesizer transmits nothing");
    }

    @Override
    public List<Transmitter> getTransmitters() {
        return List.of();
    }

    @Override
    public int getMaxPolyphony() {
        return SynthOptions.DEFAULT.polyphony();
    }

    @Override
    public synchronized long getLatency() {
        return live == null ? 0 : Math.round(live.status().latencySeconds() * 1e6);
    }

    @Override
    public MidiChannel[] getChannels() {
        return Arrays.copyOf(channels, channels.length, MidiChannel[].class);
    }

    /** Returns no voices, as the interface allows: they belong to the audio thread. */
    @Override
    public VoiceStatus[] getVoiceStatus() {
        return new VoiceStatus[0];
    }

    @Override
    public boolean isSoundbankSupported(Soundbank soundbank) {
        return soundbank instanceof SidebandSoundbank;
    }

    @Override
    public synchronized boolean loadInstrument(Instrument instrument) {
        instruments.load(instrument, instrument);
        return true;
    }

    @Override
    public synchronized void unloadInstrument(Instrument instrument) {
        instruments.unload(instrument);
    }

    @Override
    public synchronized boolean remapInstrument(Instrument from, Instrument to) {
        if (!instruments.contains(to)) {
            throw new IllegalArgumentException(to + " is not loaded");
        }
        instruments.load(from, to);
        return true;
    }

    @Override
    public Soundbank getDefaultSoundbank() {
        return instruments.builtIn;
    }

    @Override
    public Instrument[] getAvailableInstruments() {
        return instruments.builtIn.getInstruments();
    }

    @Override
    public synchronized Instrument[] getLoadedInstruments() {
        return instruments.all();
    }

    @Override
    public synchronized boolean loadAllInstruments(Soundbank soundbank) {
        Arrays.stream(soundbank.getInstruments()).forEach(this::loadInstrument);
        return true;
    }

    @Override
    public synchronized void unloadAllInstruments(Soundbank soundbank) {
        Arrays.stream(soundbank.getInstruments()).forEach(this::unloadInstrument);
    }

    @Override
    public synchronized boolean loadInstruments(Soundbank soundbank, javax.sound.midi.Patch[] places) {
        List<Instrument> found = find(soundbank, places);
        found.forEach(this::loadInstrument);
        return found.size() == places.length;
    }

    @Override
    public synchronized void unloadInstruments(Soundbank soundbank, javax.sound.midi.Patch[] places) {
        find(soundbank, places).forEach(this::unloadInstrument);
    }

    // The channels call these with the lock held.

    void play(byte[] message) {
        if (live != null) {
            live.send(message);
        }
    }

    void select(int part, int bank, int program) {
        if (live != null) {
            Patch patch = instruments.patch(bank, program);
            live.control(controls -> controls.setPatch(part, patch));
        }
    }

    boolean hasSolo() {
        return Arrays.stream(channels).anyMatch(SynthesizerChannel::getSolo);
    }

    void silenceUnheard() {
        Arrays.stream(channels).filter(channel -> !channel.isHeard()).forEach(SynthesizerChannel::allSoundOff);
    }

    private void reselect(int place) {
        Arrays.stream(channels).filter(channel -> channel.mayPlay(place)).forEach(SynthesizerChannel::selectInstrument);
    }

    private static List<Instrument> find(Soundbank soundbank, javax.sound.midi.Patch[] places) {
        return Arrays.stream(places)
                .map(soundbank::getInstrument)
                .filter(found -> found != null)
                .toList();
    }

    private final class Input implements MidiDeviceReceiver {
        @Override
        public void send(MidiMessage message, long timeStamp) {
            synchronized (SidebandSynthesizer.this) {
                if (!receivers.contains(this)) {
                    throw new IllegalStateException("the receiver is closed");
                }
                if (message instanceof ShortMessage note && note.getStatus() < 0xF0) {
                    channels[note.getChannel()].obey(note.getCommand(), note.getData1() & 0x7F, note.getData2() & 0x7F);
                } else if (message instanceof ShortMessage || message.getStatus() == 0xF0) {
                    // Not a meta event, which has the status of a system reset.
                    Dx7Dump.bankIn(message.getMessage())
                            .ifPresentOrElse(
                                    bank -> loadAllInstruments(SidebandSoundbank.of("Bank dump", bank)),
                                    () -> play(message.getMessage()));
                }
            }
        }

        @Override
        public void close() {
            synchronized (SidebandSynthesizer.this) {
                if (receivers.remove(this) && receivers.isEmpty() && openedByReceiver) {
                    SidebandSynthesizer.this.close();
                }
            }
        }

        @Override
        public MidiDevice getMidiDevice() {
            return SidebandSynthesizer.this;
        }
    }
}
