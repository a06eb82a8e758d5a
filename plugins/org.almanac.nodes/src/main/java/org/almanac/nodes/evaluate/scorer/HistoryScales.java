package org.almanac.nodes.evaluate.scorer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.evaluate.ErrorScale;
import org.almanac.core.evaluate.ErrorScale.Divisors;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.evaluate.scoring.ForecastPoint;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/** The divisors of MASE and RMSSE, from the values before each forecast's origin. */
record HistoryScales(Optional<SeriesTable> history, ForecastLayout layout, OptionalInt lag) {
    /** Without a history table the actual values serve, as far as they reach back. */
    static HistoryScales read(
            Optional<Table> history,
            Optional<Table> actuals,
            ForecastLayout layout,
            OptionalInt lag,
            Execution execution) {
        Function<Table, SeriesTable> reader =
                table -> SeriesTable.read(table, layout.seriesIn(table.spec()), execution);
        // Actual values need not be regular. Then they give no scale, which the count of unscaled points shows.
        return new HistoryScales(
                history.map(reader)
                        .or(() -> actuals.flatMap(
                                table -> Outcome.of(() -> reader.apply(table)).value())),
                layout,
                lag);
    }

    /** @param period the season, or 1 */
    private record Past(TimeAxis axis, double[] values, int period) {}

    Function<ForecastPoint, Divisors> of(Totals totals, int index, Map<String, List<ForecastPoint>> byModel) {
        Optional<Past> past = history.filter(table -> layout.time().isPresent())
                .flatMap(table -> past(table, totals.key(index))
                        .or(() -> totals.isTotal(index) ? sum(table, totals, index) : Optional.empty()));
        if (past.isEmpty()) {
            return point -> Divisors.UNKNOWN;
        }
        TimeAxis axis = past.get().axis();
        ErrorScale scale =
                new ErrorScale(past.get().values(), lag.orElse(past.get().period()));
        List<Object> times = byModel.values().stream()
                .flatMap(List::stream)
                .map(ForecastPoint::time)
                .sorted(Comparator.comparingLong(ForecastPoint::order))
                .toList();
        int shared = layout.isInSample() ? known(axis, times.get(times.size() - 1), 0) : known(axis, times.get(0), 1);
        return point -> {
            Object origin = point.origin();
            if (origin != null) {
                return scale.upTo(known(axis, origin, 0));
            }
            return scale.upTo(point.step() == ForecastPoint.NO_STEP ? shared : known(axis, point.time(), point.step()));
        };
    }

    private static Optional<Past> past(SeriesTable table, Row key) {
        try {
            return table.find(key).stream()
                    .mapToObj(table::get)
                    .map(series -> new Past(
                            series.axis(), series.actuals(), series.series().wholePeriod()))
                    .findFirst();
        } catch (DataException e) {
            throw new DataException("Its history cannot be used. " + e.getMessage(), e);
        }
    }

    /** What the members have, on the axis of the one that starts first. */
    private static Optional<Past> sum(SeriesTable table, Totals totals, int total) {
        Map<Moment, Double> sums = new HashMap<>();
        Past first = null;
        for (int member : totals.members(total)) {
            Cancellation.check();
            Past own = past(table, totals.key(member)).orElse(null);
            if (own == null) {
                continue;
            }
            first = first == null
                            || own.axis().moment(0).instant()
                                    < first.axis().moment(0).instant()
                    ? own
                    : first;
            for (int t = 0; t < own.values().length; t++) {
                if (!Double.isNaN(own.values()[t])) {
                    sums.merge(own.axis().moment(t), own.values()[t], Double::sum);
                }
            }
        }
        return Optional.ofNullable(first).map(earliest -> {
            TimeAxis axis = earliest.axis();
            double[] values = new double
                    [(int) sums.keySet().stream().mapToLong(axis::nearest).max().orElse(-1) + 1];
            Arrays.setAll(values, t -> sums.getOrDefault(axis.moment(t), Double.NaN));
            return new Past(axis, values, earliest.period());
        });
    }

    /** How many points of the history were known so many steps before a time. */
    private static int known(TimeAxis axis, Object time, int stepsBefore) {
        return axis.indexOf(time).orElse(-1) + 1 - stepsBefore;
    }
}
