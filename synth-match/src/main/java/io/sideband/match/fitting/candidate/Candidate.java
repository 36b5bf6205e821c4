package io.sideband.match.fitting.candidate;

import io.sideband.match.recording.note.NoteEvent;
import io.sideband.patch.Algorithm;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A candidate patch: six operators, of which some are in use, their topology, feedback and modulation. Immutable. */
public final class Candidate {
    /** A carrier's slowest release, 11 dB a second, so that every note dies away. */
    public static final int SLOWEST_RELEASE = 21;

    /** Its slowest decay in a note that fades, 1.4 dB a second. */
    private static final int SLOWEST_DECAY = 9;

    private final Topology topology;
    private final CandidateOperator[] operators;
    private final int used;
    private final int feedback;
    private final Modulation modulation;

    private Candidate(Topology topology, CandidateOperator[] operators, int used, int feedback, Modulation modulation) {
        this.topology = topology;
        this.operators = operators;
        this.used = topology.reaching(used);
        this.modulation = modulation;
        boolean isClosed = true;
        for (int operator = 0; operator < Topology.OPERATORS; operator++) {
            isClosed &= !topology.isInLoop(operator) || uses(operator);
        }
        this.feedback = isClosed ? feedback : 0;
    }

    /** Returns a candidate in which the operator at index 0 sounds alone. */
    public static Candidate of(CandidateOperator carrier, Modulation modulation) {
        CandidateOperator[] operators = new CandidateOperator[Topology.OPERATORS];
        Arrays.fill(operators, carrier);
        return new Candidate(Topology.of(Algorithm.of(1)), operators, 1, 0, modulation);
    }

    /** Takes all six operators, and a mask of those in use. */
    public static Candidate of(
            Topology topology, CandidateOperator[] operators, int used, int feedback, Modulation modulation) {
        return new Candidate(topology, operators.clone(), used, feedback, modulation);
    }

    public Topology topology() {
        return topology;
    }

    public CandidateOperator operator(int operator) {
        return operators[operator];
    }

    public Contour contour(int operator) {
        return operators[operator].contour();
    }

    /** Returns the operators in use, as a mask. */
    public int used() {
        return used;
    }

    public boolean uses(int operator) {
        return (used >> operator & 1) == 1;
    }

    /** Returns the operators in use, in order. */
    public int[] usedOperators() {
        int[] list = new int[Integer.bitCount(used)];
        for (int i = 0, left = used; left != 0; left &= left - 1) {
            list[i++] = Integer.numberOfTrailingZeros(left);
        }
        return list;
    }

    public int feedback() {
        return feedback;
    }

    public boolean feedsBack(int operator) {
        return feedback > 0 && topology.isInLoop(operator);
    }

    public Modulation modulation() {
        return modulation;
    }

    public NoteEvent event() {
        return modulation.event();
    }

    /** Returns the least that a value of an operator's contour may be. */
    public int lowest(int operator, int value) {
        if (!topology.isCarrier(operator)) {
            return Contour.lowest(value);
        }
        return switch (value) {
            case Contour.END -> Contour.SILENT;
            case Contour.RELEASE -> SLOWEST_RELEASE;
            case Contour.SUSTAIN -> event().diesAway() ? Contour.SILENT : Contour.LOUDEST;
            case Contour.ATTACK + 1, Contour.ATTACK + 2 -> event().diesAway() ? SLOWEST_DECAY : 0;
            default -> Contour.lowest(value);
        };
    }

    /** Returns the copy in which no value is under its least, and the loudest carrier is as loud as can be. */
    public Candidate normalised() {
        Candidate normal = this;
        double room = Contour.SILENT;
        for (int operator : usedOperators()) {
            for (int value = 0; value < Contour.VALUES; value++) {
                if (contour(operator).get(value) < lowest(operator, value)) {
                    normal = normal.with(operator, normal.contour(operator).with(value, lowest(operator, value)));
                }
            }
            // A carrier's level is also the amount of its feedback.
            double own = feedsBack(operator) ? 0 : normal.contour(operator).peak() - Contour.LOUDEST;
            room = topology.isCarrier(operator) ? Math.min(room, own) : room;
        }
        for (int operator : usedOperators()) {
            normal = room > 1 && topology.isCarrier(operator)
                    ? normal.with(operator, normal.contour(operator).lowered(-room))
                    : normal;
        }
        return normal;
    }

    /** Returns the copy with an operator replaced, and in use if its sound reaches the output. */
    public Candidate with(int operator, CandidateOperator replacement) {
        CandidateOperator[] changed = operators.clone();
        changed[operator] = replacement;
        return new Candidate(topology, changed, used | 1 << operator, feedback, modulation);
    }

    public Candidate with(int operator, Contour contour) {
        return with(operator, operators[operator].with(contour));
    }

    public Candidate with(int operator, Frequency frequency) {
        return with(operator, operators[operator].with(frequency));
    }

    public Candidate withEach(UnaryOperator<CandidateOperator> change) {
        CandidateOperator[] changed = operators.clone();
        Arrays.setAll(changed, operator -> uses(operator) ? change.apply(operators[operator]) : operators[operator]);
        return new Candidate(topology, changed, used, feedback, modulation);
    }

    /** Returns the copy without an operator, and without those that only modulate it. */
    public Candidate without(int operator) {
        return new Candidate(topology, operators, used & ~(1 << operator), feedback, modulation);
    }

    public Candidate with(Topology other) {
        return new Candidate(other, operators, used, feedback, modulation);
    }

    public Candidate with(Modulation other) {
        return new Candidate(topology, operators, used, feedback, other);
    }

    /** Feedback stays off unless all of its loop is in use. */
    public Candidate withFeedback(int amount) {
        return new Candidate(topology, operators, used, amount, modulation);
    }
}
