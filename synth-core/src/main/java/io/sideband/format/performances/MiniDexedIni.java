package io.sideband.format.performances;

import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;
import io.sideband.control.PartSettings;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.format.StoredPerformance;
import io.sideband.format.StoredPerformance.MissingVoice;
import io.sideband.format.dx7.VoiceBytes;
import io.sideband.format.input.Bytes;
import io.sideband.format.input.Limits;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A performance of MiniDexed or of its fork DreamDexed: text, in which each part's keys end in its number, and which
 * holds its voices. The two differ in their effects.
 */
public final class MiniDexedIni {
    private static final Pattern MARK = Pattern.compile(
            "^[ \\t]*(MIDIChannel|VoiceData)\\d+[ \\t]*[=:]", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    private static final Pattern EFFECT_SLOT = Pattern.compile(".*fx\\d?slot\\d");
    private static final Pattern DREAMDEXED_KEY = Pattern.compile(
            "(fx[12]send|compressorenable|midirx[a-z]+|tglink|eq(low|mid|high|gain))\\d+|(bus\\d)?mixerdrylevel");

    private static final int CENTS_PER_DETUNE = 2;

    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<MissingVoice> missing = new ArrayList<>();
    private final IniValues values;
    private final boolean isDreamDexed;

    private MiniDexedIni(String text) {
        values = new IniValues(text, this::warn);
        // DreamDexed's first files still had MiniDexed's reverb.
        isDreamDexed = hasKey(EFFECT_SLOT) || (hasKey(DREAMDEXED_KEY) && !values.has("ReverbEnable"));
    }

    /** Returns a reader, if the content is such a performance. */
    public static Optional<MiniDexedIni> of(byte[] content) {
        String text = content.length > Limits.MEGABYTE ? "" : Bytes.text(content);
        return MARK.matcher(text).find() ? Optional.of(new MiniDexedIni(text)) : Optional.empty();
    }

    public String kind() {
        return instrument() + " performance";
    }

    /** Returns the performance, and hands over each of its voices. */
    public StoredPerformance read(String fileName, Consumer<Patch> patches) {
        List<PerformancePart> parts = new ArrayList<>();
        int inUse = 1;
        for (int number = 1; number <= Controls.PARTS; number++) {
            PartRouting routing = routing(number);
            boolean isOn = routing.channel() != PartRouting.NO_CHANNEL;
            Optional<Patch> patch = patch(number);
            patch.ifPresent(patches);
            parts.add(new PerformancePart(
                    patch.isEmpty() && isOn ? missingVoice(number) : patch.orElse(Patch.initial()),
                    settings(number),
                    routing,
                    mix(number),
                    Optional.empty()));
            if (isOn) {
                warnOfPedals(number);
            }
            inUse = isOn || patch.isPresent() ? number : inUse;
        }
        if (values.keys().stream()
                .anyMatch(key -> key.matches("midichannel(1[7-9]|[2-9]\\d)")
                        && !values.text(key).equals("0"))) {
            warn("passed over the parts after the sixteenth");
        }
        if (parts.stream().noneMatch(PerformancePart::sounds)) {
            warn("no part has a MIDI channel, so it is silent");
        }
        if (values.isOn("CompressorEnable", !hasKey(DREAMDEXED_KEY) && !isDreamDexed)) {
            warn("passed over the compressor");
        }
        Performance performance = new Performance(nameIn(fileName), parts.subList(0, inUse), Effects.OFF);
        Performance whole =
                isDreamDexed ? new DreamDexedMixer(values, this::warn).applyTo(performance) : withReverb(performance);
        return new StoredPerformance(whole, missing, List.copyOf(warnings));
    }

    private boolean hasKey(Pattern pattern) {
        return values.keys().stream().anyMatch(pattern.asMatchPredicate());
    }

    private String instrument() {
        return isDreamDexed ? "DreamDexed" : "MiniDexed";
    }

    /** Only the file's name has it: "000012_Name.ini". */
    private String nameIn(String fileName) {
        String name = fileName.replaceAll("(?s)^.*[/\\\\]", "")
                .replaceAll("(?i)^\\d+_|\\.ini$", "")
                .strip();
        return name.isEmpty() ? instrument() : name;
    }

    /** A voice that has lost no more than its name and a few bytes is kept, with the initial patch's in their place. */
    private Optional<Patch> patch(int number) {
        String key = "VoiceData" + number;
        if (values.text(key).isEmpty()) {
            return Optional.empty();
        }
        String[] words = values.text(key).split("[\\s,]+", -1);
        byte[] bytes = VoiceBytes.SINGLE.write(Patch.initial());
        int read = 0;
        for (int i = 0; i < Math.min(words.length, bytes.length); i++) {
            if (words[i].matches("\\p{XDigit}{1,2}")) {
                bytes[i] = (byte) Integer.parseInt(words[i], 16);
                read++;
            }
        }
        if (read < VoiceBytes.SINGLE.nameOffset()) {
            warn(key + " has only " + read + " of a voice's " + bytes.length + " bytes, so it is lost");
            return Optional.empty();
        }
        if (read < bytes.length || words.length > bytes.length + 1) {
            warn(key + " is damaged, so some of the voice's values may be wrong");
        } else if (VoiceBytes.SINGLE.valuesOutOfRange(bytes, 0) > 0) {
            warn("brought values into range in " + key);
        }
        return Optional.of(VoiceBytes.SINGLE.read(bytes, 0));
    }

    private Patch missingVoice(int number) {
        int voice = values.number("VoiceNumber" + number, 1, 32, 1);
        int bank = values.number("BankNumber" + number, 0, 16_383, 0);
        missing.add(new MissingVoice(number - 1, voice - 1, "voice " + voice + " of bank " + bank, false));
        return Draft.standIn(voice - 1);
    }

    private PartRouting routing(int number) {
        int channel = Math.min(values.number("MIDIChannel" + number, 0, 255, 0) - 1, PartRouting.ALL_CHANNELS);
        int lowest = values.number("NoteLimitLow" + number, 0, 127, 0);
        int highest = values.number("NoteLimitHigh" + number, 0, 127, 127);
        PartRouting routing = PartRouting.of(channel)
                .withShift(values.number("NoteShift" + number, -24, 24, 0))
                .withSustains(values.isOn("MIDIRxSustain" + number, true));
        if (lowest > highest) {
            if (channel != PartRouting.NO_CHANNEL) {
                warn("part " + number + " is off, since its lowest key is above its highest");
            }
            return routing.withChannel(PartRouting.NO_CHANNEL);
        }
        return routing.withKeys(lowest, highest);
    }

    /** Of DreamDexed's switches for what a part receives, a performance of ours holds only that for the sustain pedal. */
    private void warnOfPedals(int number) {
        if (!values.isOn("MIDIRxSostenuto" + number, true)) {
            warn("part " + number + " will obey the sostenuto pedal, which it is set to ignore");
        }
        boolean glides = settings(number).isOn(Setting.PORTAMENTO_TIME);
        if (glides && !values.isOn("MIDIRxPortamento" + number, true)) {
            warn("part " + number + " will obey the portamento pedal, which it is set to ignore");
        }
    }

    private PartMix mix(int number) {
        return Draft.mix(
                        100.0 * values.number("Volume" + number, 0, 127, 100) / 127,
                        Math.max(-100, 100.0 * (values.number("Pan" + number, 0, 127, 64) - 64) / 63),
                        CENTS_PER_DETUNE * values.number("Detune" + number, -99, 99, 0))
                .with(
                        MixParameter.CUTOFF,
                        Math.rint(GuessedAmounts.cutoffHz(values.number("Cutoff" + number, 0, 99, 99))))
                .with(MixParameter.RESONANCE, percent("Resonance" + number, 0))
                .with(MixParameter.REVERB_SEND, isDreamDexed ? 100 : percent("ReverbSend" + number, 50));
    }

    private PartSettings settings(int number) {
        return PartSettings.DEFAULT
                .with(Setting.MONO, values.number("MonoMode" + number, 0, 1, 0))
                .with(Setting.BEND_RANGE, values.number("PitchBendRange" + number, 0, 12, 2))
                .with(Setting.BEND_STEP, values.number("PitchBendStep" + number, 0, 12, 0))
                .with(Setting.PORTAMENTO_MODE, values.number("PortamentoMode" + number, 0, 1, 0))
                .with(Setting.GLISSANDO, values.number("PortamentoGlissando" + number, 0, 1, 0))
                .with(Setting.PORTAMENTO_TIME, values.number("PortamentoTime" + number, 0, 99, 0))
                .with(Setting.WHEEL_RANGE, values.number("ModulationWheelRange" + number, 0, 99, 99))
                .with(Setting.WHEEL_ROUTING, values.number("ModulationWheelTarget" + number, 0, 7, 1))
                .with(Setting.FOOT_RANGE, values.number("FootControlRange" + number, 0, 99, 99))
                .with(Setting.FOOT_ROUTING, values.number("FootControlTarget" + number, 0, 7, 0))
                .with(Setting.BREATH_RANGE, values.number("BreathControlRange" + number, 0, 99, 99))
                .with(Setting.BREATH_ROUTING, values.number("BreathControlTarget" + number, 0, 7, 0))
                .with(Setting.AFTERTOUCH_RANGE, values.number("AftertouchRange" + number, 0, 99, 99))
                .with(Setting.AFTERTOUCH_ROUTING, values.number("AftertouchTarget" + number, 0, 7, 0));
    }

    /** A part's own compressor and equalizer are older than the effect slots. */
    private Performance withReverb(Performance dry) {
        for (int part = 0; part < dry.parts().size(); part++) {
            if (dry.parts().get(part).sounds()) {
                DreamDexedEffect.ofPart(values, part + 1)
                        .forEach(effect -> effect.losses().forEach(this::warn));
            }
        }
        return dry.withEffects(reverb());
    }

    private Effects reverb() {
        if (!values.isOn("ReverbEnable", true)) {
            return Effects.OFF;
        }
        return Effects.OFF
                .with(
                        EffectParameter.REVERB_MIX,
                        Draft.rounded(GuessedAmounts.reverbMix(values.number("ReverbLevel", 0, 99, 99))))
                .with(
                        EffectParameter.REVERB_SECONDS,
                        Draft.rounded(GuessedAmounts.reverbSeconds(values.number("ReverbSize", 0, 99, 70))))
                .with(EffectParameter.REVERB_DAMPING, percent("ReverbHighDamp", 50));
    }

    private double percent(String key, int absent) {
        return Draft.rounded(100.0 * values.number(key, 0, 99, absent) / 99);
    }

    private void warn(String warning) {
        if (warnings.size() < Limits.WARNINGS) {
            warnings.add(warning);
        }
    }
}
