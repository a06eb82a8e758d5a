package org.almanac.nodes.models.auto;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.prepare.builder.Built;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;

/** What Series Builder reported about one series. */
record Building(String message, int rows, int points, int gaps, int filled, Set<Built.Concern> concerns) {
    /** Those of the report that are read here. */
    static final List<Column> COLUMNS = List.of(
            Outcome.MESSAGE,
            Column.integer("rows"),
            Column.integer("points"),
            Column.integer("gaps"),
            Column.integer("filled"));

    static Building of(Row row, TableSpec report, Set<Built.Concern> concerns) {
        ToIntFunction<String> count = name -> row.get(report.indexOf(name)) instanceof Integer value ? value : 0;
        return new Building(
                row.text(report.indexOf(Outcome.MESSAGE.name())),
                count.applyAsInt("rows"),
                count.applyAsInt("points"),
                count.applyAsInt("gaps"),
                count.applyAsInt("filled"),
                concerns);
    }
}
