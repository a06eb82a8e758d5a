package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.review.ReviewSettings.NoRow;
import org.almanac.nodes.prepare.builder.Aggregation;
import org.almanac.nodes.prepare.builder.RawSeries;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** The actual values by series, combined to the periods of the forecasts. Safe for concurrent use. */
final class Actuals {
    private final RawSeries raw;
    private final Windows windows;
    private final NoRow noRow;
    /** The places, among the keys of the forecasts, of those that the actuals have too. */
    private final int[] sharedKeys;

    private final int[] bySeries;

    Actuals(RawSeries raw, int[] sharedKeys, ForecastTable forecasts, NoRow noRow) {
        this.raw = raw;
        this.sharedKeys = sharedKeys;
        this.noRow = noRow;
        windows = Windows.of(raw, forecasts);
        int[] bottom = forecasts.bottom();
        List<Row> keys = Arrays.stream(bottom)
                .mapToObj(series -> forecasts.key(series).select(sharedKeys))
                .toList();
        if (Set.copyOf(keys).size() < keys.size()) {
            List<String> names = new ArrayList<>(forecasts.fields().keyNames());
            names.removeAll(Arrays.stream(sharedKeys)
                    .mapToObj(forecasts.fields().keyNames()::get)
                    .toList());
            throw new DataException(
                    "The actuals lack the key column " + String.join(", ", names)
                            + ", which tells the forecasts apart. Add or rename it, or pass the actuals through Series Builder as you did for the forecast.");
        }
        int[] places = KeySpelling.match(keys, keys());
        if (!keys.isEmpty() && Arrays.stream(places).allMatch(place -> place == KeySpelling.NONE)) {
            throw new DataException(
                    "No series of the forecasts is among the actuals. The forecasts have keys such as \""
                            + SeriesTable.label(keys.get(0), "") + "\", and the actuals such as \""
                            + SeriesTable.label(keys().get(0), "") + "\". Check that both tables are the right ones.");
        }
        bySeries = new int[forecasts.count()];
        Arrays.fill(bySeries, KeySpelling.NONE);
        IntStream.range(0, bottom.length).forEach(i -> bySeries[bottom[i]] = places[i]);
    }

    /** The columns of the actuals that are keys of the forecasts, by their places there. */
    static Map<Integer, String> keysIn(TableSpec actuals, ForecastFields forecasts) {
        Map<Integer, String> found = new TreeMap<>();
        for (int key = 0; key < forecasts.keys().size(); key++) {
            int place = key;
            ColumnGuess.find(actuals, forecasts.keys().get(key).name())
                    .or(() -> ColumnGuess.find(actuals, forecasts.keyNames().get(place)))
                    .ifPresent(column -> found.put(place, column.name()));
        }
        return found;
    }

    RawSeries raw() {
        return raw;
    }

    Windows windows() {
        return windows;
    }

    List<Row> keys() {
        KeyIndex keys = raw.table().keys();
        return IntStream.range(0, keys.count()).mapToObj(keys::key).toList();
    }

    /** A key of the actuals with a cell for each key of the forecasts. */
    Row widened(Row key, int size) {
        @Nullable Object[] cells = new Object[size];
        IntStream.range(0, sharedKeys.length).forEach(i -> cells[sharedKeys[i]] = key.get(i));
        return Row.of(cells);
    }

    Row narrowed(Row key) {
        return key.select(sharedKeys);
    }

    /** The place among {@link #keys} of a series of the forecasts, or {@link KeySpelling#NONE}. */
    int placeOf(int series) {
        return bySeries[series];
    }

    RawSeries.Rule rule(Aggregation aggregation) {
        return raw.rule(aggregation, windows.grid().frequency(), windows.finer());
    }

    /**
     * NaN where a value is not known. It does not ask whether the periods are complete.
     *
     * @param periods in order
     */
    double[] values(int place, List<Period> periods, RawSeries.Rule rule) {
        Observations rows = place == KeySpelling.NONE
                ? new Observations(List.of(), List.of(new double[0]))
                : raw.table().get(place);
        long[] positions = rows.times().stream().mapToLong(windows::position).toArray();
        double[] values = Sequences.constant(periods.size(), Double.NaN);
        BitSet present = new BitSet();
        int from = 0;
        for (int i = 0; i < values.length; i++) {
            long start = windows.from(periods.get(i));
            long end = windows.to(periods.get(i));
            while (from < positions.length && positions[from] < start) {
                from++;
            }
            int to = from;
            while (to < positions.length && positions[to] < end) {
                to++;
            }
            double value = to > from ? rule.combine(rows.columns().get(0), from, to) : Double.NaN;
            values[i] = Double.isFinite(value) ? value : Double.NaN;
            present.set(i, to > from);
            from = to;
        }
        if (noRow == NoRow.ZERO
                || (noRow == NoRow.AUTOMATIC
                        && (rule.alwaysZero() || (rule.sparseZero() && lacksZeros(values, present))))) {
            Arrays.setAll(values, i -> present.get(i) ? values[i] : 0);
        }
        return values;
    }

    private static boolean lacksZeros(double[] values, BitSet present) {
        int first = present.nextSetBit(0);
        return first >= 0
                && RawSeries.lacksZeros(
                        Arrays.copyOfRange(values, first, present.length()), present.get(first, present.length()));
    }
}
