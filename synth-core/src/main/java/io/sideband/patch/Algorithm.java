package io.sideband.patch;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the DX7's 32 ways to connect six operators: a directed acyclic graph, and one delayed feedback connection.
 * Operators are numbered 1 to 6. Those that modulate no other are the carriers, and are heard. Immutable.
 */
public final class Algorithm {
    /** "6>5>4" says that 6 modulates 5, which modulates 4. The last two numbers are the feedback's source and target. */
    private static final List<Algorithm> ALL = List.of(
            new Algorithm(1, "6>5>4>3 2>1", 6, 6),
            new Algorithm(2, "6>5>4>3 2>1", 2, 2),
            new Algorithm(3, "6>5>4 3>2>1", 6, 6),
            new Algorithm(4, "6>5>4 3>2>1", 4, 6),
            new Algorithm(5, "6>5 4>3 2>1", 6, 6),
            new Algorithm(6, "6>5 4>3 2>1", 5, 6),
            new Algorithm(7, "6>5>3 4>3 2>1", 6, 6),
            new Algorithm(8, "6>5>3 4>3 2>1", 4, 4),
            new Algorithm(9, "6>5>3 4>3 2>1", 2, 2),
            new Algorithm(10, "6>4 5>4 3>2>1", 3, 3),
            new Algorithm(11, "6>4 5>4 3>2>1", 6, 6),
            new Algorithm(12, "6>3 5>3 4>3 2>1", 2, 2),
            new Algorithm(13, "6>3 5>3 4>3 2>1", 6, 6),
            new Algorithm(14, "6>4 5>4>3 2>1", 6, 6),
            new Algorithm(15, "6>4 5>4>3 2>1", 2, 2),
            new Algorithm(16, "6>5>1 4>3>1 2>1", 6, 6),
            new Algorithm(17, "6>5>1 4>3>1 2>1", 2, 2),
            new Algorithm(18, "6>5>4>1 3>1 2>1", 3, 3),
            new Algorithm(19, "6>5 6>4 3>2>1", 6, 6),
            new Algorithm(20, "6>4 5>4 3>2 3>1", 3, 3),
            new Algorithm(21, "6>5 6>4 3>2 3>1", 3, 3),
            new Algorithm(22, "6>5 6>4 6>3 2>1", 6, 6),
            new Algorithm(23, "6>5 6>4 3>2", 6, 6),
            new Algorithm(24, "6>5 6>4 6>3", 6, 6),
            new Algorithm(25, "6>5 6>4", 6, 6),
            new Algorithm(26, "6>4 5>4 3>2", 6, 6),
            new Algorithm(27, "6>4 5>4 3>2", 3, 3),
            new Algorithm(28, "5>4>3 2>1", 5, 5),
            new Algorithm(29, "6>5 4>3", 6, 6),
            new Algorithm(30, "5>4>3", 5, 5),
            new Algorithm(31, "6>5", 6, 6),
            new Algorithm(32, "", 6, 6));

    /** Operator {@code from} modulates operator {@code to}. */
    public record Edge(int from, int to) {}

    private final int number;
    private final List<Edge> edges;
    private final Edge feedback;
    private final List<Integer> carriers;

    Algorithm(int number, String chains, int feedbackSource, int feedbackTarget) {
        this.number = number;
        this.edges = parse(chains);
        this.feedback = new Edge(feedbackSource, feedbackTarget);
        List<Integer> heard = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        for (Edge edge : edges) {
            heard.remove(Integer.valueOf(edge.from()));
        }
        this.carriers = List.copyOf(heard);
        validate();
    }

    /** Returns the algorithm with this panel number, 1 to 32. */
    public static Algorithm of(int number) {
        if (number < 1 || number > ALL.size()) {
            throw new IllegalArgumentException("algorithm must be from 1 to 32, not " + number);
        }
        return ALL.get(number - 1);
    }

    /** Returns all 32, in order. */
    public static List<Algorithm> all() {
        return ALL;
    }

    /** Returns the panel number, 1 to 32. */
    public int number() {
        return number;
    }

    /** Returns the connections, feedback aside. Each leads from a higher operator to a lower one. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns the delayed connection. Its ends are one operator, except in algorithms 4 and 6. */
    public Edge feedback() {
        return feedback;
    }

    /** Returns the operators that are heard, in rising order. */
    public List<Integer> carriers() {
        return carriers;
    }

    /** Returns whether the operator is heard. */
    public boolean isCarrier(int operator) {
        return carriers.contains(operator);
    }

    /** Returns the operators that modulate this one, feedback aside. */
    public List<Integer> modulatorsOf(int operator) {
        List<Integer> modulators = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.to() == operator) {
                modulators.add(edge.from());
            }
        }
        return List.copyOf(modulators);
    }

    @Override
    public String toString() {
        return "algorithm " + number;
    }

    private static List<Edge> parse(String chains) {
        List<Edge> edges = new ArrayList<>();
        for (int arrow = chains.indexOf('>'); arrow >= 0; arrow = chains.indexOf('>', arrow + 1)) {
            edges.add(new Edge(chains.charAt(arrow - 1) - '0', chains.charAt(arrow + 1) - '0'));
        }
        return List.copyOf(edges);
    }

    private void validate() {
        for (Edge edge : edges) {
            // Edges that only lead downward cannot form a cycle.
            require(
                    edge.to() >= 1 && edge.to() < edge.from() && edge.from() <= Patch.OPERATORS,
                    "an edge leads upward");
        }
        require(modulatorsOf(feedback.to()).isEmpty(), "the feedback target has a modulator");
        for (int operator = feedback.from(); operator != feedback.to(); operator++) {
            require(modulatorsOf(operator).equals(List.of(operator + 1)), "the feedback loop is not a plain chain");
        }
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(this + ": " + fault);
        }
    }
}
