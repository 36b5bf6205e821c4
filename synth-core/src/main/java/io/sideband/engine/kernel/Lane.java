package io.sideband.engine.kernel;

import io.sideband.engine.dx7.Routing;

/** One voice's column of a {@link Section}. */
public final class Lane {

    /** The phase at which the kernels' cosine is a rising sine. */
    private static final int ZERO_PHASE = -(1 << 30);

    private final Section section;
    private final int index;
    private final long bit;

    public Lane(Section section, int index) {
        this.section = section;
        this.index = index;
        this.bit = 1L << index;
    }

    /** Makes the lane part of the sound, from silence. */
    public void open() {
        section.sounding |= bit;
        for (int time = 0; time < Section.SPAN; time++) {
            section.history[section.historyAt(index, time)] = 0;
        }
    }

    public void close() {
        section.sounding &= ~bit;
        section.panned &= ~bit;
        for (int row = 0; row < Section.GAIN_ROWS; row++) {
            setLevel(row, 0, 1);
            setTremolo(row, 1);
            jumpToLevel(row);
        }
    }

    public void route(Routing routing, boolean hasFeedback) {
        long sources = 0;
        for (int listener = 0; listener <= Routing.OUTPUT; listener++) {
            sources |= (long) routing.sources[listener] << (listener * Routing.SLOTS);
            for (int slot = 0; slot < listener; slot++) {
                section.weight[at(listener * Routing.SLOTS + slot)] = (float) (routing.sources[listener] >> slot & 1);
            }
        }
        section.sources[index] = sources;
        section.rewire(index);
        for (int slot = 0; slot < Routing.LONGEST_LOOP; slot++) {
            section.endsLoop[at(slot)] = slot == routing.loopLength - 1 ? 1 : 0;
        }
        section.looped = marked(section.looped, hasFeedback);
        section.longLooped = marked(section.longLooped, hasFeedback && routing.loopLength > 1);
    }

    /** Sets the part of the mean of its last two outputs that the loop's first slot receives. */
    public void setFeedback(float gain) {
        section.feedback[index] = gain / 2;
    }

    /** Sets one of the TX81Z's waves, where 0 is the sine. */
    public void setWave(int slot, int wave, boolean isCarrier) {
        if (wave != 0 || (section.shaped[slot] & bit) != 0) {
            Waves.write(section, index, slot, wave, isCarrier);
            section.shaped[slot] = marked(section.shaped[slot], wave != 0);
            section.rewire(index);
        }
    }

    /** Sets the gain of the filter's integrators, 1/Q, and the share of the voice that goes through it. */
    public void setLowPass(double cutoff, double damping, double share) {
        LowPass.write(section, index, cutoff, damping, share);
        section.filtered = marked(section.filtered, share > 0);
    }

    public void emptyLowPass() {
        section.lowPass[LowPass.BAND_STATE + index] = 0;
        section.lowPass[LowPass.LOW_STATE + index] = 0;
    }

    public void setWithheld(int send, float share) {
        section.withheld[at(send)] = share;
        section.withholding[send] = marked(section.withholding[send], share > 0);
    }

    public int phase(int slot) {
        return section.phase[at(slot)] - ZERO_PHASE;
    }

    public void setPhase(int slot, int phase) {
        section.phase[at(slot)] = phase + ZERO_PHASE;
    }

    /** Returns the phase gained in one of the DX7's samples. */
    public int increment(int slot) {
        return section.increment[at(slot)] * section.oversampling;
    }

    public void setIncrement(int slot, int increment) {
        section.increment[at(slot)] = increment >> Integer.numberOfTrailingZeros(section.oversampling);
    }

    /** Returns the gain at the end of the block, with its tremolo. */
    public float gain(int row) {
        return section.gainTarget[at(row)];
    }

    /** Returns whether a carrier has any level. */
    public boolean isHeard(Routing routing) {
        for (int slot = 0; slot < Routing.SLOTS; slot++) {
            if ((routing.sources[Routing.OUTPUT] >> slot & 1) == 1 && section.level[at(slot)] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Sets the level for the end of the block, and the factor by which it goes on in each later one. */
    public void setLevel(int row, float level, float decay) {
        section.level[at(row)] = level;
        section.decay[at(row)] = decay;
    }

    public void setSides(float left, float right) {
        setLevel(Section.LEFT, left, 1);
        setLevel(Section.RIGHT, right, 1);
        section.panned |= left == right ? 0 : bit;
    }

    public void setTremolo(int row, float gain) {
        section.tremolo[at(row)] = gain;
    }

    /** Keeps the gain where the block ends. */
    public void hold(int row) {
        section.gain[at(row)] = section.gainTarget[at(row)];
        section.gainStep[at(row)] = 0;
    }

    /** Takes the gain to the level without a ramp. */
    public void jumpToLevel(int row) {
        int at = at(row);
        section.gainTarget[at] = section.level[at] * section.tremolo[at];
        hold(row);
    }

    /** Ramps the gain from silence to the level, in what is left of a block that has begun. */
    public void riseToLevel(int row, int samples) {
        section.catchUp(index);
        int at = at(row);
        section.gainTarget[at] = samples == 0 ? 0 : section.level[at] * section.tremolo[at];
        section.gain[at] = 0;
        section.gainStep[at] = section.gainTarget[at] / Math.max(1, samples * section.oversampling);
        section.level[at] *= section.decay[at];
    }

    /** Ramps the gain from where it is to a level on the way to the block's end. */
    public void rampTo(int row, float level, int samples) {
        section.catchUp(index);
        int at = at(row);
        section.gainStep[at] = (level * section.tremolo[at] - section.gain[at]) / (samples * section.oversampling);
    }

    private int at(int row) {
        return row * Section.LANES + index;
    }

    private long marked(long mask, boolean on) {
        return on ? mask | bit : mask & ~bit;
    }
}
