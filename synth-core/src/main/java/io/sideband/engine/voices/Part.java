package io.sideband.engine.voices;

import io.sideband.control.Controls;
import io.sideband.control.PartMix;
import io.sideband.control.PartSettings;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.engine.dx7.CompiledPatch;
import io.sideband.engine.dx7.FirmwareTables;
import io.sideband.engine.dx7.Glide;
import io.sideband.engine.dx7.Lfo;
import io.sideband.engine.dx7.MonoKeys;
import io.sideband.engine.voices.Voice.Status;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One MIDI channel's keys, pedals, patch and LFO. Only the thread that renders may call, and nothing here allocates. */
public final class Part {
    final Lfo lfo = new Lfo();
    CompiledPatch patch = CompiledPatch.INITIAL;
    PartSettings settings = PartSettings.DEFAULT;
    Expression expression = Expression.NEUTRAL;
    PartMix mix = PartMix.DEFAULT;
    Tuning tuning = Tuning.DX7;
    int operatorsOn = Controls.ALL_OPERATORS;
    int portamentoTime;
    boolean glissando;

    /** Counts the choices of patch. */
    int selection;

    /** Quirk: a patch's first notes start from silence, but those after a release from the envelopes' level 4. */
    boolean hasRested;

    private final ToneGenerator generator;
    private final MonoKeys monoKeys = new MonoKeys();

    /** The way to the last key played, which a DX7's idle voices take too. */
    private final Glide lastKey = new Glide();

    /** The key that the next note sets out from, whatever the portamento switch says. */
    private int sourceKey = MonoKeys.NONE;

    private boolean hasPlayed;
    private int lastVelocity = 1;
    private boolean sustain;
    private boolean sostenuto;
    private boolean portamento = true;

    Part(ToneGenerator generator) {
        this.generator = generator;
    }

    public void noteOn(int key, int velocity) {
        if (Double.isNaN(tuning.pitch(key))) {
            return;
        }
        lastVelocity = velocity;
        if (settings.isOn(Setting.MONO)) {
            int before = monoKeys.leader();
            monoKeys.press(key);
            if (monoKeys.leader() == key) {
                playMono(key, before != MonoKeys.NONE);
            }
        } else {
            playPoly(key);
        }
        sourceKey = MonoKeys.NONE;
    }

    /** Releases the oldest note that the key holds, whatever patch, transposition or mode it began in. */
    public void noteOff(int key) {
        int before = monoKeys.leader();
        monoKeys.lift(key);
        if (monoKeys.leader() != MonoKeys.NONE && key == before) {
            playMono(monoKeys.leader(), true);
        }
        Voice voice = oldestHeld(key);
        if (voice != null) {
            lift(voice);
        }
    }

    /** Releases every note that the key holds, however often it was struck. */
    public void releaseKey(int key) {
        do {
            noteOff(key);
        } while (oldestHeld(key) != null);
    }

    /** Sets a key's own aftertouch. Its notes that were let go follow it only downward. */
    public void press(int key, int pressure) {
        VoicePool pool = generator.pool;
        for (int i = 0; i < pool.count; i++) {
            Voice voice = pool.active[i];
            if (voice.part == this && voice.key == key) {
                voice.pressure = voice.status == Status.HELD ? pressure : Math.min(voice.pressure, pressure);
                voice.wake();
            }
        }
    }

    /** Has the next note glide from this key. If the key holds a note, that one moves on, with no new attack. */
    public void glideFrom(int key) {
        sourceKey = Double.isNaN(tuning.pitch(key)) ? MonoKeys.NONE : key;
    }

    /** Forgets what {@link #press} and {@link #glideFrom} have set. */
    public void resetKeyControllers() {
        sourceKey = MonoKeys.NONE;
        forEachVoice((part, voice) -> voice.pressure = 0);
    }

    /** Lifts every key. The pedals still hold their notes. */
    public void allNotesOff() {
        monoKeys.liftAll();
        forEachVoice((part, voice) -> {
            if (voice.status == Status.HELD) {
                part.lift(voice);
            }
        });
    }

    public void allSoundOff() {
        monoKeys.liftAll();
        sourceKey = MonoKeys.NONE;
        hasRested = false;
        forEachVoice((part, voice) -> voice.fadeOut());
        generator.pool.dropFreeVoices();
    }

    public void setSustain(boolean down) {
        sustain = down;
        releaseUnheld();
    }

    /** The pedal catches the keys that are down as it goes down. */
    public void setSostenuto(boolean down) {
        if (down != sostenuto) {
            sostenuto = down;
            forEachVoice((part, voice) -> voice.inSostenuto = part.sostenuto && voice.status == Status.HELD);
            releaseUnheld();
        }
    }

    public void setPortamento(boolean on) {
        portamento = on;
    }

    public void setExpression(Expression expression) {
        this.expression = expression;
        forEachVoice((part, voice) -> voice.wake());
    }

    /** Sets the mixer's strip and the macros. Sounding notes move to them smoothly. */
    public void setMix(PartMix mix) {
        this.mix = mix;
        forEachVoice((part, voice) -> voice.wake());
    }

    public void setOperatorsOn(int mask) {
        operatorsOn = mask;
        forEachVoice((part, voice) -> voice.wake());
    }

    public void setSettings(PartSettings settings) {
        this.settings = settings;
        portamentoTime = settings.get(Setting.PORTAMENTO_TIME);
        glissando = settings.isOn(Setting.GLISSANDO);
        monoKeys.setNewestWins(settings.isOn(Setting.LAST_NOTE));
        if (!settings.isOn(Setting.MONO)) {
            monoKeys.liftAll();
        }
    }

    /** Sets the patch of the next notes. */
    public void setPatch(CompiledPatch patch) {
        this.patch = patch;
        selection++;
        operatorsOn = Controls.ALL_OPERATORS;
        hasRested = false;
        forEachVoice((part, voice) -> voice.wake());
    }

    /** Changes the patch, in its sounding notes too. */
    public void editPatch(CompiledPatch patch) {
        this.patch = patch;
        forEachVoice((part, voice) -> {
            if (voice.selection == part.selection) {
                voice.edit(part.patch);
            }
        });
    }

    /** Sets the tuning of the next notes; and, if at once, of the sounding ones whose keys it changes. */
    public void setTuning(Tuning next, boolean atOnce) {
        Tuning before = tuning;
        tuning = next;
        VoicePool pool = generator.pool;
        for (int i = 0; atOnce && i < pool.count; i++) {
            Voice voice = pool.active[i];
            if (voice.part == this
                    && !Double.isNaN(next.pitch(voice.key))
                    && (next.pitch(voice.key) != before.pitch(voice.key) || next.isDx7() != before.isDx7())) {
                voice.pitch.glide.jumpTo(voice.pitchOf(voice.key));
                voice.retune();
            }
        }
    }

    /** Returns how much further than the part's aftertouch a key's pressure moves one of its destinations. */
    int addedByPressure(int pressure, int destination) {
        int range = FirmwareTables.stretch(settings.get(Setting.AFTERTOUCH_RANGE));
        return (settings.get(Setting.AFTERTOUCH_ROUTING) & destination) == 0
                ? 0
                : range * pressure / 128 - range * expression.aftertouch() / 128;
    }

    void tick(boolean isUpdate) {
        lfo.tick(patch);
        if (isUpdate) {
            lastKey.update(portamentoTime, glissando);
        }
    }

    void noteEnded(Voice voice) {
        hasRested |= voice.status == Status.RELEASED && voice.selection == selection;
    }

    /** Returns the voice of the latest note that still sounds. */
    @Nullable
    Voice newestVoice() {
        VoicePool pool = generator.pool;
        for (int i = pool.count - 1; i >= 0; i--) {
            if (pool.active[i].part == this && pool.active[i].isCounted()) {
                return pool.active[i];
            }
        }
        return null;
    }

    private @Nullable Voice oldestHeld(int key) {
        VoicePool pool = generator.pool;
        for (int i = 0; i < pool.count; i++) {
            Voice voice = pool.active[i];
            if (voice.part == this && voice.status == Status.HELD && voice.key == key) {
                return voice;
            }
        }
        return null;
    }

    private void playPoly(int key) {
        Voice source = sourceKey == MonoKeys.NONE ? null : oldestHeld(sourceKey);
        if (source != null) {
            move(lastKey, source.pitchOf(key), portamentoTime > 0);
            move(source.pitch.glide, source.pitchOf(key), portamentoTime > 0);
            source.moveTo(key);
            return;
        }
        boolean glides = portamento && portamentoTime > 0;
        boolean follows = settings.isOn(Setting.PORTAMENTO_MODE);
        start(key, glides, follows ? lastKey.pitch() : lastKey.target());
        if (glides && follows) {
            VoicePool pool = generator.pool;
            for (int i = 0; i < pool.count; i++) {
                Voice voice = pool.active[i];
                if (voice.part == this && voice.status != Status.HELD) {
                    voice.pitch.glide.slideTo(voice.pitchOf(key));
                }
            }
        }
    }

    private void playMono(int key, boolean overlapping) {
        if (Double.isNaN(tuning.pitch(key))) {
            allNotesOff();
            return;
        }
        boolean glides = portamentoTime > 0 && (settings.isOn(Setting.PORTAMENTO_MODE) ? portamento : overlapping);
        Voice voice = newestVoice();
        if (voice == null || voice.selection != selection) {
            if (voice != null) {
                voice.fadeOut();
            }
            start(key, glides, lastKey.pitch());
            return;
        }
        if (sourceKey != MonoKeys.NONE) {
            glides = portamentoTime > 0;
            if (voice.key != sourceKey) {
                voice.pitch.glide.jumpTo(voice.pitchOf(sourceKey));
            }
        }
        move(lastKey, voice.pitchOf(key), glides);
        move(voice.pitch.glide, voice.pitchOf(key), glides);
        if (overlapping && voice.status == Status.HELD && !settings.isOn(Setting.RETRIGGER)) {
            voice.moveTo(key);
        } else {
            lfo.keyOn(patch);
            voice.retrigger(key, lastVelocity);
        }
    }

    private void start(int key, boolean glides, double from) {
        double pitch = VoicePitch.ofKey(key, patch, tuning);
        lfo.keyOn(patch);
        double origin = sourceKey != MonoKeys.NONE && portamentoTime > 0
                ? VoicePitch.ofKey(sourceKey, patch, tuning)
                : glides && hasPlayed ? from : pitch;
        generator.pool.start(this, key, lastVelocity, origin, pitch);
        move(lastKey, pitch, glides && hasPlayed);
        hasPlayed = true;
    }

    private static void move(Glide glide, double pitch, boolean glides) {
        if (glides) {
            glide.slideTo(pitch);
        } else {
            glide.jumpTo(pitch);
        }
    }

    private void lift(Voice voice) {
        if (sustain || voice.inSostenuto) {
            voice.status = Status.SUSTAINED;
        } else {
            voice.release();
        }
    }

    private void releaseUnheld() {
        forEachVoice((part, voice) -> {
            if (voice.status == Status.SUSTAINED) {
                part.lift(voice);
            }
        });
    }

    /** The action is given the part, because a lambda that captured it would be allocated. */
    private void forEachVoice(BiConsumer<Part, Voice> action) {
        VoicePool pool = generator.pool;
        for (int i = 0; i < pool.count; i++) {
            if (pool.active[i].part == this && pool.active[i].isCounted()) {
                action.accept(this, pool.active[i]);
            }
        }
    }
}
