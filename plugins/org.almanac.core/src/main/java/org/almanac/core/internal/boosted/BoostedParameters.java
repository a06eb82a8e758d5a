package org.almanac.core.internal.boosted;

import java.util.List;
import java.util.Optional;
import org.almanac.core.internal.table.TableLearning;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;

/**
 * The table's trees, and one series' place in the table.
 *
 * @param keyCodes each key's place among the values that the trees know
 * @param start the time of the series' first point on the common clock
 */
public record BoostedParameters(BoostedTrees trees, int[] keyCodes, long start)
        implements ModelParameters, TableLearning {
    @Override
    public Optional<ModelParameters> forNewSeries(List<String> keys, int laterBy) {
        return Optional.of(trees.parametersFor(keys, start + laterBy));
    }

    @Override
    public BoostedModel applyTo(TimeSeries series) {
        return new BoostedModel(this, series);
    }
}
