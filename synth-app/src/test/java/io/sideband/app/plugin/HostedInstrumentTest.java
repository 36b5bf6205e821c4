package io.sideband.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.sideband.Synth;
import io.sideband.app.plugin.state.HostParameter;
import io.sideband.app.plugin.state.PluginState;
import io.sideband.app.plugin.state.Slot;
import io.sideband.app.plugin.state.SlotTarget;
import io.sideband.control.Controls;
import io.sideband.control.EffectParameter;
import io.sideband.control.Effects;
import io.sideband.control.Master;
import io.sideband.control.MixParameter;
import io.sideband.control.PartMix;
import io.sideband.control.SynthOptions;
import io.sideband.patch.Parameter;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HostedInstrumentTest {
    private static final int DELAY = 80;
    private static final int FRAMES = 16 * HostedInstrument.MOST_FRAMES;
    private static final int BRIGHTNESS = 1;
    private static final int REVERB = 7;

    private final HostedInstrument instrument = new HostedInstrument(48_000, DELAY, notice -> fail(notice), () -> {});

    @AfterEach
    void close() {
        instrument.close();
    }

    /** Returns what a new {@link Synth} gives for middle C, with the plug-in's delay. */
    static float[] note(Consumer<Controls> setUp, int frames) {
        Synth synth = Synth.offline(SynthOptions.DEFAULT);
        setUp.accept(synth.controls());
        synth.controls().noteOn(0, 60, 100);
        float[] left = new float[frames];
        int padding = DELAY - synth.latencyFrames();
        synth.render(left, new float[frames], padding, frames - padding);
        // The plug-in gives no −0.
        for (int i = 0; i < frames; i++) {
            left[i] += 0f;
        }
        return left;
    }

    @Test
    void anExportOwesNothingToWhatWasPlayedBeforeAndLeavesNothingBehind() {
        send("903c7f", "b0017f", "e00000", "b00720", "b0407f");
        render();
        for (int export = 0; export < 2; export++) {
            instrument.begin(true);
            assertThat(render()).containsOnly(0);
            send("903c64");
            assertThat(render()).isEqualTo(note(controls -> {}, FRAMES));
            send("c009", "b00720");
            assertThat(instrument.takeNews().state()).isEqualTo(PluginState.INITIAL);
            instrument.begin(false);
        }
        assertThat(instrument.takeNews()).isEqualTo(new HostedInstrument.News(PluginState.INITIAL, false));
    }

    @Test
    void anEditDuringAnExportStays() {
        instrument.begin(true);
        inWindow(controls -> controls.setMaster(new Master(0.5, 0)));
        instrument.begin(false);
        assertThat(instrument.takeNews().state().master().volume()).isEqualTo(0.5);
    }

    @Test
    void parametersAreAddedToTheSoundOutlastAResetAndAreNotStored() {
        inWindow(controls -> controls.setMix(0, PartMix.DEFAULT.with(MixParameter.BRIGHTNESS, 60)));
        PluginState stored = instrument.takeNews().state();
        instrument.setParameter(HostParameter.VOLUME, -20);
        instrument.setParameter(BRIGHTNESS, 70);
        instrument.setParameter(REVERB, 25);
        instrument.begin(true);
        send("b00100", "ff", "903c64");
        assertThat(render())
                .isEqualTo(note(
                        controls -> {
                            controls.setMaster(new Master(0.1, 0));
                            controls.setMix(0, PartMix.DEFAULT.with(MixParameter.BRIGHTNESS, 100));
                            controls.setEffects(Effects.OFF.with(EffectParameter.REVERB_MIX, 25));
                        },
                        FRAMES));
        instrument.begin(false);
        assertThat(instrument.takeNews()).isEqualTo(new HostedInstrument.News(stored, false));
    }

    @Test
    void onlyTheWindowsChangesMarkTheProject() {
        send("c005");
        inWindow(controls -> controls.noteOn(0, 60, 100));
        assertThat(instrument.takeNews().wasEdited()).isFalse();
        inWindow(controls -> controls.setOperatorsOn(0, 1));
        assertThat(instrument.takeNews().wasEdited()).isTrue();
        assertThat(instrument.takeNews().wasEdited()).isFalse();
    }

    @Test
    void aSlotMovesItsControlOnlyWhenTheHostMovesIt() {
        instrument.setParameter(HostParameter.FIRST_SLOT + 2, 20);
        instrument
                .automation()
                .learn(2, new Slot(SlotTarget.withKey("patch.lfoSpeed").orElseThrow(), 0, 0));
        instrument.setParameter(HostParameter.FIRST_SLOT + 2, 100);
        assertThat(instrument.controls().patch(0).get(Parameter.LFO_SPEED)).isEqualTo(99);

        inWindow(controls -> controls.editPatch(0, controls.patch(0).with(Parameter.LFO_SPEED, 7)));
        PluginState saved = instrument.takeNews().state();
        instrument.load(PluginState.INITIAL);
        instrument.load(saved);
        instrument.setParameter(HostParameter.FIRST_SLOT + 2, 100);
        assertThat(instrument.controls().patch(0).get(Parameter.LFO_SPEED)).isEqualTo(7);
        instrument.setParameter(HostParameter.FIRST_SLOT + 2, 0);
        assertThat(instrument.controls().patch(0).get(Parameter.LFO_SPEED)).isZero();
    }

    private void inWindow(Consumer<Controls> action) {
        instrument.session().control(action);
        instrument.obeyRequests();
    }

    private void send(String... messages) {
        for (String message : messages) {
            instrument.send(HexFormat.of().parseHex(message));
        }
    }

    private float[] render() {
        float[] all = new float[FRAMES];
        float[] left = new float[HostedInstrument.MOST_FRAMES];
        for (int done = 0; done < FRAMES; done += left.length) {
            instrument.render(left, new float[left.length], left.length);
            System.arraycopy(left, 0, all, done, left.length);
        }
        return all;
    }
}
