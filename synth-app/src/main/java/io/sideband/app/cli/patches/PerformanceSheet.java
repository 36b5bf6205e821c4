package io.sideband.app.cli.patches;

import io.sideband.app.files.Messages;
import io.sideband.control.EffectParameter;
import io.sideband.control.Knob;
import io.sideband.control.MixParameter;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A performance as {@code show} prints it: a row for each part, with what else is not at its default. */
final class PerformanceSheet {

    private PerformanceSheet() {}

    static List<String> lines(Performance performance) {
        List<String> lines = new ArrayList<>(List.of(performance.name(), ""));
        lines.add(row("part", "patch", "channel", "keys", "velocities", "shift", "mix and settings"));
        for (int index = 0; index < performance.parts().size(); index++) {
            PerformancePart part = performance.parts().get(index);
            PartRouting routing = part.routing();
            lines.add(row(
                    index + 1,
                    part.patch().name(),
                    channel(routing),
                    routing.lowestKey() + "-" + routing.highestKey(),
                    routing.lowestVelocity() + "-" + routing.highestVelocity(),
                    routing.shift(),
                    String.join(", ", details(part))));
        }
        List<String> effects = changed(EffectParameter.values(), performance.effects()::get);
        lines.add("");
        lines.add("effects: " + (effects.isEmpty() ? "none" : String.join(", ", effects)));
        return lines;
    }

    static String channel(PartRouting routing) {
        return switch (routing.channel()) {
            case PartRouting.ALL_CHANNELS -> "all";
            case PartRouting.NO_CHANNEL -> "none";
            default -> String.valueOf(routing.channel() + 1);
        };
    }

    private static List<String> details(PerformancePart part) {
        List<String> details = new ArrayList<>(changed(MixParameter.values(), part.mix()::get));
        for (Setting setting : Setting.values()) {
            if (part.settings().get(setting) != setting.initial()) {
                details.add(setting.key() + " " + part.settings().get(setting));
            }
        }
        if (!part.routing().sustains()) {
            details.add("no sustain pedal");
        }
        if (part.routing().alternates()) {
            details.add("in turn with the part before");
        }
        part.tuning().ifPresent(tuning -> details.add("its own tuning"));
        return details;
    }

    private static <T extends Knob> List<String> changed(T[] knobs, ToDoubleFunction<T> value) {
        return Arrays.stream(knobs)
                .filter(knob -> value.applyAsDouble(knob) != knob.initial())
                .map(knob -> (knob.key() + " " + Messages.plain(value.applyAsDouble(knob)) + " " + knob.unit()).strip())
                .toList();
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%4s  %-10s  %7s  %7s  %10s  %5s  %s", cells)
                .stripTrailing();
    }
}
