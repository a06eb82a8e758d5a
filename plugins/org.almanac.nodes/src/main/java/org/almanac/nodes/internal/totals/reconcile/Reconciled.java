package org.almanac.nodes.internal.totals.reconcile;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.almanac.core.auto.Remark;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.view.Block;

/**
 * One series' forecast for the common periods, once all add up.
 *
 * @param own what its own model gave; empty for a series that has stopped, and a total that has no model
 * @param unreconciled for each step; NaN where its own model gave nothing
 * @param blocks what its sheet says about its place among the totals
 */
public record Reconciled(
        String form,
        ForecastSheet sheet,
        Optional<Forecaster.Base> own,
        double[] unreconciled,
        List<Remark> remarks,
        Supplier<List<Block>> blocks) {
    /** The form of a series that ended long before the others. */
    public static final String STOPPED = "Stopped";

    private static final String UNRECONCILED = "unreconciled";

    /** A table of forecasts with totals. */
    public static TableSpec extend(TableSpec forecasts) {
        return TotalColumns.extend(forecasts.plus(Column.number(UNRECONCILED)));
    }

    /** The first remark that needs attention; empty if none does. */
    public String alert() {
        return remarks.stream()
                .filter(remark -> remark.kind() == Remark.Kind.ALERT)
                .map(Remark::text)
                .findFirst()
                .orElse("");
    }

    /** The rows of its steps, each with the forecast before reconciling. */
    public List<Row> extend(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(step -> rows.get(step).plus(unreconciled[step]))
                .toList();
    }
}
