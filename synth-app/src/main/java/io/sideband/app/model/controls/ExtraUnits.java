package io.sideband.app.model.controls;

import io.sideband.app.files.ExtraValues;
import io.sideband.engine.readout.PanelUnits;
import io.sideband.patch.Extra;
import io.sideband.patch.Parameter;
import io.sideband.patch.Patch;
import java.util.List;

/** Words what a DX7II or a TX81Z adds to a patch, as {@link Units} does the DX7's own values. */
public final class ExtraUnits {
    private static final int TOP_KEY = 96;

    private ExtraUnits() {}

    public static String panel(Extra extra, int value) {
        return switch (extra) {
            case WAVE -> "W" + ExtraValues.text(extra, value);
            case PITCH_RANGE -> List.of("8", "2", "1", "0.5").get(value);
            case BEND_MODE -> String.valueOf(value);
            default -> ExtraValues.text(extra, value).replace('-', '−');
        };
    }

    /** Returns a value in real units, or nothing where the number says it all. */
    public static String real(Patch patch, int operator, Extra extra, int value) {
        return switch (extra) {
            case ENVELOPE_SHIFT -> (96 >> value) + " dB";
            case DEEPER_SENSITIVITY ->
                patch.operator(operator).get(Parameter.AMPLITUDE_SENSITIVITY)
                                < Parameter.AMPLITUDE_SENSITIVITY.maximum()
                        ? "needs Amp mod 3"
                        : "Amp mod " + patch.operator(operator).amplitudeSensitivity();
            case UNISON_DETUNE ->
                patch.extra(Extra.UNISON) == 0 ? "in unison" : Units.cents(PanelUnits.unisonCents(value));
            case RANDOM_PITCH -> Units.cents(PanelUnits.randomPitchCents(value));
            case PITCH_RANGE -> "octaves";
            case PITCH_RATE_SCALING ->
                Units.format("×%.1f at ", PanelUnits.pitchRateScalingFactor(value, TOP_KEY)) + Units.key(TOP_KEY);
            case BEND_RANGE -> value == extra.initial() ? "as in Setup" : "±" + value + " st";
            case BEND_STEP, PORTAMENTO_STEP -> value == 0 ? "smooth" : value + " st";
            case BEND_MODE -> ExtraValues.text(extra, value);
            case PORTAMENTO_TIME -> value == 0 ? "as in Setup" : "";
            case BREATH_BEND, AFTERTOUCH_BEND ->
                value == extra.initial() ? "" : Units.signed(PanelUnits.pitchBiasSemitones(value), 1, " st");
            default -> "";
        };
    }
}
