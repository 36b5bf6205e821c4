package io.sideband.match.search;

import io.sideband.match.hearing.Detail;
import io.sideband.match.hearing.Ear;
import io.sideband.match.lanes.WarmUp;
import io.sideband.match.note.Note;
import io.sideband.match.sketch.Motion;
import io.sideband.match.sketch.Panel;
import io.sideband.match.sketch.Sketch;
import io.sideband.patch.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One search. Many lines of descent start; round by round fewer go on, and are heard more closely. */
public final class Race {
    /** Is told of every round, on the thread that runs the race. */
    public interface Watcher {
        /** Takes the part of the budget that is spent and the nearest sketch, and returns whether to go on. */
        boolean goesOn(double share, Sketch nearest);
    }

    private static final int TRIALS_A_ROUND = 6000;
    private static final int STARTS_A_ROUND = 12;

    /** The shares of the budget up to which starts are built up unit by unit, and then found from one cycle. */
    private static final double GROWN_STARTS_END = 0.04;

    private static final double CYCLE_STARTS_END = 0.2;

    /** So many of the given patches are heard again in each closer detail, so that none gets worse by refining. */
    private static final int KEPT_STARTS = 4;

    private static final double NO_RIVAL = Double.POSITIVE_INFINITY;

    /** A line may wander from the best that it has found. */
    private record Line(Scored present, Scored best) {
        Line(Scored start) {
            this(start, start);
        }

        Sketch sketch() {
            return best.sketch();
        }
    }

    private final Note note;
    private final Budget budget;
    private final Watcher watcher;
    private final Crew crew;
    private final long began = System.nanoTime();

    /** The nearest first. */
    private List<Line> lines = List.of();

    private boolean isStopped;

    private Race(Note note, Budget budget, Watcher watcher, Crew crew) {
        this.note = note;
        this.budget = budget;
        this.watcher = watcher;
        this.crew = crew;
    }

    /** Returns a few sketches whose values the panel has. The given patches are among the starts. */
    public static List<Sketch> run(
            Note note, List<Patch> given, Budget budget, long seed, int threads, Watcher watcher) {
        long asked = System.nanoTime();
        List<Sketch> starts = sketches(given.stream().map(patch -> Panel.sketchOf(patch, note.vibrato())));
        List<Sketch> kept = sketches(given.stream()
                .limit(KEPT_STARTS)
                .map(patch -> Panel.sketchOf(patch, Motion.of(patch, note.stroke()))));
        WarmUp.await();
        try (Crew crew = new Crew(threads, seed, Detail.coarse(note))) {
            // The stages share what is left, or the first would get nothing.
            Budget left = budget.less((System.nanoTime() - asked) * 1e-9);
            return new Race(note, left, watcher, crew).run(starts, kept);
        }
    }

    private List<Sketch> run(List<Sketch> starts, List<Sketch> kept) {
        start(starts);
        race(Stage.COARSE);
        listenIn(Detail.medium(note), kept, Stage.MEDIUM);
        race(Stage.MEDIUM);
        listenIn(Detail.fine(note), kept, Stage.FINE);
        List<Line> finalists = lines;
        race(Stage.FINE);
        List<Line> all = Stream.concat(lines.stream(), finalists.stream().skip(lines.size()))
                .toList();
        keep(crew.run(
                all.size(),
                (i, ear, random) -> new Line(new Fitter(ear).round(all.get(i).sketch(), random))));
        while (goesOn(1)) {
            polish();
        }
        List<Line> polished = lines;
        List<Sketch> tidy = crew.run(
                polished.size(),
                (i, ear, random) -> Tidier.tidy(ear, polished.get(i).sketch()));
        crew.listenIn(Detail.coarse(note.darkened()));
        return crew.run(tidy.size(), (i, ear, random) -> Dynamics.added(tidy.get(i), ear, random));
    }

    private static List<Sketch> sketches(Stream<Sketch> some) {
        return some.filter(sketch -> sketch.used() != 0).map(Sketch::normalised).toList();
    }

    private void start(List<Sketch> given) {
        List<Scored> known = heard(given);
        do {
            int taken = lines.size() / 2;
            add(crew.run(
                    STARTS_A_ROUND,
                    (i, ear, random) -> new Line(
                            i % 2 == 0 && taken + i / 2 < known.size() / 2
                                    ? new Fitter(ear)
                                            .fit(known.get(taken + i / 2).sketch(), 10, NO_RIVAL)
                                    : new Explorer(note, ear, random).start(note.vibrato()))));
        } while (goesOn(GROWN_STARTS_END));
        while (note.isHarmonic() && goesOn(CYCLE_STARTS_END)) {
            List<Line> ahead = lines.subList(0, STARTS_A_ROUND);
            add(crew.run(
                    ahead.size(),
                    (i, ear, random) -> new Line(CycleStart.like(ahead.get(i).sketch(), note, ear, random))));
        }
    }

    /** Fits the best lines anew in closer detail, and lets the nearest of the kept sketches join them as it is. */
    private void listenIn(Detail detail, List<Sketch> kept, Stage next) {
        crew.listenIn(detail);
        boolean hasTime = !isStopped && share() < 1;
        List<Line> from =
                lines.subList(0, Math.min(lines.size(), hasTime ? next.firstLines() : Stage.FINE.firstLines()));
        keep(crew.run(
                from.size(),
                (i, ear, random) -> new Line(new Fitter(ear).fit(from.get(i).sketch(), hasTime ? 3 : 1, NO_RIVAL))));
        add(heard(kept).stream().limit(1).map(Line::new).toList());
        lines = lines.subList(0, from.size());
    }

    private List<Scored> heard(List<Sketch> sketches) {
        return crew
                .run(sketches.size(), (i, ear, random) -> new Scored(sketches.get(i), ear.distance(sketches.get(i))))
                .stream()
                .sorted(Comparator.comparingDouble(Scored::distance))
                .toList();
    }

    private void race(Stage stage) {
        double from = share();
        int first = Math.min(lines.size(), stage.firstLines());
        while (goesOn(stage.end())) {
            double along = (share() - from) / (stage.end() - from);
            List<Line> running = lines.subList(0, Math.min(lines.size(), stage.lines(first, along)));
            List<Sketch> donors = running.stream().map(Line::sketch).toList();
            keep(crew.run(running.size(), (i, ear, random) -> {
                Explorer explorer = new Explorer(note, ear, random);
                Line line = running.get(i);
                while (hasWork(ear, running.size())) {
                    double rival = line.present.distance() * (1 + stage.slack(along, random));
                    Scored moved = explorer.move(stage.move(random), line.present.sketch(), rival, donors);
                    line = new Line(moved.distance() < rival ? moved : line.present, line.best.orNearer(moved));
                }
                return line;
            }));
        }
    }

    private void polish() {
        Scored from = lines.get(0).best;
        List<Scored> tried = crew.run(2, (i, ear, random) -> {
            Polisher polisher = new Polisher(note, ear, random);
            Scored polished = from;
            while (hasWork(ear, 4)) {
                polished = polisher.polish(polished);
            }
            return polished;
        });
        List<Line> all = new ArrayList<>(lines);
        all.set(0, new Line(tried.get(0).orNearer(tried.get(1))));
        keep(all);
    }

    private void add(List<Line> more) {
        keep(Stream.concat(lines.stream(), more.stream()).toList());
    }

    private void keep(List<Line> some) {
        lines = some.stream()
                .sorted(Comparator.comparingDouble(line -> line.best.distance()))
                .toList();
    }

    private boolean goesOn(double end) {
        isStopped = isStopped || !watcher.goesOn(share(), lines.get(0).sketch());
        return !isStopped && share() < end;
    }

    /** Returns whether one of so many tasks has yet to do its part of a round. */
    private boolean hasWork(Ear ear, int tasks) {
        return ear.trials() <= TRIALS_A_ROUND / tasks && seconds() < budget.seconds();
    }

    private double share() {
        return budget.share(seconds(), crew.trials());
    }

    private double seconds() {
        return (System.nanoTime() - began) * 1e-9;
    }
}
