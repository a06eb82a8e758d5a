package org.almanac.nodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.series.FilledColumn;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesColumns;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/**
 * Passes a series on with other values: time, value, regressors, and the mark of filled points if the input has it.
 *
 * @param written the layout's regressors, as text where Series Builder wrote text
 */
public record SeriesRows(SeriesLayout layout, Optional<Column> filled, @Internal List<RegressorColumn> written) {
    public SeriesRows(SeriesLayout layout, Optional<Column> filled) {
        this(
                layout,
                filled,
                layout.regressors().stream().map(RegressorColumn::new).toList());
    }

    public static SeriesRows of(TableSpec input, SeriesColumns columns) {
        SeriesLayout layout = SeriesLayout.resolve(input, columns);
        List<RegressorColumn> written = new ArrayList<>();
        for (Column column : layout.regressors()) {
            Column given = input.column(input.indexOf(column.name()));
            boolean text = given.type() == ColumnType.TEXT && Role.REGRESSOR.marks(given);
            written.add(new RegressorColumn(text ? given : column));
        }
        return new SeriesRows(layout, FilledColumn.in(input), written);
    }

    /** With the keys in front. */
    public TableSpec spec() {
        return layout.withoutRegressors()
                .spec()
                .plus(written.stream().map(RegressorColumn::column).toList())
                .plus(filled.stream().toList());
    }

    /** Without the keys. */
    public Row row(KeyedSeries series, int t, double value) {
        Regressors regressors = series.series().regressors();
        @Nullable Object[] cells = new Object[written.size()];
        int next = 0;
        for (int i = 0; i < cells.length; i++) {
            RegressorColumn column = written.get(i);
            int first = next;
            double[] terms = new double[column.terms().size()];
            Arrays.setAll(terms, term -> regressors.value(t, first + term));
            cells[i] = column.cell(column.read(terms));
            next += terms.length;
        }
        Row row = Row.of(series.axis().cell(t), value).plus(cells);
        return filled.isPresent() ? row.plus(series.isFilled(t)) : row;
    }
}
