package io.sideband.app.cli;

import io.sideband.app.cli.patches.ConvertCommand;
import io.sideband.app.cli.patches.FindCommand;
import io.sideband.app.cli.patches.LevelCommand;
import io.sideband.app.cli.patches.ListCommand;
import io.sideband.app.cli.patches.MatchCommand;
import io.sideband.app.cli.patches.RatioCommand;
import io.sideband.app.cli.patches.ShowCommand;
import io.sideband.app.cli.playing.DemoCommand;
import io.sideband.app.cli.playing.DevicesCommand;
import io.sideband.app.cli.playing.PlayCommand;
import io.sideband.app.cli.playing.PluginCommand;
import io.sideband.app.cli.playing.ReceiveCommand;
import io.sideband.app.cli.playing.RenderCommand;
import io.sideband.app.cli.playing.SendCommand;
import io.sideband.app.cli.theory.SpectrumCommand;
import io.sideband.app.cli.theory.VerifyCommand;
import java.util.List;
import java.util.Optional;

/** The one table of subcommands. It repeats each name, since reading a class's annotations costs start-up time. */
record Subcommand(String name, Class<?> type, Needs needs) {
    /** In the order of {@code --help}. */
    static final List<Subcommand> ALL = List.of(
            new Subcommand("play", PlayCommand.class, Needs.LIVE_ENGINE),
            new Subcommand("demo", DemoCommand.class, Needs.LIVE_ENGINE),
            new Subcommand("devices", DevicesCommand.class, Needs.NOTHING),
            new Subcommand("plugin", PluginCommand.class, Needs.LIVE_ENGINE),
            new Subcommand("send", SendCommand.class, Needs.NOTHING),
            new Subcommand("receive", ReceiveCommand.class, Needs.NOTHING),
            new Subcommand("render", RenderCommand.class, Needs.ENGINE),
            new Subcommand("list", ListCommand.class, Needs.NOTHING),
            new Subcommand("find", FindCommand.class, Needs.ENGINE),
            new Subcommand("match", MatchCommand.class, Needs.ENGINE_AND_PLOTS),
            new Subcommand("show", ShowCommand.class, Needs.NOTHING),
            new Subcommand("convert", ConvertCommand.class, Needs.NOTHING),
            new Subcommand("ratio", RatioCommand.class, Needs.NOTHING),
            new Subcommand("level", LevelCommand.class, Needs.NOTHING),
            new Subcommand("spectrum", SpectrumCommand.class, Needs.ENGINE_AND_PLOTS),
            new Subcommand("verify", VerifyCommand.class, Needs.ENGINE_AND_PLOTS));

    /** What has to be set up before a command's classes load. */
    enum Needs {
        NOTHING,
        ENGINE,
        LIVE_ENGINE,
        ENGINE_AND_PLOTS;

        void prepare() {
            if (this != NOTHING) {
                VectorModule.load();
            }
            if (this == LIVE_ENGINE) {
                HeapTrimmer.start();
            }
            if (this == ENGINE_AND_PLOTS) {
                // Plots go only into files, which a DISPLAY that cannot be reached must not prevent.
                System.setProperty("java.awt.headless", "true");
            }
        }
    }

    static Optional<Subcommand> named(String name) {
        return ALL.stream().filter(subcommand -> subcommand.name.equals(name)).findFirst();
    }
}
