package examples.jsyn;

import com.jsyn.JSyn;
import com.jsyn.Synthesizer;
import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.UnitGenerator;
import com.jsyn.util.WaveRecorder;
import io.sideband.Synth;
import io.sideband.control.Controls;
import io.sideband.control.SynthOptions;
import java.io.File;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Sideband as a stereo JSyn unit generator. JSyn is not on Maven Central, so the build does not compile this. */
public final class SidebandUnit extends UnitGenerator {
    public final UnitOutputPort output = new UnitOutputPort(2, "Output");
    private final Queue<Consumer<Controls>> actions = new ConcurrentLinkedQueue<>();
    private final float[][] block = new float[2][8];

    /** In Hz. JSyn's usual one, until it says otherwise. */
    private double rate = 44_100;

    /** Made here and not on JSyn's thread, since the first one in a JVM takes longer than a buffer lasts. */
    private Synth synth = new Synth(SynthOptions.DEFAULT.withSampleRate(rate));

    public SidebandUnit() {
        addPort(output);
    }

    /** Any thread may call: the action runs on JSyn's. */
    public void control(Consumer<Controls> action) {
        actions.add(action);
    }

    @Override
    public void generate(int start, int limit) {
        // The rate is known only once the unit is in a synthesizer, which may be started again at another.
        if (getFrameRate() != rate) {
            rate = getFrameRate();
            Synth before = synth;
            synth = new Synth(SynthOptions.DEFAULT.withSampleRate(rate));
            copy(before.controls(), synth.controls());
        }
        while (!actions.isEmpty()) {
            actions.remove().accept(synth.controls());
        }
        synth.render(block[0], block[1], start, limit - start);
        for (int side = 0; side < 2; side++) {
            double[] values = output.getValues(side);
            for (int i = start; i < limit; i++) {
                values[i] = block[side][i];
            }
        }
    }

    /** Carries the sounds over to a new rate. Notes end, and controllers start afresh. */
    private static void copy(Controls from, Controls to) {
        to.setBank(from.bank());
        to.setTuning(from.tuning());
        to.setZones(from.zones());
        for (int part = 0; part < Controls.PARTS; part++) {
            to.setPatch(part, from.patch(part));
            to.setSettings(part, from.settings(part));
            to.setOperatorsOn(part, from.operatorsOn(part));
        }
    }

    /** Renders two seconds of middle C to jsyn.wav. */
    public static void main(String[] arguments) throws Exception {
        Synthesizer jsyn = JSyn.createSynthesizer();
        jsyn.setRealTime(false);
        SidebandUnit unit = new SidebandUnit();
        jsyn.add(unit);
        WaveRecorder recorder = new WaveRecorder(jsyn, new File("jsyn.wav"), 2);
        unit.output.connect(0, recorder.getInput(), 0);
        unit.output.connect(1, recorder.getInput(), 1);
        unit.control(controls -> controls.noteOn(0, 60, 100));
        jsyn.start();
        recorder.start();
        jsyn.sleepFor(2);
        recorder.stop();
        recorder.close();
        jsyn.stop();
    }
}
