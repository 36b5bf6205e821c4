package io.sideband.patch;

import java.util.ArrayList;
import java.util.List;

/**
 * Where one value lies in a patch and in its SysEx forms.
 *
 * @param operator 1 to 6, or 0 for a parameter of the whole patch
 * @param parameter which value
 */
public record Address(int operator, Parameter parameter) {
    private static final int OPERATOR_BYTES = 21;
    private static final int PACKED_OPERATOR_BYTES = 17;
    private static final List<Address> ALL = inDumpOrder();

    /** Refuses an operator that does not go with the parameter. */
    public Address {
        if (parameter.belongsToOperator() ? operator < 1 || operator > Patch.OPERATORS : operator != 0) {
            throw new IllegalArgumentException("operator " + operator + " has no " + parameter.key());
        }
    }

    /** Returns the address of a parameter of the whole patch. */
    public static Address of(Parameter parameter) {
        return new Address(0, parameter);
    }

    /** Returns all 145 addresses, indexed by {@link #number()}. */
    public static List<Address> all() {
        return ALL;
    }

    /** Returns the SysEx parameter number, which is also the offset in a single-voice dump's data. */
    public int number() {
        return (Patch.OPERATORS - Math.max(operator, 1)) * OPERATOR_BYTES + parameter.ordinal();
    }

    /** Returns the offset of the byte that holds the value in a bank's 128-byte voice. */
    public int packedByte() {
        return parameter.packedByte + (operator == 0 ? 0 : (Patch.OPERATORS - operator) * PACKED_OPERATOR_BYTES);
    }

    /** Returns the lowest bit that the value takes in that byte. */
    public int packedShift() {
        return parameter.packedShift;
    }

    private static List<Address> inDumpOrder() {
        List<Address> all = new ArrayList<>();
        for (int operator = Patch.OPERATORS; operator >= 1; operator--) {
            for (Parameter parameter : Parameter.ofOperator()) {
                all.add(new Address(operator, parameter));
            }
        }
        for (Parameter parameter : Parameter.ofPatch()) {
            all.add(of(parameter));
        }
        return List.copyOf(all);
    }
}
