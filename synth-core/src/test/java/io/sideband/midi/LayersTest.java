package io.sideband.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sideband.Player;
import io.sideband.Sound;
import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.Master;
import io.sideband.control.MixParameter;
import io.sideband.control.MpeZones;
import io.sideband.control.PartMix;
import io.sideband.control.PartRouting;
import io.sideband.control.PartSettings;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.format.BuiltInBank;
import io.sideband.format.Dx7Dump;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final PartRouting ALL = PartRouting.of(PartRouting.ALL_CHANNELS);
    private static final PartRouting FIRST = PartRouting.of(0);

    private final Player player = new Player(Player.SINE);
    private final Controls controls = player.controls;

    @Test
    void anInstrumentStartsWithAPartForEachChannel() {
        assertThat(controls.performance()).isEqualTo(Performance.byChannel(Player.SINE));
    }

    @Test
    void rangesAreTestedBeforeTheShift() {
        use(FIRST.withKeys(0, 59).withShift(12), FIRST.withKeys(60, 127), FIRST.withVelocities(101, 127));
        assertThat(pitchesAfter("903B64")).containsExactly(71, 0, 0);
        assertThat(pitchesAfter("803B00 903C65")).containsExactly(0, 60, 60);
        assertThat(pitchesAfter("803C00 913C65")).containsExactly(0, 0, 0);
    }

    @Test
    void aShiftedNoteIsTheNoteOfThatKeyBitForBit() {
        use(FIRST.withShift(-5));
        assertThat(player.on(65).play(0.05))
                .isEqualTo(new Player(Player.SINE).on(60).play(0.05));
    }

    @Test
    void aShiftIsInSemitonesInAnyScaleAndAPartMayHaveItsOwnTuning() {
        use(FIRST, FIRST.withShift(12), FIRST);
        controls.setPerformance(controls.performance()
                .withPart(2, part -> part.withTuning(Optional.of(Tuning.of(key -> key + 3)))));
        controls.setTuning(Tuning.of(key -> 60 + (key - 60) / 2.0));
        assertThat(pitchesAfter("904064")).containsExactly(62, 74, 67);
    }

    @Test
    void layersShareTheBendAndThePedalUnlessOneIgnoresIt() {
        use(ALL, ALL, ALL.withSustains(false));
        assertThat(pitchesAfter("E57F7F B5407F 953C64")).containsExactly(62, 62, 62);
        assertThat(pitchesAfter("853C00")).containsExactly(62, 62, 0);
    }

    @Test
    void aPartThatJoinsAChannelTakesUpItsControllers() {
        player.send("E07F7F B0407F E10000");
        use(FIRST, ALL.withChannel(0));
        assertThat(pitchesAfter("903C64 803C00")).containsExactly(62, 62, 0);
        assertThat(pitchesAfter("B04000")).containsExactly(0, 0, 0);
    }

    @Test
    void alternatingPartsTakeNotesInTurn() {
        use(FIRST, FIRST.withAlternates(true), FIRST);
        assertThat(pitchesAfter("903C64 903E64")).containsExactly(60, 62, 62);
        assertThat(pitchesAfter("904064")).containsExactly(64, 62, 64);
    }

    @Test
    void aPartCanBePlayedAlone() {
        use(FIRST, FIRST.withKeys(0, 10).withShift(2));
        controls.sendToPart(0x91, 60, 100);
        assertThat(pitchesAfter("803C00 813C00")).containsExactly(0, 62, 0);
        controls.sendToPart(0x81, 60, 0);
        assertThat(player.after(0.1).voices()).isZero();
    }

    @Test
    void aProgramChangeOrADumpChangesOnlyTheFirstPartOfALayer() {
        use(PartRouting.of(3), FIRST, FIRST);
        player.send("C004");
        assertThat(patches()).containsExactly(Player.SINE, BuiltInBank.get().program(4), Player.SINE);
        controls.send(Dx7Dump.ofPatch(Player.PAD, 0));
        assertThat(patches()).containsExactly(Player.SINE, Player.PAD, Player.SINE);
    }

    @Test
    void mpePlaysTheFirstPartAndGivesTheOthersBack() {
        use(ALL.withShift(12), ALL);
        Performance layer = controls.performance()
                .withPart(
                        1,
                        part -> part.withPatch(Player.PAD)
                                .withSettings(PartSettings.DEFAULT.with(Setting.BEND_RANGE, 7)));
        controls.setPerformance(layer);
        player.send("B06500 B06406 B0060F");
        assertThat(pitchesAfter("913C64 924064")).containsExactly(0, 72, 76);
        assertThat(controls.performance()).isEqualTo(layer);
        controls.setZones(MpeZones.NONE);
        assertThat(controls.performance()).isEqualTo(layer);
        assertThat(controls.patch(1)).isEqualTo(Player.PAD);
    }

    @Test
    void generalMidisDrumsGoByTheChannel() {
        use(Stream.generate(() -> ALL).limit(10).toArray(PartRouting[]::new));
        assertThat(player.send("F07E7F0901F7 B90078 C900 993C64").after(0.01).voices())
                .isZero();
        assertThat(player.on(60).after(0.01).voices()).isEqualTo(10);
    }

    @Test
    void pressureFindsItsNoteAfterAChange() {
        controls.setPatch(0, Player.SINE.with(1, Parameter.AMPLITUDE_SENSITIVITY, 3));
        player.set(Setting.AFTERTOUCH_ROUTING, Setting.TO_BIAS).set(Setting.AFTERTOUCH_RANGE, 99);
        controls.setRouting(0, FIRST.withShift(3));
        player.on(60);
        controls.setRouting(0, PartRouting.of(5).withShift(-7));
        assertThat(peak(player.send("A03C00").after(0.1).play(0.02))).isLessThan(0.01);
        assertThat(peak(player.send("A03C7F").after(0.1).play(0.02))).isCloseTo(Player.SINE_PEAK, within(0.02));
    }

    @Test
    void valuesReachTheEngineAndTheListenersAndOutlastAReset() {
        List<Object> heard = new ArrayList<>();
        controls.addListener(new ControlListener() {
            @Override
            public void routingChanged(int part, PartRouting routing) {
                heard.add(routing);
            }

            @Override
            public void mixChanged(int part, PartMix mix) {
                heard.add(mix);
            }

            @Override
            public void effectsChanged(Effects effects) {
                heard.add(effects);
            }

            @Override
            public void masterChanged(Master master) {
                heard.add(master);
            }

            @Override
            public void performanceChanged(Performance performance) {
                heard.add(performance.name());
            }
        });
        PartMix mix = PartMix.DEFAULT.with(MixParameter.PAN, 30);
        Effects effects = Effects.OFF.with(EffectParameter.REVERB_MIX, 20);
        Master master = new Master(0.5, 8);
        controls.setMaster(master);
        use(FIRST);
        controls.setRouting(2, ALL);
        controls.setMix(2, mix);
        controls.setEffects(effects);
        player.send(0xFF);
        assertThat(heard).containsExactly(master, "Test", ALL, mix, effects);
        assertThat(controls.performance().parts())
                .extracting(PerformancePart::sounds)
                .containsExactly(true, false, true);
        assertThat(controls.performance().parts().get(2).mix()).isEqualTo(mix);
        assertThat(player.engine.generator().effects()).isEqualTo(effects);
        assertThat(player.engine.generator().volume()).isEqualTo(0.5);
    }

    @Property(tries = 200, seed = "15")
    void everyNoteEndsWithItsKeyAndPedalWhateverChanged(@ForAll long seed) {
        Random random = new Random(seed);
        Player subject = new Player(Player.SINE, Player.NATIVE.withPolyphony(256));
        List<int[]> releases = new ArrayList<>();
        for (int step = 0; step < 60; step++) {
            int channel = random.nextInt(3);
            int part = random.nextInt(4);
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> {
                    int key = 58 + random.nextInt(5);
                    subject.send(0x90 | channel, key, 1 + random.nextInt(127));
                    releases.add(
                            random.nextInt(8) > 0
                                    ? new int[] {0x80 | channel, key, 0}
                                    : new int[] {0xB0 | channel, 123, 0});
                }
                case 3 -> {
                    int pedal = random.nextBoolean() ? 64 : 66;
                    subject.send(0xB0 | channel, pedal, 127);
                    releases.add(new int[] {0xB0 | channel, random.nextInt(4) > 0 ? pedal : 121, 0});
                }
                case 4 -> {
                    if (!releases.isEmpty()) {
                        subject.send(releases.remove(random.nextInt(releases.size())));
                    }
                }
                case 5, 6 ->
                    subject.controls.setRouting(part, randomPart(random).routing());
                case 7 -> subject.controls.setMix(part, randomPart(random).mix());
                case 8 -> subject.controls.setTuning(random.nextBoolean() ? Tuning.DX7 : Tuning.of(key -> key + 0.1));
                default ->
                    subject.controls.setPerformance(new Performance(
                            "",
                            Stream.generate(() -> randomPart(random))
                                    .limit(part + 1)
                                    .toList(),
                            Effects.OFF));
            }
        }
        releases.forEach(subject::send);
        assertThat(subject.after(0.1).voices()).isZero();
    }

    private static PerformancePart randomPart(Random random) {
        int channel = new int[] {0, 1, 2, PartRouting.ALL_CHANNELS, PartRouting.NO_CHANNEL}[random.nextInt(5)];
        return PerformancePart.of(Player.SINE)
                .withRouting(new PartRouting(
                        channel,
                        57 + random.nextInt(4),
                        60 + random.nextInt(4),
                        1 + random.nextInt(50),
                        80 + random.nextInt(48),
                        random.nextInt(5) - 2,
                        random.nextInt(4) > 0,
                        random.nextInt(4) == 0))
                .withSettings(PartSettings.DEFAULT.with(Setting.MONO, random.nextInt(4) / 3))
                .withMix(PartMix.DEFAULT.with(MixParameter.MUTE, random.nextInt(2)));
    }

    private void use(PartRouting... routings) {
        controls.setPerformance(new Performance(
                "Test",
                Arrays.stream(routings)
                        .map(PerformancePart.of(Player.SINE)::withRouting)
                        .toList(),
                Effects.OFF));
    }

    private List<Patch> patches() {
        return controls.performance().parts().stream()
                .map(PerformancePart::patch)
                .toList();
    }

    /** Returns the nearest key to each of the first three parts' newest notes, or 0. */
    private List<Integer> pitchesAfter(String messages) {
        player.send(messages).after(0.1);
        return IntStream.range(0, 3)
                .mapToObj(player::note)
                .map(note -> note.isSounding() ? (int) Math.round(Sound.pitch(note.hz(1))) : 0)
                .toList();
    }

    private static double peak(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i])
                .max()
                .orElseThrow();
    }
}
