package io.sideband.app.plugin;

import io.sideband.app.plugin.state.PluginState;
import io.sideband.control.ControlListener;
import io.sideband.control.Controls;
import io.sideband.control.PartRouting;
import io.sideband.control.Performance;
import io.sideband.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The program in force on each channel, which a VST3 host shows as a parameter: the place in the bank of the channel's
 * patch, or else the number that it last had.
 */
final class Programs implements ControlListener {
    private static final int PROGRAM_CHANGE = 0xC0;

    private final Controls controls;
    private final int[] numbers = new int[Controls.PARTS];
    private boolean isStale;

    Programs(Controls controls) {
        this.controls = controls;
    }

    List<Integer> get() {
        refresh();
        return Arrays.stream(numbers).boxed().toList();
    }

    void set(List<Integer> stored) {
        Arrays.setAll(numbers, stored::get);
        isStale = true;
    }

    /** Returns whether the channel has this program already, and choosing it again would only throw its edits away. */
    boolean hasEdited(int channel, int program) {
        refresh();
        return numbers[channel] == program
                && partOf(channel).stream()
                        .anyMatch(part ->
                                !controls.patch(part).equals(controls.bank().program(program))
                                        || controls.operatorsOn(part) != Controls.ALL_OPERATORS);
    }

    @Override
    public void received(byte[] message) {
        if ((message[0] & 0xF0) == PROGRAM_CHANGE) {
            refresh();
            numbers[message[0] & 0x0F] = message[1];
        }
    }

    @Override
    public void patchSelected(int part, Patch patch) {
        isStale = true;
    }

    @Override
    public void performanceChanged(Performance performance) {
        isStale = true;
    }

    @Override
    public void routingChanged(int part, PartRouting routing) {
        isStale = true;
    }

    @Override
    public void wasReset() {
        isStale = true;
    }

    private void refresh() {
        for (int channel = 0; isStale && channel < numbers.length; channel++) {
            OptionalInt part = partOf(channel);
            if (part.isPresent()) {
                numbers[channel] = numberOf(controls.patch(part.getAsInt()), numbers[channel]);
            }
        }
        isStale = false;
    }

    private int numberOf(Patch patch, int last) {
        return IntStream.concat(IntStream.of(last), IntStream.range(0, PluginState.MOST_PATCHES))
                .filter(number -> controls.bank().program(number).equals(patch))
                .findFirst()
                .orElse(last);
    }

    /** A program change reaches only the first part that hears its channel. */
    private OptionalInt partOf(int channel) {
        return IntStream.range(0, Controls.PARTS)
                .filter(part -> controls.routing(part).hears(channel))
                .findFirst();
    }
}
