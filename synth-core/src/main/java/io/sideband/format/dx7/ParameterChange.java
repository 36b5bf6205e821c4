package io.sideband.format.dx7;

import io.sideband.patch.Address;
import io.sideband.patch.Patch;
import java.util.Optional;

/** Yamaha's message that changes one value: F0 43 1n, a group, a number, the value and F7. */
public final class ParameterChange {
    private ParameterChange() {}

    /** Returns the patch with the value changed and brought into range, or nothing if it is no value of a patch. */
    public static Optional<Patch> applied(Patch patch, int group, int low, int value) {
        int number = group << 7 | low;
        int letter = number - Address.all().size();
        if (letter < 0) {
            Address address = Address.all().get(number);
            return Optional.of(
                    patch.with(address, Math.min(value, address.parameter().maximum())));
        }
        if (letter < Patch.NAME_LENGTH) {
            StringBuilder name = new StringBuilder(patch.storedName());
            name.setCharAt(letter, (char) value);
            return Optional.of(patch.withName(name.toString()));
        }
        return Optional.empty();
    }
}
