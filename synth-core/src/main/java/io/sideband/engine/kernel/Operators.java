package io.sideband.engine.kernel;

/** The loops that take a group through the slots after its feedback. */
public interface Operators {
    /** Renders one slot of a group, with the input added to its phase, and the addend to its output. */
    void operate(Section section, int lane, int slot, float[] input, float[] addend, float[] output, int count);

    /** Gives the output the base plus two signals, each times its row of {@link Section#weight}. */
    void mix(
            Section section,
            int lane,
            float[] base,
            float[] first,
            int firstRow,
            float[] second,
            int secondRow,
            float[] output,
            int count);
}
