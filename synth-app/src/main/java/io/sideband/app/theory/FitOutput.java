package io.sideband.app.theory;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sideband.app.files.Messages;
import io.sideband.patch.Operator;
import io.sideband.patch.Parameter;
import io.sideband.verify.IndexLaw;
import io.sideband.verify.TwoOperatorFit;
import java.util.List;

/** Presents a two-operator fit, of a recording or else of harmonics. */
public record FitOutput(TwoOperatorFit fit, boolean isInHertz) {
    public List<String> lines() {
        return List.of(
                "carrier    " + frequency(fit.carrier()),
                "modulator  " + frequency(fit.modulator()),
                "index      " + Messages.decimals(fit.index(), 3) + " rad",
                "residual   " + percent(fit.residual()) + " of the power",
                "",
                "The nearest DX7 settings, in algorithm 1"
                        + (isInHertz ? " on key " + fit.nearest().key() : "") + ":",
                settings(1),
                settings(2),
                "That level gives an index of " + Messages.decimals(index(), 3) + " rad, and a residual of "
                        + percent(fit.nearestResidual()) + ".");
    }

    public String json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putObject("fit")
                .put("carrier", fit.carrier())
                .put("modulator", fit.modulator())
                .put("index", fit.index())
                .put("residual", fit.residual());
        ObjectNode nearest = json.putObject("dx7")
                .put("key", fit.nearest().key())
                .put("index", index())
                .put("residual", fit.nearestResidual());
        for (int number = 1; number <= 2; number++) {
            Operator operator = operator(number);
            nearest.putObject("operator" + number)
                    .put("fixed", operator.get(Parameter.FIXED) > 0)
                    .put("coarse", operator.get(Parameter.COARSE))
                    .put("fine", operator.get(Parameter.FINE))
                    .put("outputLevel", operator.get(Parameter.OUTPUT_LEVEL));
        }
        return json.toPrettyString();
    }

    private String settings(int number) {
        Operator operator = operator(number);
        return "  operator " + number + ": " + (operator.get(Parameter.FIXED) > 0 ? "fixed, " : "") + "coarse "
                + operator.get(Parameter.COARSE) + ", fine " + operator.get(Parameter.FINE) + ", output level "
                + operator.get(Parameter.OUTPUT_LEVEL);
    }

    private Operator operator(int number) {
        return fit.nearest().patch().operator(number);
    }

    private double index() {
        return IndexLaw.DX7.index(operator(2).get(Parameter.OUTPUT_LEVEL));
    }

    private String frequency(double value) {
        return isInHertz ? Messages.decimals(value, 2) + " Hz" : Math.round(value) + " times the fundamental";
    }

    private static String percent(double share) {
        return Messages.decimals(100 * share, 2) + "%";
    }
}
