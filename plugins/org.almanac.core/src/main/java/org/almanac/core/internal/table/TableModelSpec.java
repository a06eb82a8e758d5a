package org.almanac.core.internal.table;

import java.util.List;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.TimeSeries;

/** A spec whose parameters are learned from many series together. */
public interface TableModelSpec extends ModelSpec {
    /**
     * The result does not depend on the order of the series.
     *
     * @throws org.almanac.core.DataException if the table cannot teach the model
     */
    TableModel fit(SeriesSet table);

    /** Takes the series for a table of its own. */
    @Override
    default FittedModel fit(TimeSeries series) {
        TableSeries only = new TableSeries(List.of(), 0, series);
        return fit(SeriesSet.of(List.of(only))).applyTo(only);
    }
}
