package io.sideband.app.cli.patches;

import io.sideband.app.cli.common.Terminal;
import io.sideband.format.RatioSetting;
import io.sideband.patch.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "ratio", description = "Find the coarse and fine settings for a frequency ratio.")
@SuppressWarnings("NullAway.Init")
public final class RatioCommand implements Runnable {
    private static final int MOST_SETTINGS = 100;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "RATIO", description = "A number such as 3.5, or a fraction such as 7/2.")
    private String text;

    @Option(names = "--count", paramLabel = "N", description = "How many of the nearest settings to list (default: 6).")
    private int count = 6;

    @Override
    public void run() {
        double ratio = parsedRatio();
        if (count < 1 || count > MOST_SETTINGS) {
            throw new ParameterException(command.commandLine(), "--count must be from 1 to " + MOST_SETTINGS);
        }
        RatioSetting highest = new RatioSetting(Parameter.COARSE.maximum(), Parameter.FINE.maximum());
        if (ratio < 0.5 || ratio > highest.ratio()) {
            Terminal.tell(command, text + " is outside the DX7's ratios, 0.5 to " + highest.ratio());
        }
        print("Nearest to " + text, RatioSetting.nearest(ratio, count), ratio);
        double distance = Double.POSITIVE_INFINITY;
        for (int coarse = 0; coarse <= Parameter.COARSE.maximum(); coarse++) {
            distance = Math.min(distance, Math.abs(new RatioSetting(coarse, 0).ratio() - ratio));
        }
        // A ratio halfway between two whole ones gets both.
        for (int coarse = 0; coarse <= Parameter.COARSE.maximum(); coarse++) {
            double whole = new RatioSetting(coarse, 0).ratio();
            if (Math.abs(whole - ratio) == distance && distance <= 0.5) {
                Terminal.print(command, "");
                print("Extra detune around " + (coarse == 0 ? "0.5" : coarse), RatioSetting.nearCoarse(coarse), whole);
            }
        }
    }

    private double parsedRatio() {
        String[] terms = text.split("[/:]", 2);
        try {
            double denominator = terms.length == 1 ? 1 : new BigDecimal(terms[1].strip()).doubleValue();
            double ratio = new BigDecimal(terms[0].strip()).doubleValue() / denominator;
            if (ratio >= 1e-6 && ratio <= 1e6) {
                return ratio;
            }
        } catch (NumberFormatException notANumber) {
            // Reported below, like a number out of range.
        }
        throw new ParameterException(
                command.commandLine(), "'" + text + "' is not a usable ratio; give one such as 3.5 or 7/2");
    }

    private void print(String title, List<RatioSetting> settings, double reference) {
        Terminal.print(command, title + (settings.isEmpty() ? ": none" : ":"));
        if (!settings.isEmpty()) {
            Terminal.print(command, "  coarse  fine   ratio    cents");
        }
        for (RatioSetting setting : settings) {
            Terminal.print(
                    command,
                    String.format(
                            Locale.ROOT,
                            "  %6s  %4d  %6.3f  %+7.2f",
                            setting.coarse() == 0 ? "0.5" : setting.coarse(),
                            setting.fine(),
                            setting.ratio(),
                            setting.centsFrom(reference)));
        }
    }
}
