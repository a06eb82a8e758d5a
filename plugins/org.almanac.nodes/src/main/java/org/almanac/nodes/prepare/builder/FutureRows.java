package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.almanac.core.Limits;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.TimeAxis;

/** The rows after a series' last value, which hold what is planned for its regressors. */
final class FutureRows {
    private FutureRows() {}

    /**
     * The time and the regressors of each future point that has any.
     *
     * @param rows all of the series: the value column, then the regressors
     * @param step how many points a time lies after the first future one; negative for one that is no future point
     * @param future with its point 0 at the first future point
     */
    static List<Row> of(Observations rows, ToLongFunction<Moment> step, TimeAxis future, RegressorPoints regressors) {
        if (regressors.columns().isEmpty()) {
            return List.of();
        }
        double[] values = rows.columns().get(0);
        int first = values.length;
        while (first > 0 && Double.isNaN(values[first - 1])) {
            first--;
        }
        int[] kept = IntStream.range(first, values.length)
                .filter(row -> {
                    long ahead = step.applyAsLong(rows.times().get(row));
                    return ahead >= 0 && ahead < Limits.MAX_HORIZON;
                })
                .toArray();
        Observations planned = new Observations(
                IntStream.of(kept).mapToObj(rows.times()::get).toList(),
                rows.columns().stream()
                        .map(column -> IntStream.of(kept)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toList());
        int[] points = planned.times().stream()
                .mapToInt(time -> (int) step.applyAsLong(time))
                .toArray();
        List<Row> written = new ArrayList<>();
        if (points.length > 0) {
            Regressors ahead = regressors.aggregated(
                    planned, points, IntStream.of(points).max().orElse(0) + 1);
            IntStream.of(points).distinct().forEach(point -> {
                Row cells = regressors.cells(ahead, point);
                if (cells.cells().stream().anyMatch(Objects::nonNull)) {
                    written.add(Row.of(future.cell(point)).concat(cells));
                }
            });
        }
        return written;
    }
}
