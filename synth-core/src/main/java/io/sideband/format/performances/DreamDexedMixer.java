package io.sideband.format.performances;

import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.format.performances.DreamDexedEffect.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * DreamDexed has a bus for each eight parts, with a dry path and two sends to chains of three effects, and then a master
 * chain. We have three effects side by side. So each part is followed through all its paths, to find how much of it
 * comes out dry, and how much as chorus, delay and reverb. Those gains become its level and its sends.
 */
final class DreamDexedMixer {
    private static final int PARTS_ON_A_BUS = 8;
    private static final int SENDS = 2;
    private static final int SLOTS = 3;

    /** A part's gains are indexed by {@link Kind}, and then comes this one. */
    private static final int DRY = Kind.values().length;

    /** As a ratio of amplitudes: 3 dB. Less added dry sound than this is not worth a warning. */
    private static final double AUDIBLE_EXCESS = Math.sqrt(2);

    private final IniValues values;
    private final Consumer<String> warnings;

    /** The effects that add to the sound, each with the most that it adds to any part. */
    private final Map<DreamDexedEffect, Double> inUse = new LinkedHashMap<>();

    DreamDexedMixer(IniValues values, Consumer<String> warnings) {
        this.values = values;
        this.warnings = warnings;
    }

    /** Returns the performance with its effects, and with the levels and sends of the parts that sound. */
    Performance applyTo(Performance dry) {
        List<PerformancePart> parts = new ArrayList<>(dry.parts());
        List<double[]> gains = IntStream.range(0, parts.size())
                .mapToObj(part -> gainsOf(parts.get(part), part + 1))
                .toList();
        double[] mixes = new double[DRY];
        double loudest = 1;
        for (double[] part : gains) {
            // None of our effects can be louder than the dry sound.
            double level = Arrays.stream(part).max().orElseThrow();
            if (level > AUDIBLE_EXCESS * part[DRY]) {
                warnings.accept("added dry sound where the effects were louder than it");
            }
            part[DRY] = level;
            loudest = Math.max(loudest, level);
            Arrays.setAll(mixes, kind -> level == 0 ? mixes[kind] : Math.max(mixes[kind], part[kind] / level));
        }
        for (int index = 0; index < parts.size(); index++) {
            PerformancePart part = parts.get(index);
            if (part.sounds()) {
                parts.set(index, part.withMix(mixOf(part.mix(), gains.get(index), mixes, loudest)));
            }
        }
        Effects effects = Effects.OFF;
        for (Kind kind : Kind.values()) {
            effects = mixes[kind.ordinal()] > 0 ? withEffect(effects, kind, mixes[kind.ordinal()]) : effects;
        }
        return new Performance(dry.name(), parts, effects);
    }

    /** All levels come down together if one would be above full. */
    private static PartMix mixOf(PartMix before, double[] gains, double[] mixes, double loudest) {
        PartMix mix = before.with(MixParameter.LEVEL, Draft.rounded(100 * gains[DRY] / loudest));
        for (Kind kind : Kind.values()) {
            double fullSend = gains[DRY] * mixes[kind.ordinal()];
            mix = mix.with(kind.send, fullSend == 0 ? 100 : Draft.rounded(100 * gains[kind.ordinal()] / fullSend));
        }
        return mix;
    }

    /** Of several effects of a kind, the loudest gives the settings. */
    private Effects withEffect(Effects before, Kind kind, double mix) {
        List<DreamDexedEffect> all = inUse.keySet().stream()
                .filter(effect -> effect.kind().orElseThrow() == kind)
                .toList();
        if (all.stream().map(DreamDexedEffect::settings).distinct().count() > 1) {
            warnings.accept("has more than one " + kind.name().toLowerCase(Locale.ROOT) + "; took the loudest for all");
        }
        Map<EffectParameter, Double> settings = Collections.max(
                        all, Comparator.comparing(effect -> inUse.getOrDefault(effect, 0.0)))
                .settings();
        Effects effects = before.with(kind.mix, Draft.rounded(100 * mix));
        for (EffectParameter parameter : EffectParameter.values()) {
            Double wanted = settings.get(parameter);
            if (wanted != null) {
                double value = Math.max(parameter.minimum(), Math.min(parameter.maximum(), wanted));
                if (value != wanted) {
                    warnings.accept("brought the " + parameter.label().toLowerCase(Locale.ROOT) + " into range");
                }
                // To a millisecond, for the delay's sake.
                effects = effects.with(parameter, Math.round(1000 * value) / 1000.0);
            }
        }
        return effects;
    }

    private double[] gainsOf(PerformancePart part, int number) {
        double[] source = new double[DRY + 1];
        if (!part.sounds()) {
            return source;
        }
        int busNumber = 1 + (number - 1) / PARTS_ON_A_BUS;
        // Files from before there were buses have the same keys without "Bus1" and "Out1", and no bus's return level.
        boolean isOlder = values.keys().stream().noneMatch(key -> key.startsWith("bus") || key.startsWith("out1"));
        String bus = isOlder ? "" : "Bus" + busNumber;
        source[DRY] = part.mix().get(MixParameter.LEVEL) / 100 * fader(bus + "ReturnLevel", 99);
        double level = through(DreamDexedEffect.ofPart(values, number), source)[DRY];
        double[] sum = new double[DRY + 1];
        sum[DRY] = level * fader(bus + "MixerDryLevel", 99);
        for (int send = 1; send <= SENDS; send++) {
            double sent = level * fader("FX" + send + "Send" + number, send == 1 ? 25 : 0);
            double[] returned = returned(bus, bus + "SendFX" + send, sent);
            Arrays.setAll(sum, index -> sum[index] + returned[index]);
        }
        String master = isOlder ? "MasterFX" : "Out1MasterFX";
        return values.isOn(master + "Bypass", false) ? sum : through(chain(master), sum);
    }

    /** Quirk: a bypassed chain returns its input at full level, unless its return is at 0. */
    private double[] returned(String bus, String chain, double sent) {
        double[] gains = new double[DRY + 1];
        double returnLevel = fader(chain + "ReturnLevel", 0);
        boolean isBypassed = values.isOn(bus + "FXBypass", false) || values.isOn(chain + "Bypass", false);
        gains[DRY] = sent * (isBypassed ? Math.signum(returnLevel) : returnLevel);
        return isBypassed ? gains : through(chain(chain), gains);
    }

    private List<DreamDexedEffect> chain(String prefix) {
        return IntStream.rangeClosed(1, SLOTS)
                .mapToObj(slot -> DreamDexedEffect.inSlot(values, prefix, slot))
                .toList();
    }

    /** An effect is fed the dry sound and what earlier effects have added. Those are unlike, so their powers add. */
    private double[] through(List<DreamDexedEffect> chain, double[] input) {
        double[] gains = input.clone();
        for (DreamDexedEffect effect : chain) {
            double fed = Math.sqrt(Arrays.stream(gains).map(gain -> gain * gain).sum());
            if (fed > 0) {
                effect.losses().forEach(warnings);
            }
            Arrays.setAll(gains, index -> gains[index] * effect.dry());
            if (fed * effect.wet() > 0) {
                gains[effect.kind().orElseThrow().ordinal()] += fed * effect.wet();
                inUse.merge(effect, fed * effect.wet(), Math::max);
            }
        }
        return gains;
    }

    /** Every send and level goes from 0 to 99, and its gain is the square. */
    private double fader(String key, int absent) {
        double position = values.number(key, 0, 99, absent) / 99.0;
        return position * position;
    }
}
