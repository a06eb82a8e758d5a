package org.almanac.nodes.internal.forecasts;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Finds the totals among forecasts that may have been through a spreadsheet, with their level column moved or gone. */
record TotalRows(ForecastFields fields, RowGroups groups) {
    /** How far the rows named Total may be from the sums of their members, and still pass for totals. */
    private static final double NEAR_THE_SUM = 0.2;

    /** @param sums of each series' latest forecasts */
    Totals find(double[] sums, Execution execution) {
        int[] keys = IntStream.range(0, fields.keys().size()).toArray();
        for (int key : keys) {
            if (fields.keys().get(key).name().equalsIgnoreCase(TotalColumns.LEVEL)
                    && series().anyMatch(series -> groups.key(series).text(key).equals(TotalColumns.GRAND_TOTAL))) {
                return totals(Arrays.stream(keys).filter(other -> other != key).toArray(), series -> groups.key(series)
                        .text(key));
            }
        }
        OptionalInt level = TotalColumns.levelIn(fields.spec());
        Totals stated = totals(
                keys,
                series -> level.isEmpty()
                        ? ""
                        : groups.rows(series).stream()
                                .map(row -> row.text(level.getAsInt()))
                                .filter(text -> !text.isEmpty())
                                .findFirst()
                                .orElse(""));
        if (series().noneMatch(series ->
                stated.level(series).isEmpty() && groups.key(series).cells().contains(TotalColumns.TOTAL))) {
            return stated;
        }
        // At the level of the grand total no key is kept, so every cell that says Total counts as a sum.
        Totals named = totals(keys, series -> TotalColumns.GRAND_TOTAL);
        double off = series().filter(named::isTotal)
                .mapToDouble(total -> Math.abs(sums[total]
                        - Arrays.stream(named.members(total))
                                .mapToDouble(member -> sums[member])
                                .sum()))
                .sum();
        boolean addsUp = off
                <= NEAR_THE_SUM
                        * series().filter(named::isTotal)
                                .mapToDouble(total -> Math.abs(sums[total]))
                                .sum();
        execution.warn("The forecasts have rows named Total, but no level. They "
                + (addsUp
                        ? "are about the sums of the others, so they count as totals."
                        : "are not the sums of the others, so they count as series of their own."));
        return addsUp
                ? totals(keys, series -> named.isTotal(series) ? TotalColumns.TOTAL.toLowerCase(Locale.ROOT) : "")
                : stated;
    }

    private IntStream series() {
        return IntStream.range(0, groups.count());
    }

    private Totals totals(int[] keys, IntFunction<String> level) {
        TableWriter table = SpooledTable.writer(
                new TableSpec(Arrays.stream(keys).mapToObj(fields.keys()::get).toList())
                        .plus(Column.text(ForecastColumns.MODEL), Column.text(TotalColumns.LEVEL)));
        series().forEach(series -> table.add(groups.key(series).select(keys).plus("", level.apply(series))));
        return Totals.read(table.finish(), IntStream.range(0, keys.length).toArray());
    }
}
