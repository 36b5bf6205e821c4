package chord;

import io.sideband.Synth;
import io.sideband.live.LiveInstrument;

/** Opens the live instrument, and plays a chord through the sound device. */
public final class PlayChord {
    private PlayChord() {}

    public static void main(String[] arguments) throws Exception {
        try (LiveInstrument instrument = LiveInstrument.open()) {
            for (int key : new int[] {48, 64, 67, 71}) {
                instrument.control(controls -> controls.noteOn(0, key, 90));
            }
            Thread.sleep(1500);
            System.out.println(instrument.status().voices() + " voices (" + Synth.kernelName() + ")");
        }
    }
}
