package io.sideband.patch;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A sound: what Yamaha calls a voice. Immutable, and always within the DX7's ranges. */
public final class Patch {
    /** Operators in a patch. They are numbered from 1. */
    public static final int OPERATORS = 6;

    /** Characters in a stored name. */
    public static final int NAME_LENGTH = 10;

    private static final Patch INITIAL =
            of("INIT VOICE", address -> address.parameter().initial()).with(1, Parameter.OUTPUT_LEVEL, 99);

    private final byte[] values;
    private final String storedName;

    private Patch(byte[] values, String storedName) {
        this.values = values;
        this.storedName = storedName;
    }

    /** Returns a plain sine on operator 1, to build on. */
    public static Patch initial() {
        return INITIAL;
    }

    /**
     * Returns the patch with a value for each address, and a name as for {@link #withName}.
     *
     * @throws IllegalArgumentException if a value is out of range
     */
    public static Patch of(String name, ToIntFunction<Address> valueAt) {
        byte[] values = new byte[Address.all().size()];
        for (Address address : Address.all()) {
            values[address.number()] = (byte) address.parameter().checked(valueAt.applyAsInt(address));
        }
        return new Patch(values, PatchName.stored(name));
    }

    /** Returns the value at an address. */
    public int get(Address address) {
        return values[address.number()];
    }

    /** Returns a parameter of the whole patch. */
    public int get(Parameter parameter) {
        return get(Address.of(parameter));
    }

    /** Returns a copy with one value changed, which must be in range. */
    public Patch with(Address address, int value) {
        byte[] changed = values.clone();
        changed[address.number()] = (byte) address.parameter().checked(value);
        return new Patch(changed, storedName);
    }

    /** Returns a copy with a parameter of the whole patch changed. */
    public Patch with(Parameter parameter, int value) {
        return with(Address.of(parameter), value);
    }

    /** Returns a copy with a parameter of operator 1 to 6 changed. */
    public Patch with(int operator, Parameter parameter, int value) {
        return with(new Address(operator, parameter), value);
    }

    /** Returns operator 1 to 6. */
    public Operator operator(int number) {
        int start = new Address(number, Parameter.RATE_1).number();
        return new Operator(
                Arrays.copyOfRange(values, start, start + Parameter.ofOperator().size()));
    }

    /** Returns a copy with operator 1 to 6 replaced. */
    public Patch withOperator(int number, Operator operator) {
        return of(storedName, at -> at.operator() == number ? operator.get(at.parameter()) : get(at));
    }

    /** Returns how the operators are connected. */
    public Algorithm algorithm() {
        return Algorithm.of(get(Parameter.ALGORITHM) + 1);
    }

    /** Returns a copy with other connections. */
    public Patch withAlgorithm(Algorithm algorithm) {
        return with(Parameter.ALGORITHM, algorithm.number() - 1);
    }

    /** Returns the name for display: no control characters or trailing spaces, and the DX7's ¥, → and ←. */
    public String name() {
        return PatchName.shown(storedName);
    }

    /** Returns the ten 7-bit codes of the name, exactly as they are stored. */
    public String storedName() {
        return storedName;
    }

    /** Returns a copy with a name cut or padded to ten characters. Those that a DX7 lacks become "?". */
    public Patch withName(String name) {
        return new Patch(values, PatchName.stored(name));
    }

    /** Returns whether the two differ at most in name. */
    public boolean soundsLike(Patch other) {
        return Arrays.equals(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch patch && soundsLike(patch) && storedName.equals(patch.storedName);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + storedName.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
