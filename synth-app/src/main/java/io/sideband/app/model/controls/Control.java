package io.sideband.app.model.controls;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * A value that the window shows and that a MIDI controller can learn.
 *
 * @param id its name in stored MIDI assignments, which never changes
 * @param name for people and screen readers
 * @param number a value as the DX7's panel shows it
 * @param meaning the present value in real units
 */
public record Control(
        String id,
        String name,
        Range range,
        IntSupplier getter,
        IntConsumer setter,
        IntFunction<String> number,
        Supplier<String> meaning) {
    /** The legal values, and the one that a reset gives. */
    public record Range(int minimum, int maximum, int initial) {
        public int clamp(int value) {
            return Math.max(minimum, Math.min(maximum, value));
        }

        /** Returns how far along a value lies, from 0 to 1. */
        public double share(int value) {
            return (double) (value - minimum) / (maximum - minimum);
        }

        /** Returns the value nearest to a share of the way along. */
        public int at(double share) {
            return clamp(minimum + (int) Math.round(share * (maximum - minimum)));
        }
    }

    public static Control of(String id, String name, Range range, IntSupplier getter, IntConsumer setter) {
        return new Control(id, name, range, getter, setter, String::valueOf, () -> "");
    }

    public static Control toggle(String id, String name, BooleanSupplier getter, Consumer<Boolean> setter) {
        return of(id, name, new Range(0, 1, 0), () -> getter.getAsBoolean() ? 1 : 0, on -> setter.accept(on > 0))
                .numbered(on -> on > 0 ? "on" : "off");
    }

    /** Returns a push button: it rests at 0, and acts when it is set to 1. */
    public static Control action(String id, String name, Runnable action) {
        return toggle(id, name, () -> false, on -> action.run());
    }

    public Control numbered(IntFunction<String> text) {
        return new Control(id, name, range, getter, setter, text, meaning);
    }

    public Control meaning(Supplier<String> text) {
        return new Control(id, name, range, getter, setter, number, text);
    }

    public int get() {
        return getter.getAsInt();
    }

    /** Sets the nearest legal value. */
    public void set(int value) {
        if (range.clamp(value) != get()) {
            setter.accept(range.clamp(value));
        }
    }

    public String text() {
        return number.apply(get());
    }
}
