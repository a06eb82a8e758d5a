package org.almanac.core.internal.table;

import java.util.List;
import org.almanac.core.internal.store.Shared;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;

/** All that was learned from a table. Its size does not grow with the number of series. */
public interface TableModel extends Shared {
    /**
     * The parameters of any series that begins at a time on the common clock, whether the table held it or not. They
     * apply to a series of any length, even an empty one, that has the table's regressors.
     */
    ModelParameters parametersFor(List<String> keys, long start);

    default FittedModel applyTo(TableSeries series) {
        return parametersFor(series.keys(), series.start()).applyTo(series.series());
    }
}
