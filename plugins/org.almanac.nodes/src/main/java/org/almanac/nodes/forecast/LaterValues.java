package org.almanac.nodes.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.Regressors;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.time.TimeAxis;

/** One series' rows of a {@link KnownValues} table, placed on a model's time axis. */
public final class LaterValues {
    private final NavigableMap<Integer, KnownValues.Entry> byPoint = new TreeMap<>();
    private final List<KnownValues.Entry> whileClosed = new ArrayList<>();

    /** {@code table} says in an error which table is meant. */
    public LaterValues(List<KnownValues.Entry> entries, TimeAxis axis, String table) {
        for (KnownValues.Entry entry : entries) {
            OptionalInt point = axis.indexOf(entry.time());
            if (point.isEmpty() && axis.isClosed(entry.time())) {
                whileClosed.add(entry);
                continue;
            }
            if (point.isEmpty()) {
                throw new DataException("The time " + entry.time() + " among the " + table
                        + " does not fit the series ("
                        + axis.describe() + ", from " + axis.label(0) + "). Prepare both tables with the same Series"
                        + " Builder settings.");
            }
            if (byPoint.put(point.getAsInt(), entry) != null) {
                throw new DataException("The time " + axis.label(point.getAsInt()) + " occurs more than once among the "
                        + table + ". Merge such rows with Series Builder.");
            }
        }
    }

    /** The first time, of those at which the series is closed, that has a value other than zero in the column. */
    @Internal
    public Optional<Object> activeWhileClosed(int column) {
        return whileClosed.stream()
                .filter(entry -> Math.abs(entry.numbers()[column]) > 0 && !entry.filled())
                .map(KnownValues.Entry::time)
                .findFirst();
    }

    /** The point after the last one at which the column has a value; 0 if it has none. */
    public int end(int column) {
        return byPoint.descendingMap().entrySet().stream()
                .filter(entry -> !Double.isNaN(entry.getValue().numbers()[column]))
                .map(entry -> entry.getKey() + 1)
                .findFirst()
                .orElse(0);
    }

    public int countBefore(int point) {
        return byPoint.headMap(point).size();
    }

    /** NaN where there is no row. */
    public double[] values(int column, int from, int count) {
        double[] values = Sequences.constant(count, Double.NaN);
        byPoint.subMap(from, from + count).forEach((point, entry) -> values[point - from] = entry.numbers()[column]);
        return values;
    }

    /** As {@link #values}, without those that Series Builder filled in. */
    public double[] actuals(int column, int from, int count) {
        double[] values = values(column, from, count);
        byPoint.subMap(from, from + count).forEach((point, entry) -> {
            if (entry.filled()) {
                values[point - from] = Double.NaN;
            }
        });
        return values;
    }

    /** The first columns, under these names. */
    public Regressors regressors(List<String> names, int from, int count) {
        return Regressors.of(
                names,
                IntStream.range(0, names.size())
                        .mapToObj(column -> regressor(names.get(column), values(column, from, count)))
                        .toList());
    }

    private static double[] regressor(String name, double[] given) {
        return OutlierEffects.include(name)
                ? Arrays.stream(given)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray()
                : given;
    }

    /** Names the first value that a forecast from the point {@code from} on would lack. */
    public static void requireComplete(Regressors future, TimeAxis axis, int from, String wayOut) {
        for (int step = 0; step < future.length(); step++) {
            for (int column = 0; column < future.count(); column++) {
                if (!Double.isFinite(future.value(step, column))) {
                    throw new DataException("The regressor \"" + future.names().get(column) + "\" has no value for "
                            + axis.label(from + step) + ". " + wayOut);
                }
            }
        }
    }
}
