package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.prepare.builder.Wording.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.almanac.core.DataException;
import org.almanac.core.gaps.GapFilling;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.prepare.builder.Built.Concern;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.time.Timetable;

/** Builds one series: trims, aggregates, screens and fills it, and notes each step. */
final class Assembly {
    /** What all series of a table share, with its first and last time that has a value. */
    record Context(
            BuilderSettings settings,
            SeriesLayout layout,
            Periods periods,
            RegressorPoints regressors,
            Moment first,
            Moment last) {}

    private static final int SHORTEST_SUSPECT_GAP = 50;
    private static final int SHORTEST_SPARSE_SERIES = 10;

    private final Context context;
    private final GridSettings grid;
    private final Periods periods;
    private final Treatment treatment;
    private final List<String> notes = new ArrayList<>();
    private final Set<Concern> concerns = EnumSet.noneOf(Concern.class);

    private Assembly(Context context, Treatment treatment) {
        this.treatment = treatment;
        this.context = context;
        this.grid = context.settings().grid();
        this.periods = context.periods();
    }

    /** @param rows the value column, then the regressors */
    static Built build(Context context, Treatment treatment, Observations rows) {
        return new Assembly(context, treatment).build(rows);
    }

    private Built build(Observations given) {
        Observations all = finite(given);
        Observations rows = withoutIncomplete(trimmed(all));
        List<Moment> times = rows.times();
        TimeAxis full = periods.axis(times);
        TimeAxis axis = context.settings().dropsClosedTimes() ? periods.open(full, times) : full;
        noteCalendar(axis);
        long tableEnd = periods.point(axis, context.last()) - (dropsEdge(context.last(), 1) ? 1 : 0);
        long ownEnd = periods.point(axis, times.get(times.size() - 1));
        int ownLength = rows.checkedLength(1 + ownEnd, axis);
        int[] points = points(times, axis, ownLength);
        BitSet present = new BitSet();
        Arrays.stream(points).forEach(present::set);
        double[] own = Points.aggregate(rows.columns().get(0), points, ownLength, treatment.aggregation());
        boolean zeros = treatment.zeros() == Treatment.Zeros.EVERYWHERE
                || (treatment.zeros() == Treatment.Zeros.IN_SPARSE_SERIES && AbsentRows.meanZero(own, present));
        boolean endsWithValue =
                !Double.isNaN(given.columns().get(0)[given.times().size() - 1]);
        boolean extend = context.settings().gaps().extend()
                || (zeros && endsWithValue && periods.frequency().scale() != Frequency.Scale.INDEX);
        int length = extend ? rows.checkedLength(1 + Math.max(ownEnd, tableEnd), axis) : ownLength;
        double[] values = Arrays.copyOf(own, length);
        Arrays.fill(values, ownLength, length, treatment.aggregation().ofNothing());
        TimeAxis labels = periods.labels(axis, times);
        RegressorPoints regressors = context.regressors();
        TimeSeries observed = TimeSeries.of(values)
                .withPeriods(axis.frequency().periodsOr(context.layout().periods()))
                .withRegressors(regressors.filled(regressors.aggregated(rows, points, length), notes::add));
        Optional<String> screenedOut = screen(observed, tableEnd, labels);
        if (screenedOut.isPresent()) {
            return new Built(
                    labels, observed, observed.values(), times.size(), notes, Set.of(Concern.SCREENED), screenedOut);
        }
        noteLongGap(points, labels);
        if (length > ownEnd + 1) {
            notes.add("Continued by " + count(length - ownEnd - 1, "point") + " to the table's last time.");
        }
        double[] filled = zeros ? zeroAbsent(observed, present) : fill(observed);
        List<Row> future = FutureRows.of(
                all,
                time -> axis.contains(full.moment(periods.point(full, time))) ? periods.point(axis, time) - length : -1,
                labels.shift(length),
                regressors);
        if (!future.isEmpty()) {
            notes.add("The regressors are known for " + count(future.size(), "future point") + ".");
        }
        return new Built(labels, observed, filled, times.size(), notes, concerns, screenedOut, future);
    }

    private void noteCalendar(TimeAxis axis) {
        Timetable timetable = axis.frequency().timetable();
        if (axis.frequency().is(Timetable.Kind.OPENING_TIMES)) {
            notes.add("Times that never have a row count as closed, so the series is " + axis.describe() + ".");
        } else if (timetable != null && timetable.lacksLongYears()) {
            notes.add("No year in the data has 53 weeks, so all are continued with 52. If one is due, choose the"
                    + " fiscal \"Frequency\".");
        }
    }

    private Observations finite(Observations rows) {
        List<double[]> columns = new ArrayList<>();
        long infinite = 0;
        for (double[] column : rows.columns()) {
            double[] finite = column.clone();
            for (int row = 0; row < finite.length; row++) {
                if (Double.isInfinite(finite[row])) {
                    finite[row] = Double.NaN;
                    infinite++;
                }
            }
            columns.add(finite);
        }
        if (infinite > 0) {
            concern(Concern.INFINITE, "Treated " + count(infinite, "infinite value") + " as missing.");
        }
        return new Observations(rows.times(), columns);
    }

    private Observations trimmed(Observations rows) {
        double[] values = rows.columns().get(0);
        int from = Sequences.firstObserved(values);
        int kept = Sequences.trim(values).length;
        if (kept == 0) {
            throw new DataException("The series has no values. Check the value column.");
        }
        if (kept < values.length) {
            notes.add("Left out " + count(values.length - kept, "row") + " with no value at the start or the end.");
        }
        return rows.slice(from, from + kept);
    }

    private boolean dropsEdge(Moment edge, int direction) {
        return grid.dropIncomplete() && periods.cutsPeriod(edge, direction);
    }

    private Observations withoutIncomplete(Observations rows) {
        int from = inIncompletePeriod(rows.times(), context.first(), -1);
        int to = rows.times().size() - inIncompletePeriod(rows.times(), context.last(), 1);
        if (!grid.dropIncomplete()) {
            return rows;
        } else if (from >= to) {
            throw new DataException(
                    "The series has no complete period. Choose a higher frequency, or keep incomplete" + " periods.");
        }
        return rows.slice(from, to);
    }

    /** How many rows share a period with the table's first or last time, where the table covers it only in part. */
    private int inIncompletePeriod(List<Moment> times, Moment edge, int direction) {
        if (!periods.cutsPeriod(edge, direction)) {
            return 0;
        }
        TimeAxis axis = periods.axis(List.of(edge));
        int rows = (int)
                times.stream().filter(time -> periods.point(axis, time) == 0).count();
        String period = "the incomplete period that starts " + axis.label(0);
        if (rows > 0 && grid.dropIncomplete()) {
            notes.add("Left out " + period + ".");
        } else if (rows > 0
                && (treatment.aggregation() == Aggregation.SUM || treatment.aggregation() == Aggregation.COUNT)) {
            concern(
                    Concern.INCOMPLETE,
                    "The " + treatment.aggregation().word() + " is too low in " + period
                            + "; \"Leave out incomplete periods\" drops it"
                            + (grid.frequency() == GridSettings.Unit.DETECT
                                    ? ", once you choose the \"Frequency\"."
                                    : "."));
        }
        return rows;
    }

    private int[] points(List<Moment> times, TimeAxis axis, int length) {
        int[] points = new int[times.size()];
        int distinct = 0;
        int moved = 0;
        for (int row = 0; row < points.length; row++) {
            // The clock goes back when summer time ends; the points must not.
            int earliest = row == 0 ? 0 : points[row - 1];
            points[row] = (int) Math.min(length - 1, Math.max(earliest, periods.point(axis, times.get(row))));
            distinct += row == 0 || points[row] > earliest ? 1 : 0;
            moved += periods.calendar() || axis.contains(times.get(row)) ? 0 : 1;
        }
        if (moved > 0) {
            concern(Concern.MOVED, "Moved " + count(moved, "row") + " to the nearest point of the grid.");
        }
        String merged = count(points.length, "row") + " into " + count(distinct, "point") + " by their "
                + treatment.aggregation().word() + ".";
        boolean merges = distinct < points.length;
        if (merges && treatment.doubtful() && !periods.calendar()) {
            concern(Concern.MERGED, "Some times occur more than once: merged " + merged);
        } else if (merges || periods.calendar()) {
            notes.add((periods.calendar() ? "Aggregated " : "Merged ") + merged);
            if (merges && treatment.doubtful()) {
                concerns.add(Concern.AVERAGED);
            } else if (merges && treatment.automatic() && treatment.aggregation() == Aggregation.SUM) {
                concerns.add(Concern.SUMMED);
            }
        }
        return points;
    }

    private Optional<String> screen(TimeSeries series, long tableEnd, TimeAxis axis) {
        BuilderSettings.Screening limits = context.settings().screening();
        int values = series.observedCount();
        int gaps = series.length() - values;
        int active = series.length() - 1;
        while (active >= 0 && !(Math.abs(series.value(active)) > 0)) {
            active--;
        }
        if (values < limits.minValues()) {
            return Optional.of(
                    "Too short: it has " + count(values, "value") + ", and " + limits.minValues() + " are required.");
        } else if (100.0 * gaps > limits.maxGapPercent() * series.length()) {
            return Optional.of("Too gappy: " + gaps + " of its " + series.length() + " points are missing.");
        } else if (limits.discontinuedAfter().isPresent()
                && (active < 0
                        || tableEnd - active >= limits.discontinuedAfter().getAsInt())) {
            return Optional.of(
                    active < 0
                            ? "Discontinued: it has nothing but zeros."
                            : "Discontinued: its last value other than zero is at " + axis.label(active) + ", "
                                    + count(tableEnd - active, "point") + " before the table's end.");
        }
        return Optional.empty();
    }

    private void noteLongGap(int[] points, TimeAxis axis) {
        for (int row = 1; row < points.length; row++) {
            int gap = points[row] - points[row - 1] - 1;
            if (gap >= SHORTEST_SUSPECT_GAP && 2L * gap > points[points.length - 1]) {
                concern(
                        Concern.LONG_GAP,
                        "Nothing lies between " + axis.label(points[row - 1]) + " and " + axis.label(points[row])
                                + "; check those times.");
            }
        }
    }

    /** An empty cell says that the value is not known, so it stays a gap. */
    private double[] zeroAbsent(TimeSeries series, BitSet present) {
        double[] values = series.values();
        int absent = values.length - present.cardinality();
        Arrays.setAll(values, t -> present.get(t) ? values[t] : 0);
        if (absent > 0) {
            concern(Concern.ZEROS, "Filled " + count(absent, "point") + " without a row with zero.");
        }
        int empty = values.length - series.observedCount() - absent;
        if (empty > 0) {
            notes.add("Left " + count(empty, "gap") + " missing.");
        }
        return values;
    }

    private double[] fill(TimeSeries series) {
        GapFilling filling = context.settings().gaps().filling();
        if (series.length() >= SHORTEST_SPARSE_SERIES
                && 2 * series.observedCount() < series.length()
                && filling.method() != GapFilling.Method.ZERO
                && !concerns.contains(Concern.LONG_GAP)) {
            concerns.add(Concern.SPARSE);
        }
        if (series.hasGaps()) {
            String gaps = count(series.length() - series.observedCount(), "gap");
            notes.add(
                    switch (filling.method()) {
                        case NONE, AUTOMATIC -> "Left " + gaps + " missing.";
                        case ZERO -> "Filled " + gaps + " with zero.";
                        case LAST_VALUE -> "Filled " + gaps + " with the last value.";
                        case LINEAR -> "Filled " + gaps + " along straight lines.";
                        case SEASONAL ->
                            "Filled " + gaps
                                    + (GapFilling.hasSeason(series)
                                            ? " along the season."
                                            : " along straight lines, as a season needs a period and more than two cycles.");
                        case NEIGHBOURS ->
                            "Filled " + gaps + " with the mean of up to " + count(filling.neighbours(), "value")
                                    + " on each side.";
                    });
        }
        return filling.fill(series);
    }

    private void concern(Concern concern, String note) {
        concerns.add(concern);
        notes.add(note);
    }
}
