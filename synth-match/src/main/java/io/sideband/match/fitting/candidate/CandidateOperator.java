package io.sideband.match.fitting.candidate;

/**
 * One operator of a candidate.
 *
 * @param frequency its frequency
 * @param contour its level over time
 * @param tremolo its amplitude modulation sensitivity, 0 to 3
 * @param velocity its velocity sensitivity: 0, 2, 4 or 6. The contour is that of velocity 100 whatever it is
 */
public record CandidateOperator(Frequency frequency, Contour contour, int tremolo, int velocity) {
    /** Has no tremolo, and a gentle response to velocity. */
    public CandidateOperator(Frequency frequency, Contour contour) {
        this(frequency, contour, 0, 2);
    }

    public CandidateOperator with(Frequency other) {
        return new CandidateOperator(other, contour, tremolo, velocity);
    }

    public CandidateOperator with(Contour other) {
        return new CandidateOperator(frequency, other, tremolo, velocity);
    }

    public CandidateOperator withTremolo(int other) {
        return new CandidateOperator(frequency, contour, other, velocity);
    }

    public CandidateOperator withVelocity(int other) {
        return new CandidateOperator(frequency, contour, tremolo, other);
    }
}
