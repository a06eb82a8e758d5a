package org.almanac.nodes.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** A table under one line of column names. */
public record TableSheet(String name, Table table) {
    /** In characters. Wider frozen columns would leave no room to scroll. */
    private static final int WIDEST_FROZEN = 80;

    void write(Book book) throws IOException {
        TableSpec spec = table.spec();
        List<ColumnStyle> columns =
                spec.columns().stream().map(ColumnStyle::new).toList();
        new WatchedTable(table, book.execution()).forEach(row -> {
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).see(row.get(i));
            }
        });
        columns.forEach(column -> column.settle(name, book));
        spec.columns().stream()
                .filter(column -> column.type() == ColumnType.OTHER)
                .forEach(column -> book.warn("The column \"" + column.name() + "\" is empty on the sheet \"" + name
                        + "\", as Excel has no such type. Convert it to text first."));
        int[] widths = columns.stream().mapToInt(ColumnStyle::width).toArray();
        int keys = (int) spec.columns().stream().takeWhile(Role.KEY::marks).count();
        Sheet sheet = new Sheet(
                book,
                name,
                new Sheet.Frame(
                        List.of(columns.stream().map(ColumnStyle::heading).toList()),
                        widths,
                        Arrays.stream(widths, 0, keys).sum() <= WIDEST_FROZEN ? keys : 0,
                        0),
                table.rowCount());
        try (RowCursor rows = table.rows()) {
            while (rows.hasNext()) {
                Row row = rows.next();
                List<Sheet.Cell> cells = new ArrayList<>();
                for (int i = 0; i < columns.size(); i++) {
                    cells.add(
                            columns.get(i).cell(spec.column(i).type() == ColumnType.OTHER ? null : row.get(i), false));
                }
                sheet.add(cells);
            }
        }
        sheet.finish();
    }
}
