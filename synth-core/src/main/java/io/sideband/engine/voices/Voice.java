package io.sideband.engine.voices;

import io.sideband.control.Setting;
import io.sideband.engine.dx7.Clock;
import io.sideband.engine.dx7.CompiledPatch;
import io.sideband.engine.dx7.Levels;
import io.sideband.engine.dx7.Routing;
import io.sideband.engine.dx7.Touch;
import io.sideband.engine.kernel.Lane;
import io.sideband.engine.kernel.Section;
import io.sideband.engine.readout.NoteState;
import io.sideband.patch.Patch;

/** One sounding note. It steers its lane at control rate, and does nothing in the blocks in which nothing changes. */
final class Voice {
    /** In the order of a note's life. */
    enum Status {
        /** Its key is down. */
        HELD,
        /** A pedal holds it. */
        SUSTAINED,
        RELEASED,
        /** Stolen or silenced, and no longer counted against the polyphony. */
        FADING,
        FREE
    }

    /** Blocks in a fade to or from silence: 4 ms. */
    private static final int FADE_BLOCKS = 6;

    /** An operator's output of 1 is half of full scale, which leaves room for chords. */
    private static final float OUTPUT_GAIN = 0.5f / Levels.CYCLES_PER_UNIT;

    final VoicePitch pitch;
    Part part;
    Status status = Status.FREE;
    int key;
    boolean inSostenuto;

    /** Its key's own aftertouch, 0 to 127. */
    int pressure;

    /** Which of the part's choices of patch this note belongs to. Edits reach only the notes of the present one. */
    int selection;

    private final Lane lane;
    private final Clock clock;
    private final VoiceLevels levels;
    private final Touch touch = new Touch();
    private final int[] movedPhases = new int[Patch.OPERATORS];
    private CompiledPatch patch = CompiledPatch.INITIAL;

    /** Differs from the patch while the voice dips to silence for a change of algorithm. */
    private CompiledPatch nextPatch = patch;

    private boolean edited;
    private int fade;
    private double left;
    private double right;
    private double feedback;
    private long startTime;
    private long steadyUntil;
    private long sharpUntil;

    Voice(Lane lane, Clock clock, Part part) {
        this.lane = lane;
        this.clock = clock;
        this.part = part;
        pitch = new VoicePitch(lane);
        levels = new VoiceLevels(lane);
    }

    /** Starts a note from silence on the very next sample. The glide has been set. Free phases come from the seed. */
    void start(Part owner, int newKey, int velocity, int seed) {
        part = owner;
        selection = part.selection;
        patch = part.patch;
        nextPatch = patch;
        edited = false;
        fade = FADE_BLOCKS;
        left = part.expression.left();
        right = part.expression.right();
        feedback = patch.feedbackGain;
        startTime = clock.now;
        sharpUntil = 0;
        lane.open();
        lane.route(patch.routing, feedback > 0);
        for (int slot = 0; slot < Routing.SLOTS; slot++) {
            lane.setPhase(slot, patch.oscillatorSync ? 0 : scrambled(seed * Routing.SLOTS + slot));
        }
        prepare(newKey, velocity);
        pitch.jumpToBend(part.expression);
        levels.setMix(part.operatorsOn, part.expression.brightness());
        levels.rest(clock.now, part.hasRested);
        levels.keyOn();
        advance();
        steer();
        for (int slot = 0; slot < Routing.SLOTS; slot++) {
            lane.riseToLevel(slot, clock.samplesLeftInBlock());
        }
        lane.jumpToLevel(Section.LEFT);
        lane.jumpToLevel(Section.RIGHT);
        followLeg();
    }

    /** Starts the envelopes again from where they are. The phases run on, since a reset would click. */
    void retrigger(int newKey, int velocity) {
        catchUp();
        prepare(newKey, velocity);
        levels.keyOn();
        levels.weigh();
    }

    /** Goes on under another key, after the glide has been set, with no new attack. */
    void moveTo(int newKey) {
        key = newKey;
        pressure = 0;
        retune();
    }

    /** Takes up a new key or tuning, after the glide has been set, and changes nothing else. */
    void retune() {
        pitch.configure(patch, part.tuning);
        wake();
    }

    double pitchOf(int anyKey) {
        return VoicePitch.ofKey(anyKey, patch, part.tuning);
    }

    void release() {
        status = Status.RELEASED;
        catchUp();
        levels.keyOff();
        levels.weigh();
        pitch.envelope.keyOff();
    }

    void edit(CompiledPatch newPatch) {
        edited = true;
        nextPatch = newPatch;
        catchUp();
        if (newPatch.routing == patch.routing) {
            adoptEdit();
        }
    }

    /** Fades to silence; or falls silent at once, if there has been no sample yet. */
    void fadeOut() {
        status = Status.FADING;
        wake();
        if (startTime == clock.now) {
            stop();
        }
    }

    void stop() {
        status = Status.FREE;
        steadyUntil = Long.MAX_VALUE;
        lane.close();
    }

    boolean isCounted() {
        return status != Status.FADING && status != Status.FREE;
    }

    boolean isKeyed() {
        return status == Status.HELD || status == Status.SUSTAINED;
    }

    /** Returns the gain that the note has or has yet to reach. */
    double loudness() {
        return levels.loudnessAt(clock.now) * Math.max(left, right) * fade / FADE_BLOCKS;
    }

    /** Follows the LFO, the pitch envelope and the glide. */
    void tick() {
        if (clock.isUpdate) {
            pitch.update(patch, part.portamentoTime, part.glissando);
        }
        modulate();
    }

    /** Returns whether the lane cannot carry on by itself through the block that begins. */
    boolean needsSteering() {
        return clock.blockEnd > steadyUntil;
    }

    /** Makes the voice look at its part in the next block. */
    void wake() {
        steadyUntil = 0;
    }

    void beginBlock() {
        if (isOver()) {
            part.noteEnded(this);
            stop();
        } else {
            advance();
            steer();
        }
    }

    /** Sets the lane for what is left of the present leg, if this block has a sharp attack. */
    void followLeg() {
        if (sharpUntil > clock.now) {
            levels.followLeg(clock);
        }
    }

    void inspect(NoteState state) {
        state.setKey(key);
        levels.inspect(state);
    }

    /** Holds the gains and frequencies as they are, and takes the phases and the feedback back to their start. */
    void freeze(float volume) {
        lane.setLevel(Section.LEFT, OUTPUT_GAIN * volume, 1);
        lane.jumpToLevel(Section.LEFT);
        for (int slot = 0; slot < Routing.SLOTS; slot++) {
            lane.setPhase(slot, 0);
            lane.hold(slot);
        }
        lane.open();
    }

    private void prepare(int newKey, int velocity) {
        key = newKey;
        status = Status.HELD;
        inSostenuto = false;
        pressure = 0;
        touch.strike(velocity, part.settings);
        pitch.envelope.keyOn(patch);
        pitch.configure(patch, part.tuning);
        levels.configure(patch, pitch.note(), touch, false);
    }

    /** Brings the envelopes to where the lane has coasted, before they are changed. */
    private void catchUp() {
        levels.advanceTo(clock.blockEnd);
        wake();
    }

    private void advance() {
        if (levels.advanceThroughBlock(clock) && nextPatch == patch) {
            sharpUntil = clock.blockEnd;
            clock.legsUntil = clock.blockEnd;
        }
    }

    private void modulate() {
        Expression expression = part.expression;
        int vibrato = expression.vibrato();
        int tremolo = expression.tremolo();
        int bias = expression.bias();
        if (pressure > expression.aftertouch()) {
            vibrato += part.addedByPressure(pressure, Setting.TO_PITCH);
            tremolo += part.addedByPressure(pressure, Setting.TO_AMPLITUDE);
            bias = Math.max(0, bias - part.addedByPressure(pressure, Setting.TO_BIAS));
        }
        pitch.apply(part.lfo.vibrato(patch, vibrato));
        levels.applyTremolo(patch.hasTremolo ? part.lfo.tremolo(patch, tremolo, bias) : 0);
    }

    private void steer() {
        boolean rerouted = fade == 0 && nextPatch != patch;
        if (rerouted) {
            changeAlgorithm();
        }
        boolean leaving = status == Status.FADING || nextPatch != patch;
        fade = Math.max(0, Math.min(FADE_BLOCKS, fade + (leaving ? -1 : 1)));
        Expression expression = part.expression;
        left = Smoothing.toward(left, expression.left());
        right = Smoothing.toward(right, expression.right());
        feedback = Smoothing.feedbackToward(feedback, patch.feedbackGain);
        float gain = OUTPUT_GAIN * fade / FADE_BLOCKS;
        lane.setSides((float) left * gain, (float) right * gain);
        lane.setFeedback((float) feedback);
        boolean settled = pitch.followBend(expression, status == Status.HELD)
                && left == expression.left()
                && right == expression.right()
                && feedback == patch.feedbackGain
                && fade == FADE_BLOCKS;
        modulate();
        if (selection == part.selection) {
            levels.setMix(part.operatorsOn, expression.brightness());
        }
        long steady = levels.apply();
        // A ramp would start from the gain of the operator that had the slot before.
        for (int slot = 0; rerouted && slot < Routing.SLOTS; slot++) {
            lane.jumpToLevel(slot);
        }

        // A voice that has just fallen silent is freed in the next block.
        steadyUntil = settled && lane.isHeard(patch.routing) ? steady : 0;
    }

    private boolean isOver() {
        if (status == Status.RELEASED && selection != part.selection && levels.drones()) {
            // A change of patch ends a note that would sound for ever, as it does on a DX7.
            status = Status.FADING;
        }
        if (status == Status.FADING) {
            return fade == 0;
        }
        // A held note that an edit has silenced may be edited back.
        return levels.isSpent() && (status == Status.RELEASED || !(edited || levels.drones()));
    }

    private void changeAlgorithm() {
        for (int i = 0; i < movedPhases.length; i++) {
            movedPhases[i] = lane.phase(patch.operators[i].slot);
        }
        for (int i = 0; i < movedPhases.length; i++) {
            lane.setPhase(nextPatch.operators[i].slot, movedPhases[i]);
        }
        adoptEdit();
    }

    private void adoptEdit() {
        boolean transposed = nextPatch.transposition != patch.transposition;
        patch = nextPatch;
        if (transposed && !Double.isNaN(pitchOf(key))) {
            pitch.glide.jumpTo(pitchOf(key));
        }
        lane.route(patch.routing, patch.feedbackGain > 0 || feedback > 0);
        pitch.configure(patch, part.tuning);
        pitch.envelope.resume();
        levels.configure(patch, pitch.note(), touch, true);
    }

    /** Stands in for the phase that a DX7's free-running oscillator would happen to have. */
    private static int scrambled(int number) {
        long mixed = (number + 1L) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 31)) * 0xD6E8FEB86659FD93L) >>> 32);
    }
}
