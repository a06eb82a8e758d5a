package org.almanac.nodes.internal.forecasts;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;

/** The forecasts of a table by series, kept off the heap, with their periods and totals. Safe for concurrent reading. */
public final class ForecastTable {
    private final ForecastFields fields;
    private final Runs reader;
    private final RowGroups groups;
    private final PeriodGrid grid;
    private final boolean gridIsGuessed;
    private final NavigableSet<Period> periods = new TreeSet<>();
    private final Totals totals;
    private boolean stacked;
    private boolean whole = true;

    /** @param likely the frequency of a related table, for forecasts of a single time */
    public ForecastTable(Table table, ForecastFields fields, Optional<Frequency> likely, Execution execution) {
        this.fields = fields;
        reader = new Runs(new WatchedTable(table, execution), fields);
        groups = RowGroups.read(table, fields.keyPositions(), execution);
        GridSurvey survey = new GridSurvey(fields.time(), reader.spelling());
        grid = survey.grid(surveyTimes(survey, execution), likely);
        gridIsGuessed = survey.isGuessed();
        totals = new TotalRows(fields, groups).find(surveyRuns(execution), execution);
    }

    /** Gives the latest time. */
    private Moment surveyTimes(GridSurvey survey, Execution execution) {
        NavigableSet<Moment> latest = new TreeSet<>(Comparator.comparingLong(Moment::instant));
        Set<String> models = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int series = 0; series < count(); series++) {
            execution.checkCancelled();
            NavigableSet<Moment> times = new TreeSet<>(latest.comparator());
            Moment previous = null;
            int previousStep = 0;
            for (Row row : rows(series)) {
                Moment time = reader.time(row);
                if (time != null) {
                    models.add(reader.model(row));
                    times.add(time);
                    Optional.ofNullable(reader.origin(row))
                            .filter(origin -> reader.step(row) <= 1 && origin.instant() < time.instant())
                            .ifPresent(times::add);
                    if (previous != null
                            && previousStep > 0
                            && reader.step(row) == previousStep + 1
                            && time.clock() > previous.clock()) {
                        survey.addStep(previous, time);
                    }
                }
                previous = time;
                previousStep = reader.step(row);
            }
            if (!times.isEmpty()) {
                survey.addTimes(List.copyOf(times));
                latest.add(times.last());
            }
        }
        if (latest.isEmpty()) {
            throw new DataException(
                    "The table of forecasts has no rows with a forecast. Look at the status output of the node before.");
        }
        String chosen = fields.source().model().strip();
        if (!chosen.isEmpty() && !models.contains(chosen)) {
            throw new DataException("No model is named \"" + chosen + "\". Leave \"Model\" empty, or set it to one of: "
                    + String.join(", ", models) + ".");
        }
        return latest.last();
    }

    /** Gives the sum of each series' latest forecasts. */
    private double[] surveyRuns(Execution execution) {
        double[] sums = new double[count()];
        Set<String> taken = new TreeSet<>();
        int repeats = 0;
        for (int series = 0; series < count(); series++) {
            execution.checkCancelled();
            Runs.Sorted sorted = reader.sort(rows(series), grid);
            stacked |= sorted.runs().size() > 1;
            repeats += sorted.repeats();
            for (Run run : sorted.runs()) {
                sums[series] = 0;
                for (Point point : run.points()) {
                    periods.add(point.period());
                    sums[series] += point.forecast();
                    whole &= point.forecast() == Math.rint(point.forecast());
                }
                if (sorted.severalModels()) {
                    taken.add(run.model());
                }
            }
        }
        if (!taken.isEmpty()) {
            execution.warn("Several models forecast the same periods, and the first was taken: "
                    + String.join(", ", taken) + ". Set \"Model\" to take another.");
        }
        if (repeats > 0) {
            execution.warn(
                    "The table has two different forecasts from the same origin for " + Words.count(repeats, "period")
                            + ". The lower row was taken. If they belong to different series, choose the \"Key columns\".");
        }
        return sums;
    }

    public ForecastFields fields() {
        return fields;
    }

    public PeriodGrid grid() {
        return grid;
    }

    /** Whether nothing showed how long a period is, as the forecasts have a single date. */
    public boolean gridIsGuessed() {
        return gridIsGuessed;
    }

    /** All that have a forecast; never none. */
    public NavigableSet<Period> periods() {
        return Collections.unmodifiableNavigableSet(periods);
    }

    /** Numbered as the series of this table are. */
    public Totals totals() {
        return totals;
    }

    /** Whether a series has forecasts from several origins. */
    public boolean isStacked() {
        return stacked;
    }

    public boolean hasWholeNumbers() {
        return whole;
    }

    public int count() {
        return groups.count();
    }

    /** The series that are no totals. */
    public int[] bottom() {
        return IntStream.range(0, count())
                .filter(series -> !totals.isTotal(series))
                .toArray();
    }

    public Row key(int series) {
        return groups.key(series);
    }

    public String label(int series) {
        return SeriesTable.label(key(series), "Forecast");
    }

    public long byteCount(int series) {
        return groups.byteCount(series);
    }

    /** In the order of the table. */
    public List<Row> rows(int series) {
        return groups.rows(series);
    }

    /** Oldest first; none if no row of the series holds a forecast. */
    public List<Run> runs(int series) {
        return reader.sort(rows(series), grid).runs();
    }

    /** The points of the newest run. */
    public List<Point> latest(int series) {
        List<Run> runs = runs(series);
        return runs.isEmpty() ? List.of() : runs.get(runs.size() - 1).points();
    }
}
