package org.almanac.nodes.internal.totals.reconcile;

import java.util.List;
import org.almanac.nodes.internal.totals.sums.TotalSeries;
import org.almanac.nodes.table.Row;

/** Fits models to the totals. */
@FunctionalInterface
public interface TotalsLearner {
    /** @return one model or failure for each of the keys, in their order */
    Models fit(TotalSeries totals, List<Row> keys);
}
