package io.sideband.format.performances;

import io.sideband.control.EffectParameter;
import io.sideband.control.MixParameter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One of DreamDexed's effects, in the terms of ours. The keys, ranges, defaults and laws are those of its source code.
 *
 * @param dry the gain of all that comes in
 * @param wet the gain of what the effect adds
 * @param kind which of ours plays the wet sound
 * @param losses what ours cannot follow
 */
record DreamDexedEffect(
        double dry, double wet, Optional<Kind> kind, Map<EffectParameter, Double> settings, List<String> losses) {

    enum Kind {
        CHORUS(EffectParameter.CHORUS_MIX, MixParameter.CHORUS_SEND),
        DELAY(EffectParameter.DELAY_MIX, MixParameter.DELAY_SEND),
        REVERB(EffectParameter.REVERB_MIX, MixParameter.REVERB_SEND);

        final EffectParameter mix;
        final MixParameter send;

        Kind(EffectParameter mix, MixParameter send) {
            this.mix = mix;
            this.send = send;
        }
    }

    private static final DreamDexedEffect OFF = plain(1, List.of());

    /** A delay's times up to this are in steps of 10 ms. Those above are note values. */
    private static final int LONGEST_FREE_TIME = 100;

    /** Our ping-pong for the modes dual, crossover and ping-pong. At 25 the repeats change sides, but not the first. */
    private static final List<Double> PING_PONG_OF_MODE = List.of(0.0, 25.0, 100.0);

    /** Frequencies are stored in twentieths of a decade above 20 Hz. */
    private static final int HIGHEST_FREQUENCY = 60;

    /** Reads slot 1 to 3 of the chain whose keys begin with this prefix. */
    static DreamDexedEffect inSlot(IniValues values, String chain, int slot) {
        String name = IniValues.clipped(values.text(chain + "Slot" + slot));
        String effect = chain + name;
        if (name.isEmpty() || name.equalsIgnoreCase("None") || values.isOn(effect + "Bypass", false)) {
            return OFF;
        }
        if (values.has(effect + "Mix") && values.number(effect + "Mix", 0, 100, 0) == 0) {
            return OFF;
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "ykchorus" -> ykChorus(values, effect);
            case "zynchorus" -> zynChorus(values, effect);
            case "dreamdelay" -> delay(values, effect);
            case "platereverb" -> plate(values, effect);
            case "cloudseed2" -> cloudSeed(values, effect);
            case "eq" -> equalizer(values, key -> effect + key);
            case "compressor" -> compressor(values, key -> effect + key);
            default -> plain(1, List.of("passed over the effect " + name));
        };
    }

    /** Returns the compressor and the equalizer that a part, counted from 1, has to itself. */
    static List<DreamDexedEffect> ofPart(IniValues values, int number) {
        return List.of(
                values.isOn("CompressorEnable" + number, false)
                        ? compressor(values, key -> "Compressor" + key + number)
                        : OFF,
                equalizer(values, key -> "EQ" + key + number));
    }

    private static DreamDexedEffect ykChorus(IniValues values, String effect) {
        boolean first = values.isOn(effect + "Enable1", true);
        boolean second = values.isOn(effect + "Enable2", true);
        if (!first && !second) {
            return OFF;
        }
        double firstHz = values.number(effect + "LFORate1", 0, 100, 50) / 100.0;
        double secondHz = values.number(effect + "LFORate2", 0, 100, 83) / 100.0;
        double hz = first && second ? (firstHz + secondHz) / 2 : first ? firstHz : secondHz;
        return mixed(values, effect, Kind.CHORUS, 1, Map.of(EffectParameter.CHORUS_RATE, hz), List.of());
    }

    private static DreamDexedEffect zynChorus(IniValues values, String effect) {
        Map<EffectParameter, Double> settings = Map.of(
                EffectParameter.CHORUS_RATE, values.number(effect + "LFOFreq", 1, 600, 14) / 60.0,
                EffectParameter.CHORUS_DEPTH, 100.0 * values.number(effect + "Depth", 0, 127, 40) / 127);
        boolean feedsBack = values.number(effect + "Feedback", 0, 127, 64) != 64;
        List<String> losses = feedsBack ? List.of("passed over the chorus's feedback") : List.of();
        return mixed(values, effect, Kind.CHORUS, 1, settings, losses);
    }

    private static DreamDexedEffect delay(IniValues values, String effect) {
        int both = values.number(effect + "Time", 0, 112, 36);
        int tempo = values.number(effect + "Tempo", 30, 240, 120);
        double left = delaySeconds(values.number(effect + "TimeL", 0, 112, both), tempo);
        double right = delaySeconds(values.number(effect + "TimeR", 0, 112, both), tempo);
        double pingPong = PING_PONG_OF_MODE.get(values.number(effect + "Mode", 0, 2, 0));
        double feedback = values.number(effect + "Feedback", 0, 100, 60) / 100.0;
        // Its ping-pong is turned down once for each pair of repeats, and ours at every repeat.
        double perRepeat = pingPong == 100 ? Math.sqrt(feedback) : feedback;
        int highCut = values.number(effect + "HighCut", 0, HIGHEST_FREQUENCY, 50);
        Map<EffectParameter, Double> settings = Map.of(
                EffectParameter.DELAY_SECONDS,
                left,
                EffectParameter.DELAY_FEEDBACK,
                100 * perRepeat,
                EffectParameter.DELAY_PING_PONG,
                pingPong,
                EffectParameter.DELAY_CUTOFF,
                Math.rint(20 * StrictMath.pow(10, highCut / 20.0)));
        List<String> losses = left == right ? List.of() : List.of("took the delay's left time for both sides");
        return mixed(values, effect, Kind.DELAY, 1, settings, losses);
    }

    /** The note values go from a whole note down to a thirty-second, each followed by its triplet. */
    private static double delaySeconds(int time, int beatsPerMinute) {
        if (time <= LONGEST_FREE_TIME) {
            return time / 100.0;
        }
        int note = time - LONGEST_FREE_TIME - 1;
        double beats = 4.0 / (1 << (note / 2)) * (note % 2 == 0 ? 1 : 2.0 / 3);
        // DreamDexed's line is 2 s long too.
        return Math.min(EffectParameter.DELAY_SECONDS.maximum(), beats * 60 / beatsPerMinute);
    }

    private static DreamDexedEffect plate(IniValues values, String effect) {
        Map<EffectParameter, Double> settings = Map.of(
                EffectParameter.REVERB_SECONDS,
                GuessedAmounts.reverbSeconds(values.number(effect + "Size", 0, 99, 50)),
                EffectParameter.REVERB_DAMPING,
                100.0 * values.number(effect + "HighDamp", 0, 99, 25) / 99);
        return mixed(values, effect, Kind.REVERB, GuessedAmounts.reverbMix(99) / 100, settings, List.of());
    }

    /** It has no mix, but a level each for the dry sound, the early reflections and the tail. */
    private static DreamDexedEffect cloudSeed(IniValues values, String effect) {
        double decay = values.number(effect + "LateLineDecay", 0, 127, 62) / 127.0;
        double predelay = values.number(effect + "TapPredelay", 0, 127, 0) / 127.0;
        Map<EffectParameter, Double> settings = Map.of(
                EffectParameter.REVERB_SECONDS,
                0.05 + 59.95 * (StrictMath.pow(1000, decay) - 1) / 999,
                EffectParameter.REVERB_PREDELAY,
                0.5 * (StrictMath.pow(10, predelay) - 1) / 9);
        double early = cloudSeedGain(values.number(effect + "EarlyOut", 0, 127, 0));
        double late = cloudSeedGain(values.number(effect + "LateOut", 0, 127, 0));
        double dry = cloudSeedGain(values.number(effect + "DryOut", 0, 127, 127));
        return new DreamDexedEffect(dry, StrictMath.hypot(early, late), Optional.of(Kind.REVERB), settings, List.of());
    }

    /** From −30 dB, which is off, to 0 dB. */
    private static double cloudSeedGain(int level) {
        return level == 0 ? 0 : gain(30 * (level / 127.0 - 1));
    }

    /** Only its overall gain can be kept. */
    private static DreamDexedEffect equalizer(IniValues values, UnaryOperator<String> key) {
        boolean isFlat = List.of("Low", "Mid", "High").stream()
                        .allMatch(band -> values.number(key.apply(band), -24, 24, 0) == 0)
                && values.number(key.apply("PreLowCut"), 0, HIGHEST_FREQUENCY, 0) == 0
                && values.number(key.apply("PreHighCut"), 0, HIGHEST_FREQUENCY, HIGHEST_FREQUENCY) == HIGHEST_FREQUENCY;
        return plain(
                gain(values.number(key.apply("Gain"), -24, 24, 0)), isFlat ? List.of() : List.of("passed over the EQ"));
    }

    /** At a ratio of 1 it is only a gain. */
    private static DreamDexedEffect compressor(IniValues values, UnaryOperator<String> key) {
        if (values.number(key.apply("Ratio"), 1, Integer.MAX_VALUE, 5) > 1) {
            return plain(1, List.of("passed over the compressor"));
        }
        int before = values.number(key.apply("PreGain"), -20, 20, 0);
        return plain(gain(before + values.number(key.apply("MakeupGain"), -20, 20, 0)), List.of());
    }

    /** Up to a mix of 50 the wet sound comes in, and from there the dry sound goes out. */
    private static DreamDexedEffect mixed(
            IniValues values,
            String effect,
            Kind kind,
            double fullWet,
            Map<EffectParameter, Double> settings,
            List<String> losses) {
        int mix = values.number(effect + "Mix", 0, 100, 0);
        double wet = fullWet * Math.min(1, mix / 50.0);
        return mix == 0
                ? OFF
                : new DreamDexedEffect(Math.min(1, (100 - mix) / 50.0), wet, Optional.of(kind), settings, losses);
    }

    private static DreamDexedEffect plain(double gain, List<String> losses) {
        return new DreamDexedEffect(gain, 0, Optional.empty(), Map.of(), losses);
    }

    private static double gain(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }
}
