package io.sideband.engine;

/** Takes a section through the kernel, slot by slot. All decisions are here, so that the kernel has no rare branch. */
final class SectionRenderer {
    private static final int SIGNAL_LENGTH = Section.SPAN * Section.LANES;

    private final Kernel kernel;
    private final boolean throughConverter;
    private final int width;
    private final float[][] signals = new float[Routing.SLOTS][SIGNAL_LENGTH];
    private final float[] mixed = new float[SIGNAL_LENGTH];
    private final float[] silence = new float[SIGNAL_LENGTH];
    private final int[] leftBus;
    private final int[] rightBus;

    SectionRenderer(Kernel kernel, boolean throughConverter) {
        this.kernel = kernel;
        this.throughConverter = throughConverter;
        width = kernel.width();
        leftBus = new int[Section.SPAN * width];
        rightBus = new int[Section.SPAN * width];
    }

    /** Adds up to {@link Section#SPAN} samples of the given lanes to the output, in {@link Kernel#BUS_UNIT}s. */
    void render(Section section, long lanes, long[] left, long[] right, int offset, int count) {
        int loopLength = 0;
        while (loopLength < Routing.LONGEST_LOOP && (section.loops[loopLength] & section.sounding) != 0) {
            loopLength++;
        }
        if (loopLength > 0) {
            kernel.loop(section, lanes, loopLength, signals, count);
        }
        long group = (1L << width) - 1;
        for (int lane = 0; lane < Section.LANES; lane += width) {
            if ((lanes >>> lane & group) != 0) {
                renderGroup(section, lane, lanes & group << lane, loopLength, count);
            }
        }
        kernel.drain(leftBus, left, offset, count);
        kernel.drain(rightBus, right, offset, count);
        section.time = (section.time + count) % Section.SPAN;
    }

    private void renderGroup(Section section, int lane, long lanes, int firstSlot, int count) {
        for (int slot = firstSlot; slot < Routing.SLOTS; slot++) {
            kernel.operate(section, lane, slot, input(section, lane, lanes, slot, count), signals[slot], count);
        }
        float[] voices = input(section, lane, lanes, Routing.OUTPUT, count);
        if (throughConverter) {
            Vintage.convert(voices, lane * Section.SPAN, count * width);
        }
        kernel.pan(section, lane, Section.LEFT, voices, leftBus, count);
        kernel.pan(section, lane, Section.RIGHT, voices, rightBus, count);
    }

    /** Returns the sum of what a slot, or the output, hears. Where the lanes agree on one source, that is no work. */
    private float[] input(Section section, int lane, long lanes, int listener, int count) {
        float[] sum = silence;
        int pending = 0;
        for (int slot = 0; slot < listener; slot++) {
            long hearing = section.hears[listener * Routing.SLOTS + slot] & lanes;
            if (hearing == lanes && sum == silence) {
                sum = signals[slot];
            } else if (hearing != 0) {
                pending |= 1 << slot;
            }
        }
        while (pending != 0) {
            int first = Integer.numberOfTrailingZeros(pending);
            pending &= pending - 1;
            int second = pending == 0 ? first : Integer.numberOfTrailingZeros(pending);
            float[] secondSignal = pending == 0 ? silence : signals[second];
            pending &= pending - 1;
            int firstRow = Section.weightRow(listener, first);
            int secondRow = Section.weightRow(listener, second);
            kernel.mix(section, lane, sum, signals[first], firstRow, secondSignal, secondRow, mixed, count);
            sum = mixed;
        }
        return sum;
    }
}
