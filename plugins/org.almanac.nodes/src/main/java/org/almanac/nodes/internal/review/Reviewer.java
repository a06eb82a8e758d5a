package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Point;
import org.almanac.nodes.internal.forecasts.Run;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.review.SeriesReview.Status;
import org.jspecify.annotations.Nullable;

/** Reviews any one series. Safe for concurrent use. */
final class Reviewer {
    static final String ABSENT = "It has no row among the actuals, which counts as zero.";

    private static final int LEAST_HISTORY = 24;
    private static final int MOST_HISTORY = 200;
    private static final int MOST_KEPT_POINTS = 50_000;

    private final ForecastTable forecasts;
    private final Optional<ForecastTable> newer;
    private final Actuals actuals;
    private final Scope scope;
    private final Origins origins;
    private final List<Roster.Entry> roster;
    /** A total takes as long as all its members, and is asked for twice, so some are kept. */
    private final Map<Integer, SeriesReview> keptTotals = new ConcurrentHashMap<>();

    private final AtomicInteger keptPoints = new AtomicInteger();
    private final double level;
    private final String bottomLevel;

    Reviewer(
            ForecastTable forecasts, Optional<ForecastTable> newer, Actuals actuals, Scope scope, Execution execution) {
        this.forecasts = forecasts;
        this.newer = newer;
        this.actuals = actuals;
        this.scope = scope;
        origins = Origins.of(forecasts, scope, execution);
        bottomLevel = Arrays.stream(forecasts.bottom())
                .mapToObj(forecasts.totals()::level)
                .findFirst()
                .orElse("");
        roster = Roster.of(forecasts, newer, actuals);
        level = forecasts.fields().widest().map(ForecastLayout.Interval::level).orElse(Double.NaN);
    }

    int count() {
        return roster.size();
    }

    long byteCount(int index) {
        Roster.Entry entry = roster.get(index);
        return (entry.earlier() < 0 ? 0 : forecasts.byteCount(entry.earlier()))
                + (entry.actual() < 0 ? 0 : actuals.raw().table().byteCount(entry.actual()));
    }

    /** Of the interval that is checked; NaN without one. */
    double level() {
        return level;
    }

    /** Empty for a series that has only a history: no forecast, and no sales in the periods under review. */
    Optional<SeriesReview> review(int index) {
        Optional<SeriesReview> review =
                Optional.ofNullable(keptTotals.remove(index)).or(() -> workOut(index));
        review.filter(own -> own.isTotal() && keptPoints.get() < MOST_KEPT_POINTS)
                .ifPresent(total -> {
                    keptPoints.addAndGet(
                            total.timeline().size() + total.scored().size());
                    keptTotals.put(index, total);
                });
        return review;
    }

    private Optional<SeriesReview> workOut(int index) {
        Roster.Entry entry = roster.get(index);
        List<Run> all = entry.earlier() < 0 ? List.of() : forecasts.runs(entry.earlier());
        List<Run> runs = all.stream().filter(origins::isEarlier).toList();
        Optional<Run> later = newer.isPresent()
                ? last(entry.later() < 0 ? List.of() : newer.get().runs(entry.later()))
                : last(all).filter(run -> !origins.isEarlier(run));
        List<Period> timeline = timeline(runs, later);
        if (entry.earlier() >= 0 && forecasts.totals().isTotal(entry.earlier())) {
            return runs.isEmpty() ? Optional.empty() : Optional.of(ofTotal(entry, runs, later, timeline));
        }
        double[] values = actuals.values(entry.actual(), timeline, scope.rule());
        Arrays.setAll(values, i -> scope.isComplete(timeline.get(i)) ? values[i] : Double.NaN);
        return runs.isEmpty()
                ? ofNew(entry, later, timeline, values)
                : Optional.of(scored(entry, runs, later, timeline, values, ""));
    }

    private static Optional<Run> last(List<Run> runs) {
        return runs.isEmpty() ? Optional.empty() : Optional.of(runs.get(runs.size() - 1));
    }

    private List<Period> timeline(List<Run> runs, Optional<Run> later) {
        NavigableSet<Period> periods = new TreeSet<>(runs.isEmpty() ? origins.reviewed() : Set.of());
        Stream.concat(runs.stream(), later.stream())
                .forEach(run -> run.points().forEach(point -> periods.add(point.period())));
        int history = Math.min(MOST_HISTORY, Math.max(LEAST_HISTORY, 2 * periods.size()));
        long first = actuals.windows().position(actuals.raw().table().first());
        Optional<Period> earlier =
                periods.isEmpty() ? Optional.empty() : forecasts.grid().before(periods.first());
        for (int i = 0; i < history && earlier.isPresent() && actuals.windows().to(earlier.get()) > first; i++) {
            periods.add(earlier.get());
            earlier = forecasts.grid().before(earlier.get());
        }
        return List.copyOf(periods);
    }

    private Optional<SeriesReview> ofNew(
            Roster.Entry entry, Optional<Run> later, List<Period> timeline, double[] values) {
        double sold = origins.reviewed().stream()
                .mapToDouble(period -> values[Collections.binarySearch(timeline, period)])
                .filter(Double::isFinite)
                .sum();
        if (sold == 0 && later.isEmpty()) {
            return Optional.empty();
        }
        String message = "It had no earlier forecast"
                + (sold == 0 ? "." : ", and its actuals come to " + Words.number(sold) + ".");
        List<Point> points = later.map(Run::points).orElse(List.of());
        Optional<Revision> revision = later.map(run -> Revision.ofNew(points.stream()
                .filter(point -> point.period().compareTo(origins.end()) <= 0)
                .mapToDouble(Point::forecast)
                .sum()));
        return Optional.of(new SeriesReview(
                entry.key(),
                level(entry),
                Status.NEW,
                message,
                timeline,
                values,
                List.of(),
                points,
                List.of(),
                new Tally(level),
                revision,
                false,
                sold));
    }

    private String level(Roster.Entry entry) {
        return entry.earlier() < 0 ? bottomLevel : forecasts.totals().level(entry.earlier());
    }

    private SeriesReview scored(
            Roster.Entry entry,
            List<Run> runs,
            Optional<Run> later,
            List<Period> timeline,
            double[] values,
            String note) {
        NavigableMap<Period, Point> newest = Run.newest(runs);
        List<Scored> scored = new ArrayList<>();
        Tally tally = new Tally(level);
        for (Run run : runs) {
            for (Point point : run.points()) {
                double actual = values[Collections.binarySearch(timeline, point.period())];
                if (Double.isFinite(actual - point.forecast())) {
                    boolean latest =
                            Objects.requireNonNull(newest.get(point.period())).position() == point.position();
                    scored.add(new Scored(
                            point, actual, latest, latest && origins.reviewed().contains(point.period())));
                }
            }
        }
        scored.stream().filter(Scored::reviewed).forEach(tally::add);
        Run earlier = runs.get(runs.size() - 1);
        Optional<Revision> revision = later.isPresent()
                ? Revision.between(
                        earlier,
                        later.get(),
                        scored,
                        scope.incomplete().descendingSet().stream().findFirst())
                : gone(entry, earlier);
        boolean isTotal = forecasts.totals().isTotal(entry.earlier());
        String message = isTotal && !note.isEmpty() ? note : message(entry, earlier, tally, isTotal);
        return new SeriesReview(
                entry.key(),
                level(entry),
                tally.count() > 0 ? Status.SCORED : Status.NO_ACTUALS,
                message,
                timeline,
                values,
                List.copyOf(newest.values()),
                later.map(Run::points).orElse(List.of()),
                scored,
                tally,
                revision,
                isTotal,
                0);
    }

    private Optional<Revision> gone(Roster.Entry entry, Run earlier) {
        List<Point> ahead = earlier.points().stream()
                .filter(point -> scope.scored().isEmpty()
                        || point.period().compareTo(scope.scored().last()) > 0)
                .toList();
        boolean compared =
                (newer.isPresent() || origins.holdsNew()) && !forecasts.totals().isTotal(entry.earlier());
        return compared && !ahead.isEmpty()
                ? Optional.of(Revision.ofGone(
                        ahead.stream().mapToDouble(Point::forecast).sum()))
                : Optional.empty();
    }

    private String message(Roster.Entry entry, Run earlier, Tally tally, boolean isTotal) {
        boolean absent = entry.actual() < 0 && !isTotal;
        if (tally.count() > 0) {
            return absent ? ABSENT : tally.actual() == 0 && tally.forecast() > 0 ? "Nothing was sold." : "";
        }
        if (earlier.points().stream().noneMatch(point -> origins.reviewed().contains(point.period()))) {
            return "The actuals cover none of its periods in full.";
        }
        return absent ? "It has no row among the actuals." : "It has no actual value in these periods.";
    }

    /** A total is compared with its members' actuals. Members that have none are taken out of its forecast too. */
    private SeriesReview ofTotal(Roster.Entry entry, List<Run> runs, Optional<Run> later, List<Period> timeline) {
        double[] sums = Sequences.constant(timeline.size(), Double.NaN);
        Map<Period, double[]> unscored = new HashMap<>();
        int partial = 0;
        String mover = "";
        double moved = 0;
        for (int member : forecasts.totals().members(entry.earlier())) {
            Cancellation.check();
            Optional<SeriesReview> found = workOut(member).filter(own -> own.status() != Status.NEW);
            if (found.isEmpty()) {
                continue;
            }
            SeriesReview own = found.get();
            for (int i = 0; i < own.timeline().size(); i++) {
                int place = Collections.binarySearch(timeline, own.timeline().get(i));
                if (place >= 0 && !Double.isNaN(own.actuals()[i])) {
                    sums[place] = own.actuals()[i] + (Double.isNaN(sums[place]) ? 0 : sums[place]);
                }
            }
            List<Point> missing = own.earlier().stream()
                    .filter(point ->
                            scope.scored().contains(point.period()) && Double.isNaN(own.actual(point.period())))
                    .toList();
            partial += missing.stream().anyMatch(point -> origins.reviewed().contains(point.period())) ? 1 : 0;
            for (Point point : missing) {
                double[] taken = unscored.computeIfAbsent(point.period(), unseen -> new double[2]);
                taken[0] += point.forecast();
                taken[1] += point.statistical();
            }
            double change = own.revision().map(Revision::change).orElse(0.0);
            mover = Math.abs(change) > Math.abs(moved) ? own.label() : mover;
            moved = Math.abs(change) > Math.abs(moved) ? change : moved;
        }
        List<Run> reduced = runs.stream()
                .map(run -> new Run(
                        run.model(),
                        run.points().stream()
                                .map(point -> without(point, unscored.get(point.period())))
                                .toList()))
                .toList();
        SeriesReview total = scored(
                entry,
                reduced,
                later,
                timeline,
                sums,
                partial == 0 ? "" : "Without " + Words.count(partial, "member") + " whose actuals are not known.");
        String why = mover.isEmpty()
                ? "The series that it had before are unchanged."
                : "The largest change within it is that of " + mover + " (" + Words.signed(moved) + ").";
        return total.withRevision(total.revision().map(revision -> revision.because(Revision.Cause.MEMBERS, why)));
    }

    private static Point without(Point point, double @Nullable [] taken) {
        return taken == null
                ? point
                : new Point(
                        point.period(),
                        point.step(),
                        point.forecast() - taken[0],
                        point.statistical() - taken[1],
                        point.lower() - taken[0],
                        point.upper() - taken[0],
                        point.reason(),
                        point.row(),
                        point.position());
    }
}
