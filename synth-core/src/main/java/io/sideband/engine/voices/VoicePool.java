package io.sideband.engine.voices;

import io.sideband.engine.dx7.Clock;
import io.sideband.engine.kernel.Lane;
import io.sideband.engine.kernel.Section;
import io.sideband.engine.voices.Voice.Status;

/**
 * Hands out voices. There are twice as many as may sound, so that a stolen one can fade while the new note starts. The
 * lowest free lane is always taken, which keeps the sounding voices in few vectors.
 */
final class VoicePool {
    final Section[] sections;

    /** The voices in use, oldest first, up to {@link #count}.  */
    final Voice[] active;

    int count;

    private final Voice[] voices;
    private final int polyphony;
    private int limit;
    private int notesStarted;

    VoicePool(int polyphony, int oversampling, int kernelWidth, Clock clock, Part anyPart) {
        this.polyphony = polyphony;
        limit = polyphony;
        sections = new Section[(2 * polyphony + Section.LANES - 1) / Section.LANES];
        voices = new Voice[sections.length * Section.LANES];
        for (int i = 0; i < sections.length; i++) {
            sections[i] = new Section(oversampling);
            for (int lane = 0; lane < Section.LANES; lane++) {
                voices[i * Section.LANES + lane] = new Voice(new Lane(sections[i], lane, kernelWidth), clock, anyPart);
            }
        }
        active = voices.clone();
    }

    /** Starts a note, and never refuses one. Its pitch sets out from {@code from} for {@code to}, as for a glide. */
    Voice start(Part part, int key, int velocity, double from, double to) {
        shedTo(limit - 1);
        if (count == voices.length) {
            leastMissed(false).stop();
            dropFreeVoices();
        }
        int section = 0;
        while (sections[section].sounding == -1L) {
            section++;
        }
        long free = ~sections[section].sounding;
        // A long loop slows its whole vector down, so such voices gather at the other end.
        int lane = part.patch.hasLongLoop()
                ? Section.LANES - 1 - Long.numberOfLeadingZeros(free)
                : Long.numberOfTrailingZeros(free);
        Voice voice = voices[section * Section.LANES + lane];
        active[count++] = voice;
        voice.pitch.glide.jumpTo(from);
        voice.pitch.glide.slideTo(to);
        voice.start(part, key, velocity, notesStarted++);
        return voice;
    }

    void clear() {
        while (count > 0) {
            active[--count].stop();
        }
        notesStarted = 0;
    }

    void limitTo(int voiceCount) {
        limit = Math.max(1, Math.min(polyphony, voiceCount));
        shedTo(limit);
    }

    /** Returns the voices that count against the polyphony. */
    int sounding() {
        int sounding = 0;
        for (int i = 0; i < count; i++) {
            sounding += active[i].isCounted() ? 1 : 0;
        }
        return sounding;
    }

    /** Ticks the voices in some lanes of a section. Pitch and tremolo have no say in who is stolen, so others can rest. */
    void tick(int section, long lanes) {
        for (long left = lanes; left != 0; left &= left - 1) {
            voices[section * Section.LANES + Long.numberOfTrailingZeros(left)].tick();
        }
    }

    void beginLeg() {
        for (int i = 0; i < count; i++) {
            active[i].followLeg();
        }
    }

    void beginBlock() {
        boolean anyFree = false;
        for (int i = 0; i < count; i++) {
            if (active[i].needsSteering()) {
                active[i].beginBlock();
                anyFree |= active[i].status == Status.FREE;
            }
        }
        if (anyFree) {
            dropFreeVoices();
        }
    }

    private void shedTo(int voiceCount) {
        for (int excess = sounding() - voiceCount; excess > 0; excess--) {
            leastMissed(true).fadeOut();
        }
        dropFreeVoices();
    }

    /** Among the counted voices, or the fading ones: the silent first, then the released, the quietest, the oldest. */
    private Voice leastMissed(boolean counted) {
        Voice choice = active[0];
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Voice voice = active[i];
            if (voice.isCounted() == counted) {
                double loudness = voice.loudness();
                // Loudness stays below 2, so every keyed voice that is heard ranks above every released one.
                double worth = loudness > 0 && voice.isKeyed() ? 2 + loudness : loudness;
                if (worth < lowest) {
                    lowest = worth;
                    choice = voice;
                }
            }
        }
        return choice;
    }

    void dropFreeVoices() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (active[i].status != Status.FREE) {
                if (kept < i) {
                    active[kept] = active[i];
                }
                kept++;
            }
        }
        count = kept;
    }
}
