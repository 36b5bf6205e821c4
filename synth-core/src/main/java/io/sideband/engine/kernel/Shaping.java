package io.sideband.engine.kernel;

/** The inner loops that a DX7 lacks: waves, the low-pass filter and sends. Each works on a group, as a {@link Kernel}'s. */
public interface Shaping {
    /** As {@link Kernel#operate}, with each lane's own wave and no addend. */
    void operate(Section section, int lane, int slot, float[] input, float[] output, int count);

    /** As {@link Kernel#feedBackThroughSlots}, with each lane's own waves, for so many slots as the longest loop has. */
    void feedBack(Section section, int lane, int slots, float[][] signals, int count);

    /** Takes a group's voices through their {@link LowPass} filters, in place. */
    void lowPass(Section section, int lane, float[] voices, int count);

    /** As {@link Kernel#pan}, which must follow, for the share of each voice that is withheld from a send. */
    void withhold(Section section, int lane, int row, int send, float[] voices, int[] bus, int count);
}
