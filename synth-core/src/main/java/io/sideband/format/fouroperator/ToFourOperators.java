package io.sideband.format.fouroperator;

import io.sideband.format.RatioSetting;
import io.sideband.format.dx7.LostExtras;
import io.sideband.patch.Extra;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;

/** Converts a DX7 patch that fits in four operators to a DX21 voice: the inverse of {@link ToSixOperators}. */
public final class ToFourOperators {
    /** Envelope levels that differ by no more than this, 3 dB, count as the same. */
    private static final int SAME_LEVEL = 4;

    /** An envelope level under this, 48 dB down, counts as silence: the DX21 has no step between. */
    private static final int SILENCE = 35;

    private final Patch patch;
    private final FourOperatorFit fit;
    private final List<Integer> sources;
    private final Losses losses;
    private final FourOperatorVoice voice;

    private ToFourOperators(Patch patch, FourOperatorFit fit, Losses losses) {
        this.patch = patch;
        this.fit = fit;
        this.losses = losses;
        FourOperatorFit.Placement placement = fit.placement().orElseThrow();
        sources = placement.sources();
        voice = new FourOperatorVoice(patch.storedName(), LevelLaw.DX21);
        voice.set(FourOperatorField.ALGORITHM, placement.algorithm());
    }

    /** Throws IllegalArgumentException, with the reason, if the patch does not fit. */
    public static FourOperatorVoice convert(Patch patch, Losses losses) {
        FourOperatorFit fit = new FourOperatorFit(patch);
        fit.obstacle().ifPresent(obstacle -> {
            throw new IllegalArgumentException(patch.name() + " does not fit a DX21: " + obstacle);
        });
        ToFourOperators conversion = new ToFourOperators(patch, fit, losses);
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            int source = conversion.sources.get(operator - 1);
            // An unused operator takes the initial patch's settings, with no output.
            Operator settings = source == 0 ? Patch.initial().operator(2) : patch.operator(source);
            conversion.convertLevel(operator, source);
            conversion.convertFrequency(operator, source, settings);
            conversion.convertEnvelope(operator, source, settings);
            conversion.convertSensitivities(operator, source, settings);
        }
        conversion.convertFeedback();
        conversion.convertLfo();
        conversion.convertPitch();
        conversion.setControllers();
        conversion.convertExtras();
        return conversion.voice;
    }

    private void convertLevel(int operator, int source) {
        if (source == 0) {
            return;
        }
        int level = patch.algorithm().isCarrier(source)
                ? LevelLaw.DX21.nearestBelowTop(belowTop(source) + carrierAttenuation())
                : LevelLaw.DX7.convert(LevelLaw.DX7.nearestBelowTop(belowTop(source)), LevelLaw.DX21);
        voice.set(operator, FourOperatorField.OUTPUT_LEVEL, level);
    }

    /** A DX21 envelope always reaches the top, so a lower peak moves into the output level. */
    private double belowTop(int source) {
        Operator settings = patch.operator(source);
        return LevelLaw.DX7.belowTop(settings.get(Parameter.OUTPUT_LEVEL))
                + LevelLaw.DX7.belowTop(FourOperatorFit.peak(settings));
    }

    private int carrierAttenuation() {
        return FourOperatorScales.extraCarrierAttenuation(patch.algorithm());
    }

    private void convertFeedback() {
        if (fit.usesFeedback()) {
            int source = sources.get(3);
            double before = LevelLaw.DX7.attenuation(99)
                    + belowTop(source)
                    + (patch.algorithm().isCarrier(source)
                            ? FourOperatorScales.carrierAttenuation(patch.algorithm())
                            : 0);
            double after = LevelLaw.DX21.attenuation(voice.get(4, FourOperatorField.OUTPUT_LEVEL));
            int feedback = FourOperatorScales.feedback(patch.get(Parameter.FEEDBACK), after - before);
            voice.set(FourOperatorField.FEEDBACK, Math.min(feedback, FourOperatorField.FEEDBACK.maximum));
        }
    }

    private void convertFrequency(int operator, int source, Operator settings) {
        double pitch = Math.log(settings.ratio());
        int frequency = Curve.nearest(
                0,
                FourOperatorField.FREQUENCY.maximum,
                setting -> Math.log(FourOperatorScales.ratio(setting, 0)),
                pitch);
        voice.set(operator, FourOperatorField.FREQUENCY, frequency);
        double cents = Math.abs(new RatioSetting(settings.get(Parameter.COARSE), settings.get(Parameter.FINE))
                .centsFrom(FourOperatorScales.ratio(frequency, 0)));
        if (cents > ToSixOperators.NOTICEABLE_CENTS) {
            losses.add("ratio off by " + Math.round(cents) + " cents", source);
        }
        int detune = settings.get(Parameter.DETUNE) - FourOperatorScales.DETUNE_OFFSET;
        voice.set(operator, FourOperatorField.DETUNE, Math.max(0, Math.min(FourOperatorField.DETUNE.maximum, detune)));
        if (voice.get(operator, FourOperatorField.DETUNE) != detune) {
            losses.add("detune narrowed", source);
        }
    }

    /** The DX21 rises once, falls to a knee, and there either stays or falls on to silence. */
    private void convertEnvelope(int operator, int source, Operator settings) {
        int lift = 99 - FourOperatorFit.peak(settings);
        int first = settings.get(Parameter.LEVEL_1) + lift;
        int second = settings.get(Parameter.LEVEL_2) + lift;
        int third = settings.get(Parameter.LEVEL_3) + lift;
        int attack = settings.get(Parameter.RATE_1);
        int decay = settings.get(Parameter.RATE_2);
        int lastDecay = settings.get(Parameter.RATE_3);
        boolean dies = third < SILENCE || settings.get(Parameter.LEVEL_3) == 0;
        boolean exact =
                settings.get(Parameter.LEVEL_4) < SILENCE && first >= 99 - SAME_LEVEL && third <= second + SAME_LEVEL;
        if (second > first + SAME_LEVEL) {
            attack = Math.min(attack, decay);
        }
        int knee = second;
        if (!dies && Math.abs(third - second) > SAME_LEVEL) {
            // Two slopes down to a sustain become the longer of them.
            exact &= second >= 99 - SAME_LEVEL;
            decay = second - third > first - second ? lastDecay : decay;
            knee = third;
        }
        voice.set(operator, FourOperatorField.ATTACK_RATE, FourOperatorScales.ATTACK_RATE.inverse(attack));
        voice.set(operator, FourOperatorField.DECAY_1_RATE, FourOperatorScales.DECAY_RATE.inverse(decay));
        voice.set(operator, FourOperatorField.DECAY_LEVEL, FourOperatorScales.DECAY_LEVEL.inverse(knee));
        voice.set(
                operator, FourOperatorField.DECAY_2_RATE, dies ? FourOperatorScales.DECAY_RATE.inverse(lastDecay) : 0);
        voice.set(
                operator,
                FourOperatorField.RELEASE_RATE,
                FourOperatorScales.RELEASE_RATE.inverse(settings.get(Parameter.RATE_4)));
        if (!exact) {
            losses.add("envelope simplified", source);
        }
    }

    private void convertSensitivities(int operator, int source, Operator settings) {
        int depth = settings.get(Parameter.RIGHT_DEPTH);
        int curve = settings.get(Parameter.RIGHT_CURVE);
        voice.set(
                operator, FourOperatorField.LEVEL_SCALING, curve <= FourOperatorScales.FALLING_EXPONENTIAL ? depth : 0);
        boolean sameCurve = curve == FourOperatorScales.FALLING_EXPONENTIAL
                && settings.get(Parameter.BREAK_POINT) == FourOperatorScales.BREAK_POINT;
        if (settings.get(Parameter.LEFT_DEPTH) > 0 || (depth > 0 && !sameCurve)) {
            losses.add("keyboard level scaling simplified", source);
        }
        voice.set(
                operator,
                FourOperatorField.RATE_SCALING,
                FourOperatorScales.RATE_SCALING.inverse(settings.get(Parameter.RATE_SCALING)));
        voice.set(operator, FourOperatorField.VELOCITY_SENSITIVITY, settings.get(Parameter.VELOCITY_SENSITIVITY));
        int sensitivity = settings.get(Parameter.AMPLITUDE_SENSITIVITY);
        int shared = voice.get(FourOperatorField.AMPLITUDE_SENSITIVITY);
        if (sensitivity > 0 && shared > 0 && sensitivity != shared) {
            losses.add("amplitude modulation sensitivities made equal");
        }
        voice.set(operator, FourOperatorField.TREMOLO_ENABLED, Math.min(1, sensitivity));
        voice.set(operator, FourOperatorField.BIAS_SENSITIVITY, 2 * sensitivity);
        voice.set(FourOperatorField.AMPLITUDE_SENSITIVITY, Math.max(shared, sensitivity));
    }

    private void convertLfo() {
        int sensitivity = patch.get(Parameter.PITCH_SENSITIVITY);
        long pitchDepth = sensitivity == 0
                ? 0
                : Math.round(patch.get(Parameter.LFO_PITCH_DEPTH) / FourOperatorScales.PITCH_DEPTH.get(sensitivity));
        if (pitchDepth > 99) {
            losses.add("vibrato made shallower");
        }
        int wave = FourOperatorScales.LFO_WAVE.indexOf(patch.get(Parameter.LFO_WAVE));
        if (wave < 0) {
            boolean saw = patch.get(Parameter.LFO_WAVE) == 1;
            wave = saw ? 0 : 2;
            losses.add(saw ? "falling LFO saw replaced by a rising one" : "LFO sine replaced by a triangle");
        }
        double hertz = FourOperatorScales.DX7_LFO_HZ.at(patch.get(Parameter.LFO_SPEED));
        voice.set(FourOperatorField.LFO_SPEED, FourOperatorScales.LFO_HZ.inverse(hertz));
        voice.set(FourOperatorField.LFO_DELAY, patch.get(Parameter.LFO_DELAY) / 2);
        voice.set(FourOperatorField.LFO_PITCH_DEPTH, (int) Math.min(99, pitchDepth));
        voice.set(
                FourOperatorField.LFO_AMPLITUDE_DEPTH,
                FourOperatorScales.AMPLITUDE_DEPTH.inverse(patch.get(Parameter.LFO_AMPLITUDE_DEPTH)));
        voice.set(FourOperatorField.LFO_SYNC, patch.get(Parameter.LFO_SYNC));
        voice.set(FourOperatorField.LFO_WAVE, wave);
        voice.set(FourOperatorField.PITCH_SENSITIVITY, sensitivity);
    }

    private void convertPitch() {
        int second = patch.get(Parameter.PITCH_LEVEL_2);
        boolean restsAtSecond = second == patch.get(Parameter.PITCH_LEVEL_3);
        if (!restsAtSecond && second != patch.get(Parameter.PITCH_LEVEL_1)) {
            losses.add("pitch envelope simplified");
        }
        voice.set(FourOperatorField.TRANSPOSE, patch.get(Parameter.TRANSPOSE));
        voice.set(FourOperatorField.PITCH_RATE_1, patch.get(Parameter.PITCH_RATE_1));
        voice.set(
                FourOperatorField.PITCH_RATE_2,
                patch.get(restsAtSecond ? Parameter.PITCH_RATE_2 : Parameter.PITCH_RATE_3));
        voice.set(FourOperatorField.PITCH_RATE_3, patch.get(Parameter.PITCH_RATE_4));
        voice.set(FourOperatorField.PITCH_LEVEL_1, patch.get(Parameter.PITCH_LEVEL_1));
        voice.set(FourOperatorField.PITCH_LEVEL_2, patch.get(Parameter.PITCH_LEVEL_3));
        voice.set(FourOperatorField.PITCH_LEVEL_3, patch.get(Parameter.PITCH_LEVEL_4));
    }

    /** A DX21 keeps these in each voice, where a DX7 keeps them in the instrument. */
    private void setControllers() {
        voice.set(FourOperatorField.FOOT_VOLUME, 99);
        voice.set(FourOperatorField.SUSTAIN_SWITCH, 1);
        voice.set(FourOperatorField.WHEEL_PITCH, FourOperatorVoice.USUAL_DEPTH);
        voice.set(FourOperatorField.BREATH_PITCH_BIAS, FourOperatorVoice.USUAL_DEPTH);
    }

    private void convertExtras() {
        boolean glides = patch.extra(Extra.PORTAMENTO_TIME) > 0;
        boolean fingered = glides && patch.extra(Extra.MONO) == 1 && patch.extra(Extra.PORTAMENTO_MODE) == 0;
        voice.set(FourOperatorField.MONO, patch.extra(Extra.MONO));
        voice.set(FourOperatorField.BEND_RANGE, patch.extra(Extra.BEND_RANGE));
        voice.set(FourOperatorField.PORTAMENTO_TIME, patch.extra(Extra.PORTAMENTO_TIME));
        voice.set(FourOperatorField.PORTAMENTO_SWITCH, glides ? 1 : 0);
        voice.set(FourOperatorField.PORTAMENTO_MODE, fingered ? 1 : 0);
        Patch kept = patch.plain();
        for (Extra extra : List.of(Extra.MONO, Extra.BEND_RANGE, Extra.PORTAMENTO_TIME, Extra.PORTAMENTO_MODE)) {
            kept = kept.withExtra(extra, patch.extra(extra));
        }
        for (int source = 1; source <= Patch.OPERATORS; source++) {
            int operator = sources.indexOf(source) + 1;
            int wave = patch.extra(source, Extra.WAVE);
            // A TX81Z does not shift the envelope of its operator 1.
            int shift = operator == 1 ? 0 : patch.extra(source, Extra.ENVELOPE_SHIFT);
            kept = kept.withExtra(source, Extra.WAVE, wave).withExtra(source, Extra.ENVELOPE_SHIFT, shift);
            if (operator > 0) {
                voice.set(operator, FourOperatorField.WAVEFORM, wave);
                voice.set(operator, FourOperatorField.ENVELOPE_SHIFT, shift);
            }
        }
        LostExtras.between(patch, kept).forEach(losses::add);
        if (voice.needsTx81z()) {
            losses.add("waves and envelope shift are heard only on a TX81Z or DX11");
        }
    }
}
