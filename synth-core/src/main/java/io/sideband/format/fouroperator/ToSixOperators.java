package io.sideband.format.fouroperator;

import static io.sideband.format.fouroperator.FourOperatorField.ALGORITHM;
import static io.sideband.format.fouroperator.FourOperatorField.AMPLITUDE_SENSITIVITY;
import static io.sideband.format.fouroperator.FourOperatorField.ATTACK_RATE;
import static io.sideband.format.fouroperator.FourOperatorField.OUTPUT_LEVEL;

import io.sideband.format.RatioSetting;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;

/** Converts a four-operator voice to a DX7 patch. The routing is exact; levels and envelopes are as near as they go. */
public final class ToSixOperators {
    /** A ratio that is off by more than this is reported. */
    static final double NOTICEABLE_CENTS = 5;

    private static final int HIGHEST_FIXED_STEP = 399;

    private final FourOperatorVoice voice;
    private final FourOperatorRouting routing;
    private final Losses losses;
    private Patch patch;

    private ToSixOperators(FourOperatorVoice voice, Losses losses) {
        this.voice = voice;
        this.losses = losses;
        routing = FourOperatorRouting.ALL.get(voice.get(ALGORITHM));
        patch = Patch.initial()
                .withName(voice.name)
                .withAlgorithm(routing.algorithm())
                .with(1, Parameter.OUTPUT_LEVEL, 0);
    }

    public static Patch convert(FourOperatorVoice voice, Losses losses) {
        ToSixOperators conversion = new ToSixOperators(voice, losses);
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            conversion.convertLevel(operator);
            conversion.convertFrequency(operator);
            conversion.convertEnvelope(operator);
            conversion.convertSensitivities(operator);
            conversion.convertExtras(operator);
        }
        conversion.convertFeedback();
        conversion.convertLfo();
        conversion.convertPitch();
        conversion.convertPlaying();
        conversion.reportTheRest();
        return conversion.patch;
    }

    private void convertLevel(int operator) {
        int level = voice.get(operator, OUTPUT_LEVEL);
        if (routing.isCarrier(operator)) {
            set(
                    operator,
                    Parameter.OUTPUT_LEVEL,
                    level == 0 ? 0 : LevelLaw.DX7.nearestBelowTop(voice.scale.belowTop(level) - carrierGain()));
            return;
        }
        set(operator, Parameter.OUTPUT_LEVEL, voice.scale.convert(level, LevelLaw.DX7));
        if (level > LevelLaw.DX7.convert(LevelLaw.DX7.maximum(), voice.scale)) {
            lose("modulation index cut to the DX7's highest", operator);
        }
    }

    /** Makes up for the DX7's carrier attenuation as far as the loudest carrier has room, so that the balance holds. */
    private double carrierGain() {
        double gain = FourOperatorScales.extraCarrierAttenuation(routing.algorithm());
        for (int operator = 1; operator <= FourOperatorVoice.OPERATORS; operator++) {
            if (routing.isCarrier(operator)) {
                gain = Math.min(gain, voice.scale.belowTop(voice.get(operator, OUTPUT_LEVEL)));
            }
        }
        return gain;
    }

    /** The loop's depth follows its operator's level, which on a DX7 includes the carrier attenuation. */
    private void convertFeedback() {
        int level = voice.get(4, OUTPUT_LEVEL);
        double softer =
                LevelLaw.DX7.attenuation(patch.operator(routing.dx7Operator(4)).get(Parameter.OUTPUT_LEVEL))
                        + (routing.isCarrier(4) ? FourOperatorScales.carrierAttenuation(routing.algorithm()) : 0)
                        - voice.scale.attenuation(level);
        int feedback = FourOperatorScales.feedback(voice.get(FourOperatorField.FEEDBACK), level == 0 ? 0 : softer);
        if (feedback > Parameter.FEEDBACK.maximum()) {
            lose("feedback cut to the DX7's deepest", 4);
        }
        set(Parameter.FEEDBACK, Math.min(feedback, Parameter.FEEDBACK.maximum()));
    }

    private void convertFrequency(int operator) {
        int frequency = voice.get(operator, FourOperatorField.FREQUENCY);
        int fine = voice.get(operator, FourOperatorField.FINE);
        set(
                operator,
                Parameter.DETUNE,
                voice.get(operator, FourOperatorField.DETUNE) + FourOperatorScales.DETUNE_OFFSET);
        if (voice.get(operator, FourOperatorField.FIXED) == 1) {
            int hertz =
                    (Math.max(8, 16 * (frequency >> 2)) + fine) << voice.get(operator, FourOperatorField.FIXED_RANGE);
            int step = (int) Math.round(100 * Math.log10(hertz));
            if (step > HIGHEST_FIXED_STEP) {
                lose("fixed frequency lowered to 9772 Hz", operator);
                step = HIGHEST_FIXED_STEP;
            }
            set(operator, Parameter.FIXED, 1);
            set(operator, Parameter.COARSE, step / 100);
            set(operator, Parameter.FINE, step % 100);
            return;
        }
        double ratio = FourOperatorScales.ratio(frequency, fine);
        RatioSetting setting = RatioSetting.nearest(ratio);
        patch = setting.applyTo(patch, routing.dx7Operator(operator));
        if (Math.abs(setting.centsFrom(ratio)) > NOTICEABLE_CENTS) {
            lose("ratio off by " + Math.round(Math.abs(setting.centsFrom(ratio))) + " cents", operator);
        }
    }

    /** A four-operator rate of 0 stands still, where the DX7's creeps: such a segment gets no distance to go. */
    private void convertEnvelope(int operator) {
        int attack = voice.get(operator, ATTACK_RATE);
        int firstDecay = voice.get(operator, FourOperatorField.DECAY_1_RATE);
        int secondDecay = voice.get(operator, FourOperatorField.DECAY_2_RATE);
        int peak = attack == 0 ? 0 : 99;
        int knee = Math.min(
                peak, FourOperatorScales.DECAY_LEVEL.rounded(voice.get(operator, FourOperatorField.DECAY_LEVEL)));
        boolean staysAtPeak = firstDecay == 0 && knee < peak;
        knee = staysAtPeak ? peak : knee;
        int sustain = staysAtPeak || secondDecay == 0 ? knee : 0;

        set(operator, Parameter.LEVEL_1, peak);
        set(operator, Parameter.LEVEL_2, knee);
        set(operator, Parameter.LEVEL_3, sustain);
        set(operator, Parameter.LEVEL_4, 0);

        int release = voice.get(operator, FourOperatorField.RELEASE_RATE);
        set(operator, Parameter.RATE_1, FourOperatorScales.ATTACK_RATE.rounded(attack));
        set(operator, Parameter.RATE_2, knee == peak ? 99 : FourOperatorScales.DECAY_RATE.rounded(firstDecay));
        set(operator, Parameter.RATE_3, sustain == knee ? 99 : FourOperatorScales.DECAY_RATE.rounded(secondDecay));
        set(operator, Parameter.RATE_4, FourOperatorScales.RELEASE_RATE.rounded(release));
    }

    /** A TX81Z does not shift the envelope of its operator 1. */
    private void convertExtras(int operator) {
        int shift = operator == 1 ? 0 : voice.get(operator, FourOperatorField.ENVELOPE_SHIFT);
        int target = routing.dx7Operator(operator);
        patch = patch.withExtra(target, Extra.WAVE, voice.get(operator, FourOperatorField.WAVEFORM))
                .withExtra(target, Extra.ENVELOPE_SHIFT, shift);
    }

    private void convertSensitivities(int operator) {
        set(operator, Parameter.BREAK_POINT, FourOperatorScales.BREAK_POINT);
        set(operator, Parameter.RIGHT_CURVE, FourOperatorScales.FALLING_EXPONENTIAL);
        set(operator, Parameter.RIGHT_DEPTH, voice.get(operator, FourOperatorField.LEVEL_SCALING));
        set(
                operator,
                Parameter.RATE_SCALING,
                FourOperatorScales.RATE_SCALING.rounded(voice.get(operator, FourOperatorField.RATE_SCALING)));
        set(operator, Parameter.VELOCITY_SENSITIVITY, voice.get(operator, FourOperatorField.VELOCITY_SENSITIVITY));
        int tremolo = voice.get(operator, FourOperatorField.TREMOLO_ENABLED) * voice.get(AMPLITUDE_SENSITIVITY);
        int bias = Math.min(3, (voice.get(operator, FourOperatorField.BIAS_SENSITIVITY) + 1) / 2);
        // The DX7 has one sensitivity for both, which can serve the bias only where it brings no tremolo.
        if (tremolo == 0 && bias > 0 && amplitudeDepth() > 0) {
            lose("breath control of level dropped", operator);
        }
        set(operator, Parameter.AMPLITUDE_SENSITIVITY, amplitudeDepth() > 0 ? tremolo : Math.max(tremolo, bias));
    }

    private int amplitudeDepth() {
        int depth = voice.get(AMPLITUDE_SENSITIVITY) == 0 ? 0 : voice.get(FourOperatorField.LFO_AMPLITUDE_DEPTH);
        return FourOperatorScales.AMPLITUDE_DEPTH.rounded(depth);
    }

    private void convertLfo() {
        int sensitivity = voice.get(FourOperatorField.PITCH_SENSITIVITY);
        double pitchDepth =
                voice.get(FourOperatorField.LFO_PITCH_DEPTH) * FourOperatorScales.PITCH_DEPTH.get(sensitivity);
        double hertz = FourOperatorScales.LFO_HZ.at(voice.get(FourOperatorField.LFO_SPEED));
        set(Parameter.LFO_SPEED, FourOperatorScales.DX7_LFO_HZ.inverse(hertz));
        set(Parameter.LFO_DELAY, Math.min(99, 2 * voice.get(FourOperatorField.LFO_DELAY)));
        set(Parameter.LFO_PITCH_DEPTH, (int) Math.round(pitchDepth));
        set(Parameter.LFO_AMPLITUDE_DEPTH, amplitudeDepth());
        set(Parameter.LFO_SYNC, voice.get(FourOperatorField.LFO_SYNC));
        set(Parameter.LFO_WAVE, FourOperatorScales.LFO_WAVE.get(voice.get(FourOperatorField.LFO_WAVE)));
        set(Parameter.PITCH_SENSITIVITY, sensitivity);
    }

    private void convertPitch() {
        set(Parameter.TRANSPOSE, voice.get(FourOperatorField.TRANSPOSE));
        List<Integer> levels = List.of(
                voice.get(FourOperatorField.PITCH_LEVEL_1),
                voice.get(FourOperatorField.PITCH_LEVEL_2),
                voice.get(FourOperatorField.PITCH_LEVEL_3));
        // Instruments with no pitch envelope may leave its bytes at zero, which would be four octaves down.
        if (levels.equals(List.of(0, 0, 0))) {
            return;
        }
        set(Parameter.PITCH_RATE_1, voice.get(FourOperatorField.PITCH_RATE_1));
        set(Parameter.PITCH_RATE_2, voice.get(FourOperatorField.PITCH_RATE_2));
        set(Parameter.PITCH_RATE_4, voice.get(FourOperatorField.PITCH_RATE_3));
        set(Parameter.PITCH_LEVEL_1, levels.get(0));
        set(Parameter.PITCH_LEVEL_2, levels.get(1));
        set(Parameter.PITCH_LEVEL_3, levels.get(1));
        set(Parameter.PITCH_LEVEL_4, levels.get(2));
    }

    /** In poly there is only full-time portamento, in which held notes stay: the DX7's "retain". */
    private void convertPlaying() {
        int mono = voice.get(FourOperatorField.MONO);
        int time = voice.get(FourOperatorField.PORTAMENTO_TIME);
        boolean fullTime = mono == 1 && time > 0 && voice.get(FourOperatorField.PORTAMENTO_MODE) == 0;
        patch = patch.withExtra(Extra.MONO, mono)
                .withExtra(Extra.BEND_RANGE, voice.get(FourOperatorField.BEND_RANGE))
                .withExtra(Extra.PORTAMENTO_TIME, time)
                .withExtra(Extra.PORTAMENTO_MODE, fullTime ? 1 : 0);
    }

    private void reportTheRest() {
        if (voice.get(FourOperatorField.CHORUS) == 1) {
            losses.add("chorus dropped");
        }
        if (voice.get(FourOperatorField.REVERB_RATE) > 0) {
            losses.add("reverb dropped");
        }
        if (voice.wasRepaired()) {
            losses.add("values brought into range");
        }
    }

    private void set(Parameter parameter, int value) {
        patch = patch.with(parameter, value);
    }

    private void set(int operator, Parameter parameter, int value) {
        patch = patch.with(routing.dx7Operator(operator), parameter, value);
    }

    private void lose(String loss, int operator) {
        if (voice.get(operator, OUTPUT_LEVEL) > 0) {
            losses.add(loss, routing.dx7Operator(operator));
        }
    }
}
