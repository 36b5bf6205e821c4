package io.sideband.engine.kernel;

import io.sideband.engine.dx7.Routing;
import io.sideband.engine.dx7.Vintage;

/** Takes a section through the kernel, slot by slot. All decisions are here, so that the kernel has no rare branch. */
public sealed class SectionRenderer permits LaneRecorder {
    private static final int SIGNAL_LENGTH = Section.STRIDE * Section.LANES;

    private final Kernel kernel;
    private final Shaping shaping;
    private final boolean throughConverter;
    private final int width;

    /** The mask of the first group. */
    private final long group;

    private final float[][] signals = new float[Routing.SLOTS][SIGNAL_LENGTH];
    private final float[] mixed = new float[SIGNAL_LENGTH];
    private final float[] silence = new float[SIGNAL_LENGTH];
    private final int[] sums = new int[Section.SPAN];
    private final int[] leftBus;
    private final int[] rightBus;

    /** Left and right for each send. */
    private final int[][] withheldBuses;

    /** A bit for each send that is listened to. */
    private int sends;

    public SectionRenderer(Kernel kernel, boolean throughConverter) {
        this.kernel = kernel;
        this.throughConverter = throughConverter;
        shaping = kernel.shaping();
        width = kernel.width();
        group = (1L << width) - 1;
        leftBus = new int[Section.SPAN * width];
        rightBus = new int[Section.SPAN * width];
        withheldBuses = new int[2 * Buses.SENDS][Section.SPAN * width];
    }

    /** Returns the lanes in a group. */
    public final int width() {
        return width;
    }

    /** Names the sends that are worth rendering, with a bit for each. */
    public final void setSends(int sends) {
        this.sends = sends;
    }

    /** Sets the ramps of the given lanes for the block that begins. */
    public final void aim(Section section, long lanes) {
        for (long left = lanes; left != 0; ) {
            int lane = Long.numberOfTrailingZeros(left) & -width;
            kernel.aim(section, lane);
            left &= ~(group << lane);
        }
    }

    /** Adds up to {@link Section#SPAN} samples of the given lanes to the buses. */
    public void render(Section section, long lanes, Buses buses, int offset, int count) {
        renderGroups(section, lanes, count);
        kernel.drain(leftBus, sums, count);
        add(buses.left, offset, count);
        if (section.panned == 0) {
            section.copyLeftToRight();
        } else {
            kernel.drain(rightBus, sums, count);
        }
        add(buses.right, offset, count);
        for (int bus = 0; sends != 0 && bus < withheldBuses.length; bus++) {
            if (withholds(section, lanes, bus / 2)) {
                kernel.drain(withheldBuses[bus], sums, count);
                add(buses.withheld(bus, offset + count), offset, count);
            }
        }
    }

    /** Renders the given lanes, and hands each group's voices to {@link #deliver}. */
    final void renderGroups(Section section, long lanes, int count) {
        for (int lane = 0; lane < Section.LANES; lane += 2 * width) {
            long first = lanes & group << lane;
            long second = lanes & group << (lane + width);
            boolean paired = (first & section.looped) != 0
                    && (second & section.looped) != 0
                    && ((first | second) & (section.longLooped | section.shaped[0])) == 0
                    && section.oversampling == 1;
            if (paired) {
                kernel.feedBackPair(section, lane, signals[0], count);
            }
            if (first != 0) {
                renderGroup(section, lane, first, paired, count);
            }
            if (second != 0) {
                renderGroup(section, lane + width, second, paired, count);
            }
        }
        section.time = (section.time + count) & Section.RING;
    }

    private void add(long[] output, int offset, int count) {
        for (int n = 0; n < count; n++) {
            output[offset + n] += sums[n];
        }
    }

    private void renderGroup(Section section, int lane, long lanes, boolean hasFirstSlot, int count) {
        int firstSlot = hasFirstSlot ? 1 : 0;
        if (!hasFirstSlot && (lanes & section.looped) != 0) {
            firstSlot = feedBack(section, lane, lanes, count);
        }
        for (int slot = firstSlot; slot < Routing.SLOTS; slot++) {
            float[] input = input(section, lane, lanes, slot, count);
            if ((lanes & section.shaped[slot]) == 0) {
                kernel.operate(section, lane, slot, input, signals[slot], count);
            } else {
                shaping.operate(section, lane, slot, input, signals[slot], count);
            }
        }
        deliver(section, lane, lanes, input(section, lane, lanes, Routing.OUTPUT, count), count);
    }

    /** Renders the slots that the group's loops pass through, and returns how many that took. */
    private int feedBack(Section section, int lane, long lanes, int count) {
        boolean hasLongLoop = (lanes & section.longLooped) != 0;
        if ((lanes & (section.shaped[0] | section.shaped[1] | section.shaped[2])) == 0) {
            kernel.feedBack(section, lane, hasLongLoop, signals, count);
            return Routing.LONGEST_LOOP;
        }
        int slots = hasLongLoop ? Routing.LONGEST_LOOP : 1;
        shaping.feedBack(section, lane, slots, signals, count);
        return slots;
    }

    private boolean withholds(Section section, long lanes, int send) {
        return (sends >> send & 1) == 1 && (lanes & section.withholding[send]) != 0;
    }

    /** Adds a group's voices to the buses. */
    void deliver(Section section, int lane, long lanes, float[] voices, int count) {
        if (throughConverter) {
            Vintage.convert(voices, lane * Section.STRIDE, count * width);
        }
        if ((lanes & section.filtered) != 0) {
            shaping.lowPass(section, lane, voices, count);
        }
        for (int bus = 0; sends != 0 && bus < withheldBuses.length; bus++) {
            if (withholds(section, lanes, bus / 2)) {
                shaping.withhold(section, lane, Section.LEFT + bus % 2, bus / 2, voices, withheldBuses[bus], count);
            }
        }
        kernel.pan(section, lane, Section.LEFT, voices, leftBus, count);
        if (section.panned != 0) {
            kernel.pan(section, lane, Section.RIGHT, voices, rightBus, count);
        }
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
