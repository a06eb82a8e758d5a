package org.almanac.core.internal.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Hands the grand total down, level by level, in proportion to the forecasts there (Athanasopoulos, Ahmed and Hyndman
 * 2009).
 */
final class TopDown {
    private final Hierarchy hierarchy;

    /** For each level below the top, its series and the total above each. */
    private final List<int[]> children = new ArrayList<>();

    private final int[] parents;

    TopDown(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        int[][] path = hierarchy.path();
        parents = new int[hierarchy.count()];
        for (int level = 1; level < path.length; level++) {
            children.add(Arrays.stream(path[level]).distinct().toArray());
            for (int series = 0; series < hierarchy.bottomCount(); series++) {
                parents[path[level][series]] = path[level - 1][series];
            }
        }
    }

    /**
     * Each series takes of its parent's excess by its size, which is the same as a proportion where none is negative.
     *
     * @param values NaN for a total that has none, which then is the sum of the level below
     * @param sizes forecasts, with NaN likewise
     * @param fixed bottom series that take nothing
     */
    double[] split(double[] values, double[] sizes, IntPredicate fixed) {
        double[] result = completed(values);
        double[] weights = completed(sizes);
        double[] free = new double[result.length];
        Arrays.setAll(free, series -> series < hierarchy.bottomCount() && !fixed.test(series) ? 1 : 0);
        hierarchy.addUp(free);
        Arrays.setAll(weights, series -> free[series] > 0 ? Math.abs(weights[series]) : 0);
        for (int[] level : children) {
            double[] sums = byParent(level, result);
            double[] wholes = byParent(level, weights);
            for (int series : level) {
                int parent = parents[series];
                double share = wholes[parent] > 0
                        ? weights[series] / wholes[parent]
                        : free[series] / Math.max(1, free[parent]);
                result[series] += share * (result[parent] - sums[parent]);
            }
        }
        hierarchy.addUp(result);
        return result;
    }

    private double[] completed(double[] values) {
        double[] completed = values.clone();
        for (int level = children.size() - 1; level >= 0; level--) {
            double[] sums = byParent(children.get(level), completed);
            for (int series : children.get(level)) {
                int parent = parents[series];
                completed[parent] = Double.isNaN(values[parent]) ? sums[parent] : values[parent];
            }
        }
        return completed;
    }

    private double[] byParent(int[] level, double[] values) {
        double[] sums = new double[values.length];
        for (int series : level) {
            sums[parents[series]] += values[series];
        }
        return sums;
    }
}
