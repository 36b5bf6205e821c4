package io.sideband.bench;

import io.sideband.app.device.audio.AudioOutputs;
import java.io.IOException;
import java.util.Arrays;

/** Runs one of the benchmarks. */
public final class Bench {
    private static final String USAGE = "usage: bench/run stage [SECONDS [BUFFER]] | bench/run jmh [JMH's options]";
    private static final int STAGE_SECONDS = 600;

    private Bench() {}

    public static void main(String[] arguments) throws IOException {
        String command = String.join(" ", arguments);
        if (command.matches("jmh( .*)?")) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
        } else if (command.matches("stage( [1-9][0-9]{0,5}){0,2}")) {
            int seconds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : STAGE_SECONDS;
            int buffer = arguments.length > 2 ? Integer.parseInt(arguments[2]) : AudioOutputs.AUTOMATIC;
            System.exit(StageBenchmark.run(seconds, buffer) ? 0 : 1);
        } else {
            System.err.println(USAGE);
            System.exit(2);
        }
    }
}
