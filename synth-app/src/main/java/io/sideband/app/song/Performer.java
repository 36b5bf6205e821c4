package io.sideband.app.song;

import io.sideband.engine.Kernel;

import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import io.sideband.engine.KernelChoice;
import io.sideband.engine.Resampler;
import io.sideband.engine.ToneGenerator;
import io.sideband.format.Song;
import io.sideband.midi.MidiMapper;
import java.util.List;

/** Plays a song on a tone generator, with a virtual clock, and gives its share of the sound passage by passage. */
final class Performer {
    

    /** Leaves time to fade what still sounds, and for the steps that follow, within the longest tail. */
    private static final double FADE_SECONDS = 0.05;

    /** A stretch of the tone generator's output. */
    static final class Passage {
        /** Long enough that handing it to another thread costs little. */
        static final int STEPS = 32;

        final long[] left;
        final long[] right;

        /** Its length in steps of {@link Resampler#MOST_FRAMES}, and in samples. */
        int steps;

        int length;
        boolean isLast;

        Passage(Resampler resampler) {
            left = new long[STEPS * resampler.mostInput()];
            right = new long[left.length];
        }
    }

    private final Performance performance;
    private final List<Song.Event> events;
    private final Resampler clock;
    private final ToneGenerator tones;
    private final Controls controls;
    private final int oversampling;
    private final long lastEventSample;
    private final long fadeSample;
    private int nextEvent;
    private long frame;
    private long sample;
    private boolean isOver;

    Performer(Performance performance, SynthOptions options, Resampler clock, int index, int performers) {
        this.performance = performance;
        this.clock = clock;
        events = performance.events();
        tones = new ToneGenerator(options, KernelChoice.best(), index, performers);
        controls = new MidiMapper(command -> command.applyTo(tones));
        oversampling = Kernel.oversampling(options.soundMode());
        lastEventSample = sampleAt(performance.seconds());
        fadeSample = sampleAt(performance.seconds() + SongSound.LONGEST_TAIL_SECONDS - FADE_SECONDS);
        performance.prepare(controls);
    }

    void fill(Passage passage) {
        passage.steps = 0;
        passage.length = 0;
        passage.isLast = false;
        while (passage.steps < Passage.STEPS && !passage.isLast) {
            // One more step after the end lets the resampler give up what it holds.
            passage.isLast = isOver;
            frame += Resampler.MOST_FRAMES;
            playUntil(clock.samplesBefore(frame), passage);
            passage.steps++;
            isOver = sample > lastEventSample && tones.isSilent();
            if (sample >= fadeSample) {
                controls.panic();
            }
        }
    }

    private void playUntil(long end, Passage passage) {
        while (sample < end) {
            long next =
                    nextEvent < events.size() ? sampleAt(events.get(nextEvent).seconds()) : end;
            if (next > sample) {
                int count = (int) (Math.min(next, end) - sample);
                tones.render(passage.left, passage.right, passage.length, count);
                passage.length += count * oversampling;
                sample += count;
            } else {
                Song.Event event = events.get(nextEvent++);
                if (performance.plays(event)) {
                    controls.send(event.message());
                }
            }
        }
    }

    private static long sampleAt(double seconds) {
        return Math.round(seconds * SynthOptions.DX7_RATE);
    }
}
