package org.almanac.nodes.forecast;

import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.FilledColumn;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** What a forecast makes of the columns of a table of future values. */
@Internal
public final class FutureTable {
    private FutureTable() {}

    /**
     * A warning that names the columns which the forecast ignores. A regressor that Series Builder marked is not
     * among them: its Learner has left it out, which the user chose or was told there.
     */
    public static Optional<String> unusedColumns(TableSpec future, SeriesLayout layout) {
        List<Column> used = layout.spec().columns().stream()
                .flatMap(column -> ColumnGuess.find(future, column.name()).stream())
                .toList();
        List<String> unused = future.columns().stream()
                .filter(column -> !used.contains(column) && !Role.REGRESSOR.marks(column))
                .filter(column -> !FilledColumn.in(future).equals(Optional.of(column)))
                .map(column -> "\"" + column.name() + "\"")
                .toList();
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        boolean one = unused.size() == 1;
        return Optional.of("The forecast does not use the future table's column" + (one ? " " : "s ")
                + String.join(", ", unused) + ". If " + (one ? "it affects " : "they affect ")
                + layout.value().name() + ", choose " + (one ? "it" : "them")
                + " as \"Regressor columns\" of the past data.");
    }
}
