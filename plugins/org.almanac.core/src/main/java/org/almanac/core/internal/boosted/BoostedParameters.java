package org.almanac.core.internal.boosted;

import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.TimeSeries;

/**
 * The table's trees, and one series' place in the table.
 *
 * @param keyCodes each key's place among the values that the trees know
 * @param start the time of the series' first point on the common clock
 */
public record BoostedParameters(BoostedTrees trees, int[] keyCodes, long start) implements ModelParameters {
    @Override
    public BoostedModel applyTo(TimeSeries series) {
        return new BoostedModel(this, series);
    }
}
