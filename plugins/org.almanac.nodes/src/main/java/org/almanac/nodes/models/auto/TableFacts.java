package org.almanac.nodes.models.auto;

import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Table;

/** What holds for the whole table once its series are built. */
record TableFacts(boolean hasSeries, boolean hasFutureRows, BoundRules.Percent percent) {
    static TableFacts of(BuiltSeries built, Column value, Table raw, Pooling pooling) {
        return pooling.pool(
                "Building the series",
                TableFacts.class,
                () -> new TableFacts(
                        built.series().rowCount() > 0, built.futureRows().rowCount() > 0, Percentages.in(value, raw)),
                TableFacts::merge);
    }

    private TableFacts merge(TableFacts other) {
        return new TableFacts(
                hasSeries || other.hasSeries,
                hasFutureRows || other.hasFutureRows,
                percent == BoundRules.Percent.FRACTIONS ? percent : other.percent);
    }
}
