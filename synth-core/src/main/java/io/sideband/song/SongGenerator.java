package io.sideband.song;

import io.sideband.control.SynthOptions;
import io.sideband.engine.kernel.Kernel;
import io.sideband.engine.kernel.KernelChoice;
import io.sideband.engine.output.Resampler;
import io.sideband.engine.voices.ToneGenerator;
import io.sideband.format.Song;
import io.sideband.midi.SongPorts;
import java.util.List;

/** Plays a song on a tone generator, with a virtual clock, and gives its share of the sound chunk by chunk. */
final class SongGenerator {

    /** Leaves time to fade what still sounds, and for the steps that follow, within the longest tail. */
    private static final double FADE_SECONDS = 0.05;

    /** A stretch of the tone generator's output. */
    static final class Chunk {
        /** Long enough that handing it to another thread costs little. */
        static final int STEPS = 32;

        final long[] left;
        final long[] right;

        /** Its length in steps of {@link Resampler#MOST_FRAMES}, and in samples. */
        int steps;

        int length;
        boolean isLast;

        Chunk(Resampler resampler) {
            left = new long[STEPS * resampler.mostInput()];
            right = new long[left.length];
        }
    }

    private final List<Song.Event> events;
    private final Resampler clock;
    private final ToneGenerator tones;
    private final SongPorts ports;
    private final int oversampling;
    private final long lastEventSample;
    private final long fadeSample;
    private int nextEvent;
    private long frame;
    private long sample;
    private boolean isOver;

    SongGenerator(SongPlan plan, SynthOptions options, Resampler clock, int index, int generators) {
        this.clock = clock;
        events = plan.events();
        tones = new ToneGenerator(options, KernelChoice.best(), plan.ports(), index, generators);
        ports = new SongPorts(command -> command.applyTo(tones));
        oversampling = Kernel.oversampling(options.soundMode());
        lastEventSample = sampleAt(plan.seconds());
        fadeSample = sampleAt(plan.seconds() + SongSound.LONGEST_TAIL_SECONDS - FADE_SECONDS);
        plan.prepare(ports);
    }

    void fill(Chunk chunk) {
        chunk.steps = 0;
        chunk.length = 0;
        chunk.isLast = false;
        while (chunk.steps < Chunk.STEPS && !chunk.isLast) {
            // One more step after the end lets the resampler give up what it holds.
            chunk.isLast = isOver;
            frame += Resampler.MOST_FRAMES;
            playUntil(clock.samplesBefore(frame), chunk);
            chunk.steps++;
            isOver = sample > lastEventSample && tones.isSilent();
            if (sample >= fadeSample) {
                ports.end();
            }
        }
    }

    private void playUntil(long end, Chunk chunk) {
        while (sample < end) {
            long next =
                    nextEvent < events.size() ? sampleAt(events.get(nextEvent).seconds()) : end;
            if (next > sample) {
                int count = (int) (Math.min(next, end) - sample);
                tones.render(chunk.left, chunk.right, chunk.length, count);
                chunk.length += count * oversampling;
                sample += count;
            } else {
                ports.send(events.get(nextEvent++));
            }
        }
    }

    private static long sampleAt(double seconds) {
        return Math.round(seconds * SynthOptions.DX7_RATE);
    }
}
