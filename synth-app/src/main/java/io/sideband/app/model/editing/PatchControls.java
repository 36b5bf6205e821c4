package io.sideband.app.model.editing;

import io.sideband.app.model.controls.Control;
import io.sideband.app.model.controls.Units;
import io.sideband.control.Setting;
import io.sideband.patch.Address;
import io.sideband.patch.Parameter;
import java.util.Locale;
import java.util.function.IntSupplier;

/** Makes the controls for the parameters and settings of the part that is being edited. */
public final class PatchControls {
    private final Editor editor;

    public PatchControls(Editor editor) {
        this.editor = editor;
    }

    public Control of(Parameter parameter) {
        return of(0, parameter);
    }

    /** Returns the control for a parameter of operator 1 to 6, or of the whole patch for operator 0. */
    public Control of(int operator, Parameter parameter) {
        Address address = new Address(operator, parameter);
        String label = parameter.label();
        String name = operator == 0 ? label : "Operator " + operator + " " + label.toLowerCase(Locale.ROOT);
        return new Control(
                (operator == 0 ? "patch" : "operator" + operator) + "." + parameter.key(),
                name,
                new Control.Range(0, parameter.maximum(), parameter.initial()),
                () -> editor.patch().get(address),
                value -> editor.sweep(name, patch -> patch.with(address, value)),
                value -> Units.panel(parameter, value),
                () -> Units.real(editor.patch(), address));
    }

    public Control of(Setting setting) {
        IntSupplier value = () -> editor.part().settings().get(setting);
        return Control.of(
                        "part." + setting.key(),
                        setting.label(),
                        new Control.Range(setting.minimum(), setting.maximum(), setting.initial()),
                        value,
                        changed -> editor.set(setting, changed))
                .meaning(() -> Units.real(setting, value.getAsInt()));
    }

    /** Returns the switch for one destination of a routing, such as {@link Setting#TO_PITCH}. */
    public Control of(Setting routing, int destination, String name) {
        Control whole = of(routing);
        return Control.toggle(
                whole.id() + destination,
                routing.label() + " to " + name.toLowerCase(Locale.ROOT),
                () -> (whole.get() & destination) != 0,
                on -> whole.set(whole.get() ^ destination));
    }
}
