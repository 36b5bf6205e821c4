package io.sideband.engine.dx7;

import io.sideband.patch.Algorithm;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.List;

/**
 * An algorithm compiled for the kernel. Its operators take six slots, ordered so that the feedback loop comes first and
 * modulators precede what they modulate. Every algorithm thus has the same shape, and voices that differ in algorithm
 * can share a vector: they differ only in which earlier slots each slot listens to.
 */
public final class Routing {
    public static final int SLOTS = Patch.OPERATORS;

    /** Stands for the voice's output where a listening slot is expected. */
    public static final int OUTPUT = SLOTS;

    /** Operators in the longest feedback loop, that of algorithm 4. */
    public static final int LONGEST_LOOP = 3;

    private static final List<Routing> ALL = compileAll();

    /** The slot of each operator, with operator 1 at index 0. */
    final int[] slotOf = new int[SLOTS];

    /** For each slot and then for {@link #OUTPUT}, a bit for each slot that it listens to. */
    public final int[] sources = new int[SLOTS + 1];

    /** The first slots, which form the feedback loop. */
    public final int loopLength;

    private Routing(Algorithm algorithm) {
        List<Integer> order = new ArrayList<>();
        place(algorithm, algorithm.feedback().from(), order);
        loopLength = order.size();
        while (order.size() < SLOTS) {
            place(algorithm, nextAfter(algorithm, order), order);
        }
        for (int slot = 0; slot < SLOTS; slot++) {
            slotOf[order.get(slot) - 1] = slot;
        }
        for (Algorithm.Edge edge : algorithm.edges()) {
            sources[slotOf[edge.to() - 1]] |= 1 << slotOf[edge.from() - 1];
        }
        for (int carrier : algorithm.carriers()) {
            sources[OUTPUT] |= 1 << slotOf[carrier - 1];
        }
    }

    static Routing of(Algorithm algorithm) {
        return ALL.get(algorithm.number() - 1);
    }

    /** Follows the chain from the last operator where there is one: a slot fed by its neighbour needs no mixing. */
    private static int nextAfter(Algorithm algorithm, List<Integer> order) {
        for (Algorithm.Edge edge : algorithm.edges()) {
            if (edge.from() == order.get(order.size() - 1) && !order.contains(edge.to())) {
                return edge.to();
            }
        }
        int highest = SLOTS;
        while (order.contains(highest)) {
            highest--;
        }
        return highest;
    }

    private static void place(Algorithm algorithm, int operator, List<Integer> order) {
        if (!order.contains(operator)) {
            for (int modulator : algorithm.modulatorsOf(operator)) {
                place(algorithm, modulator, order);
            }
            order.add(operator);
        }
    }

    private static List<Routing> compileAll() {
        List<Routing> all = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.all()) {
            all.add(new Routing(algorithm));
        }
        return List.copyOf(all);
    }
}
