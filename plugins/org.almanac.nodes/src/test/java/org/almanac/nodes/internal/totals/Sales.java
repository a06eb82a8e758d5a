package org.almanac.nodes.internal.totals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;

/** Builds tables of sales by region, store and month, and checks forecasts of them. */
final class Sales {
    static final int MONTHS = 36;
    static final int[] KEYS = {0, 1};

    private final List<Row> rows = new ArrayList<>();
    private TableSpec spec = TableSpec.of(
            Column.text("region"),
            Column.integer("store"),
            Column.of("month", ColumnType.DATE),
            Column.number("sales"));

    /** Stores 1 and 2 in each of two regions. */
    static Sales crossed() {
        return new Sales()
                .add("North", 1, 0, MONTHS)
                .add("North", 2, 0, MONTHS)
                .add("South", 1, 0, MONTHS)
                .add("South", 2, 0, MONTHS);
    }

    Sales add(String region, int store, int from, int to) {
        double[] values = Tables.seasonal(to, region.hashCode() + store);
        return add(region, store, from, Arrays.copyOfRange(values, from, to));
    }

    Sales add(String region, int store, int from, double[] values) {
        for (int t = 0; t < values.length; t++) {
            rows.add(Row.of(region, store, Tables.START.plusMonths(from + t), values[t]));
        }
        return this;
    }

    Sales rename(String from, String to) {
        spec = new TableSpec(spec.columns().stream()
                .map(column -> column.name().equals(from) ? column.withName(to) : column)
                .toList());
        return this;
    }

    Table table() {
        return Tables.of(spec, rows);
    }

    /** The rows of the months {@code from} to {@code to - 1}. */
    Table months(int from, int to) {
        return Tables.of(
                spec,
                rows.stream()
                        .filter(row -> {
                            long month =
                                    Tables.START.until((LocalDate) row.get(2)).toTotalMonths();
                            return month >= from && month < to;
                        })
                        .toList());
    }

    static Table of(Table table, String region, String store) {
        return Tables.where(Tables.where(table, table.spec().column(0).name(), region), "store", store);
    }

    /** At every time, each total is the sum of the rows that agree with it in the keys that it keeps. */
    static void assertAddsUp(Table forecasts) {
        Totals totals = Totals.read(forecasts, KEYS);
        assertTrue(totals.hasTotals());
        int forecast = forecasts.spec().indexOf("forecast");
        Map<Row, Double> given = new HashMap<>();
        Map<Row, Double> sums = new HashMap<>();
        forecasts.forEach(row -> {
            Row key = row.select(KEYS);
            if (totals.isTotal(totals.find(key).orElseThrow())) {
                given.put(key.plus(row.get(2)), row.number(forecast));
            } else {
                for (int total : totals.totalsOver(key)) {
                    sums.merge(totals.key(total).plus(row.get(2)), row.number(forecast), Double::sum);
                }
            }
        });
        assertEquals(sums.keySet(), given.keySet());
        given.forEach((where, value) -> assertEquals(sums.get(where), value, 1e-9, where.toString()));
    }
}
