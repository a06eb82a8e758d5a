package org.almanac.nodes.prepare.builder;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.text.StrayTimes;
import org.almanac.nodes.text.TimeColumn;
import org.jspecify.annotations.Nullable;

/** Reads long rows without those of yearly totals and, if asked, those whose time cannot be read. */
record TimedRows(SeriesLayout layout, boolean skips, Execution execution) {
    /** @param factor how many of these rows each row of the input became */
    ObservationTable read(Table given, int factor, Function<Table, ObservationTable> reader) {
        int column = given.spec().indexOf(layout.time().name());
        Table rows = holdsYearSpans(given.evidence(), column) ? withFirstYears(given, column) : given;
        try {
            return reader.apply(rows);
        } catch (DataException refusal) {
            if (execution.pooling().isSplit()) {
                // A part cannot tell which kind of time is the usual one.
                throw refusal;
            }
            Table watched = new WatchedTable(rows, execution);
            StrayTimes times = new StrayTimes(layout.timeFormat());
            watched.forEach(row -> times.add(row.text(column)));
            CellTally summaries = new CellTally();
            CellTally strays = new CellTally();
            long[] seen = {0};
            watched.forEach(row -> {
                long number = seen[0]++ / factor + 1;
                if (row.get(column) instanceof String cell && times.isStray(cell)) {
                    (times.isSummary(cell) ? summaries : strays).add(cell, number);
                }
            });
            if (times.areAllUnreadable() || summaries.count() + strays.count() == 0) {
                throw refusal;
            } else if (strays.count() > 0 && !skips) {
                throw new DataException(
                        refusal.getMessage() + " \"Skip unreadable rows\" would leave out "
                                + Wording.count(strays.count(), "row") + " of " + rows.rowCount() + ".",
                        refusal);
            }
            report(summaries, strays);
            Predicate<Row> isStray = row -> row.get(column) instanceof String cell && times.isStray(cell);
            return reader.apply(
                    Reshaped.edited(rows, () -> row -> isStray.test(row) ? Row.of(new Object[row.size()]) : row));
        }
    }

    /** One such cell may be a month, as 2010-11 is. */
    private static boolean holdsYearSpans(Table table, int column) {
        Set<String> spans = new HashSet<>();
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext()) {
                String cell = YearParts.text(rows.next().get(column));
                if (TimeColumn.isYearSpan(cell)) {
                    spans.add(cell);
                } else if (!cell.isEmpty()) {
                    return false;
                }
            }
        }
        return spans.size() > 1;
    }

    private Table withFirstYears(Table table, int column) {
        execution.warn("Years such as 2023/24 were named after the year in which they start.");
        return Reshaped.edited(table, () -> row -> {
            @Nullable Object[] cells = row.cells().toArray();
            cells[column] = YearParts.text(cells[column]).replaceFirst("\\D*(\\d{4}).*", "$1");
            return Row.of(cells);
        });
    }

    private void report(CellTally summaries, CellTally strays) {
        if (summaries.count() > 0) {
            execution.warn("The times mix longer and shorter periods. The shortest were kept, and "
                    + Wording.count(summaries.count(), "value") + " left out: " + summaries.list() + ".");
        }
        if (strays.count() > 0) {
            execution.warn("Skipped " + Wording.count(strays.count(), "row") + " with an unreadable time: "
                    + strays.list() + ".");
        }
    }
}
