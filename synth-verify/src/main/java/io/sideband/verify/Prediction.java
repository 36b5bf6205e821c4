package io.sideband.verify;

import io.sideband.verify.maths.Decibels;
import io.sideband.verify.prediction.LineTable;
import io.sideband.verify.prediction.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The spectrum that theory gives for a {@link Tone}. Immutable. */
public final class Prediction {
    private static final int SOURCES_PER_LINE = 3;

    /** One carrier's lines before folding, and a bound on what they lack. */
    record Unfolded(Oscillator carrier, List<Term> terms, double error) {}

    /** A term of a carrier, and the sine and cosine parts that it has where it lands. */
    private record Landed(double hz, double sine, double cosine, int carrier, Term term) {}

    /** The terms that land on one frequency, and their sum. */
    private record Meeting(List<Landed> terms, double sine, double cosine) {
        double amplitude() {
            return Math.sqrt(sine * sine + cosine * cosine);
        }
    }

    private final List<Unfolded> carriers;
    private final double sampleRate;
    private final long terms;

    Prediction(List<Unfolded> carriers, double sampleRate, long terms) {
        this.carriers = List.copyOf(carriers);
        this.sampleRate = sampleRate;
        this.terms = terms;
    }

    /**
     * Returns the lines in rising frequency, folded at 0 Hz and at half the sample rate.
     *
     * @param floorDecibels lines further below the strongest than this, such as −80, are not listed
     */
    public List<Line> lines(double floorDecibels) {
        List<Meeting> meetings = meetings();
        double floor = Decibels.ratio(floorDecibels)
                * meetings.stream().mapToDouble(Meeting::amplitude).max().orElse(0);
        return meetings.stream()
                .filter(meeting -> meeting.amplitude() > 0 && meeting.amplitude() >= floor)
                .map(this::lineOf)
                .toList();
    }

    /** Returns the bandwidths of each carrier, but for one under feedback of 1 rad or more. */
    public List<Bandwidth> bandwidths() {
        return carriers.stream()
                .filter(each -> Bandwidth.isBounded(each.carrier()))
                .map(each -> Bandwidth.of(each.carrier(), each.terms()))
                .toList();
    }

    /**
     * Returns the most by which truncation changes any sample of the sum of all lines, in units of amplitude. Its square
     * bounds the power that was left out.
     */
    public double errorBound() {
        return carriers.stream().mapToDouble(Unfolded::error).sum();
    }

    /** Returns the work that it took, in the units of {@link Effort#maxTerms()}. */
    public long terms() {
        return terms;
    }

    private List<Meeting> meetings() {
        List<Landed> landed = new ArrayList<>();
        for (Unfolded each : carriers) {
            each.terms().forEach(term -> landed.add(fold(each.carrier().operator(), term)));
        }
        landed.sort(Comparator.comparingDouble(Landed::hz));
        List<Meeting> meetings = new ArrayList<>();
        int end = 0;
        while (end < landed.size()) {
            int start = end;
            double sine = 0;
            double cosine = 0;
            for (;
                    end < landed.size()
                            && landed.get(end).hz() - landed.get(start).hz() <= LineTable.SAME_HZ;
                    end++) {
                sine += landed.get(end).sine();
                cosine += landed.get(end).cosine();
            }
            meetings.add(new Meeting(landed.subList(start, end), sine, cosine));
        }
        return meetings;
    }

    private Landed fold(int carrier, Term term) {
        double hz = Math.IEEEremainder(term.hz(), sampleRate);
        // sin(−x) = −sin(x), while the cosine keeps its sign. At either end of the band no sample sees the sine.
        double sine = hz < 0 ? -term.re() : term.re();
        if (Math.abs(hz) < LineTable.SAME_HZ) {
            return new Landed(0, 0, term.im(), carrier, term);
        }
        if (sampleRate / 2 - Math.abs(hz) < LineTable.SAME_HZ) {
            return new Landed(sampleRate / 2, 0, term.im(), carrier, term);
        }
        return new Landed(Math.abs(hz), sine, term.im(), carrier, term);
    }

    private Line lineOf(Meeting meeting) {
        List<Line.Source> sources = meeting.terms().stream()
                .sorted(Comparator.comparingDouble(each -> -each.term().origin().size()))
                .limit(SOURCES_PER_LINE)
                .map(each -> new Line.Source(
                        each.carrier(),
                        each.term().origin().orders(),
                        each.term().hz(),
                        each.term().origin().size()))
                .toList();
        boolean alias = Math.abs(sources.get(0).unfoldedHz()) > sampleRate / 2 + LineTable.SAME_HZ;
        double phase = Math.atan2(meeting.cosine(), meeting.sine());
        return new Line(meeting.terms().get(0).hz(), meeting.amplitude(), phase, alias, sources);
    }
}
