package org.almanac.core.internal.boosted;

import java.util.List;
import org.almanac.core.internal.boosted.trees.Forest;
import org.almanac.core.internal.table.TableModel;

/**
 * All that boosted trees have learned from a table.
 *
 * @param horizon the most steps ahead that were trained
 * @param regressors the user's own
 * @param occasions the names of the calendar's columns for holidays and events, sorted
 */
public record BoostedTrees(
        BoostedSpec spec,
        int horizon,
        Cycles cycles,
        List<String> regressors,
        List<String> occasions,
        Groups groups,
        Blend blend,
        Forest forest,
        Errors errors,
        Report report)
        implements TableModel {

    /** How much there was to learn from, and which inputs mattered, the most important first. */
    public record Report(int series, long points, int rows, List<Importance> importances) {}

    @Override
    public BoostedParameters parametersFor(List<String> keys, long start) {
        return new BoostedParameters(this, Groups.codes(groups.values(), keys), start);
    }

    Inputs inputs() {
        return new Inputs(regressors, occasions, groups.values().size());
    }
}
