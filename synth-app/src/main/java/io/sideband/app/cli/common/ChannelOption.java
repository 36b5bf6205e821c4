package io.sideband.app.cli.common;

import io.sideband.control.Controls;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option that {@code send}, {@code receive} and {@code convert} share. */
public final class ChannelOption {
    @Option(names = "--channel", paramLabel = "N", description = "The hardware's MIDI channel, 1 to 16 (default: 1).")
    private int channel = 1;

    /** Returns the device number of Yamaha's SysEx, from 0. */
    public int device(CommandSpec command) {
        Usage.require(
                command, channel >= 1 && channel <= Controls.PARTS, "--channel must be from 1 to 16, not " + channel);
        return channel - 1;
    }
}
