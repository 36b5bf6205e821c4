package io.sideband.format;

import static io.sideband.format.SamplePatches.PATCHES;
import static io.sideband.format.SamplePatches.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.MixParameter;
import io.sideband.control.PerformancePart;
import io.sideband.format.dx7.VoiceBytes;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the keys below, "1:" and "2:" stand for the first bus's chains, and "M:" for the master chain. */
class DreamDexedTest {
    private static final String PART = "MIDIChannel1=1\nVolume1=127\nVoiceData1="
            + HexFormat.ofDelimiter(" ").formatHex(VoiceBytes.SINGLE.write(PATCHES.get(0))) + "\n";

    /** As most real files are: the first chain is an insert. */
    private static final String INSERT = "FX1Send1=99 1:ReturnLevel=99 Bus1MixerDryLevel=0 ";

    private static final String DELAY = INSERT + "1:Slot1=DreamDelay 1:DreamDelayMix=25 ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FX1Send1=0",
                "CompressorEnable1=0 EQLow1=0 EQPreHighcut1=60 MIDIRxPortamento1=0 MIDIRxHold21=0",
                "CompressorEnable1=1 CompressorRatio1=1",
                "CompressorEnable2=1 EQLow2=6 MIDIRxSostenuto2=0 NoteLimitLow2=9 NoteLimitHigh2=1",
                "FX1Send1=99 1:Slot1=ZynPhaser 1:ZynPhaserMix=50 1:ReturnLevel=0",
                "FX1Send1=0 1:Slot1=ZynPhaser 1:ZynPhaserMix=50 1:ReturnLevel=99",
                INSERT + "1:Slot1=ZynPhaser 1:ZynPhaserMix=0 1:Slot2=EQ 1:Slot3=CloudSeed2",
                INSERT + "1:Slot1=YKChorus 1:YKChorusMix=50 1:YKChorusEnable1=0 1:YKChorusEnable2=0",
                DELAY + "1:DreamDelayBypass=1",
                DELAY + "1:Bypass=1",
                DELAY + "Bus1FXBypass=1",
                "M:Slot1=Compressor M:Bypass=1"
            })
    void whatIsOffIsNeitherHeardNorWarnedOf(String keys) throws BadFileException {
        StoredPerformance stored = read(keys);
        assertThat(stored.warnings()).isEmpty();
        assertThat(stored.performance().effects()).isEqualTo(Effects.OFF);
        assertThat(values(stored, MixParameter.LEVEL)).containsExactly(100.0);
    }

    @ParameterizedTest
    @CsvSource({
        "1:DreamDelayTimeL=40 1:DreamDelayTimeR=40, DELAY_SECONDS, 0.4",
        "1:DreamDelayTime=107 1:DreamDelayTempo=80, DELAY_SECONDS, 0.375",
        "1:DreamDelayTime=106, DELAY_SECONDS, 0.333",
        "1:DreamDelayMode=2 1:DreamDelayFeedback=25, DELAY_FEEDBACK, 50",
        "1:DreamDelayHighCut=40, DELAY_CUTOFF, 2000",
        "1:DreamDelayMix=25, DELAY_MIX, 50",
        "1:Slot2=YKChorus 1:YKChorusMix=9 1:YKChorusEnable1=0, CHORUS_RATE, 0.83",
        "1:Slot2=ZynChorus 1:ZynChorusMix=9 1:ZynChorusLFOFreq=90, CHORUS_RATE, 1.5",
        "M:Slot2=PlateReverb M:PlateReverbMix=9 M:PlateReverbSize=99, REVERB_SECONDS, 8",
        "1:Slot3=CloudSeed2 1:CloudSeed2LateOut=64 1:CloudSeed2LateLineDecay=85, REVERB_SECONDS, 6.101"
    })
    void anEffectKeepsItsSettings(String keys, EffectParameter parameter, double value) throws BadFileException {
        StoredPerformance stored = read(DELAY + keys);
        assertThat(stored.performance().effects().get(parameter)).isCloseTo(value, within(0.001));
        assertThat(stored.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CompressorEnable1=1 | passed over the compressor",
                "M:Slot3=Compressor | passed over the compressor",
                "EQPreLowcut1=9 | passed over the EQ",
                "1:Slot2=ZynPhaser 1:ZynPhaserMix=30 | passed over the effect ZynPhaser",
                "1:DreamDelayTimeR=9 | took the delay's left time for both sides",
                "1:DreamDelayFeedback=99 | brought the delay feedback into range",
                "M:Slot1=DreamDelay M:DreamDelayMix=5 M:DreamDelayTime=9 | has more than one delay; took the loudest for all",
                "M:Slot1=PlateReverb M:PlateReverbMix=95 | added dry sound where the effects were louder than it",
                "MIDIRxSostenuto1=0 | part 1 will obey the sostenuto pedal, which it is set to ignore"
            })
    void whatCannotBeHeldIsNamed(String keys, String warning) throws BadFileException {
        StoredPerformance stored = read(DELAY + keys);
        assertThat(stored.warnings()).containsExactly(warning);
        assertThat(stored.performance().effects().get(EffectParameter.DELAY_SECONDS))
                .isEqualTo(0.36);
    }

    @Test
    void sendsAndLevelsAreSquaresAndEachEightPartsHaveTheirBus() throws BadFileException {
        StoredPerformance stored = read(
                "FX1Send1=0 FX2Send1=66 MIDIChannel2=1 Volume2=127 FX2Send2=33 MIDIChannel9=1"
                        + " Volume9=127 FX2Send9=99 Bus2ReturnLevel=33 2:Slot1=DreamDelay 2:DreamDelayMix=100 2:ReturnLevel=99");
        assertThat(stored.performance().effects().get(EffectParameter.DELAY_MIX))
                .isEqualTo(44.44);
        assertThat(values(stored, MixParameter.DELAY_SEND)).containsExactly(100.0, 25.0, 0.0);
        assertThat(values(stored, MixParameter.LEVEL)).containsExactly(100.0, 100.0, 11.11);
    }

    @Test
    void partsKeepTheirBalanceWhereOneWouldBeAboveFull() throws BadFileException {
        assertThat(values(read("EQGain1=20 MIDIChannel2=1 Volume2=127"), MixParameter.LEVEL))
                .containsExactly(100.0, 10.0);
    }

    @Test
    void theKeysFromBeforeTheBusesMeanTheSame() throws BadFileException {
        String keys = DELAY + "M:Slot1=PlateReverb M:PlateReverbMix=20";
        assertThat(read(keys.replace("1:", "SendFX1").replace("M:", "MasterFX").replace("Bus1", "")))
                .isEqualTo(read(keys));
    }

    @Test
    void aPartMayIgnoreTheSustainPedalAndKeepMiniDexedsReverb() throws BadFileException {
        StoredPerformance stored = read("MIDIRxSustain1=0 ReverbEnable=1");
        assertThat(stored.performance().parts().get(0).routing().sustains()).isFalse();
        assertThat(stored.performance().effects().get(EffectParameter.REVERB_MIX))
                .isPositive();
        assertThat(stored.warnings()).isEmpty();
    }

    @Property(tries = 200, seed = "5")
    void anyValuesAndAnyDamageGiveAPerformance(@ForAll long seed) throws BadFileException {
        Random random = new Random(seed);
        StringBuilder keys = new StringBuilder("MIDIChannel2=1");
        List<String> effects =
                List.of("YKChorus", "ZynChorus", "DreamDelay", "PlateReverb", "CloudSeed2", "EQ", "Compressor");
        for (String chain : List.of(" 1:", " 2:", " M:")) {
            keys.append(chain + "ReturnLevel=" + random.nextInt(100) + " FX2Send2=" + random.nextInt(100));
            for (int slot = 1; slot <= 3; slot++) {
                String effect = effects.get(random.nextInt(effects.size()));
                keys.append(chain + "Slot" + slot + "=" + effect);
                for (String key : List.of("Mix", "Time", "Mode", "Gain", "DryOut", "LateOut", "LateLineDecay")) {
                    keys.append(chain + effect + key + "=" + (random.nextInt(160) - 20));
                }
            }
        }
        byte[] content = file(keys.toString());
        for (int faults = random.nextInt(20); faults > 0; faults--) {
            content[PART.length() + random.nextInt(content.length - PART.length())] = (byte) random.nextInt(256);
        }
        PatchFile file = PatchFile.read(content);
        assertThat(file.kind()).isEqualTo("DreamDexed performance");
        assertThat(file.performances().get(0).performance().parts().get(0).patch())
                .isEqualTo(PATCHES.get(0));
    }

    private static StoredPerformance read(String keys) throws BadFileException {
        return PatchFile.read(file(keys)).performances().get(0);
    }

    private static byte[] file(String keys) {
        return join(
                PART,
                keys.replaceAll("(\\d):", "Bus1SendFX$1")
                        .replace("M:", "Out1MasterFX")
                        .replace(' ', '\n'));
    }

    private static List<Double> values(StoredPerformance stored, MixParameter parameter) {
        return stored.performance().parts().stream()
                .filter(PerformancePart::sounds)
                .map(part -> part.mix().get(parameter))
                .toList();
    }
}
