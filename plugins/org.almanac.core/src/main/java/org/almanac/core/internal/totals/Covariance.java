package org.almanac.core.internal.totals;

import java.util.Arrays;

/**
 * What a method assumes of the forecasts' errors: a diagonal plus {@code weight} times Z Z'. It is never multiplied out.
 * A bottom series with a zero on the diagonal keeps its forecast.
 *
 * @param root Z, as {@code [series][time]}
 */
record Covariance(double[] diagonal, double weight, double[][] root) {
    /** A total that was always hit exactly still yields a little, or two such totals could contradict each other. */
    private static final double LEAST_SHARE = 1e-6;

    static Covariance of(double[] diagonal) {
        return new Covariance(diagonal, 0, new double[diagonal.length][0]);
    }

    /** With a shrinkage of 1, only the variances are left. */
    static Covariance shrunk(PastErrors errors, double shrinkage, Hierarchy hierarchy) {
        double[] diagonal = new double[hierarchy.count()];
        Arrays.setAll(diagonal, series -> shrinkage * errors.variance(series));
        double[] ofMembers = diagonal.clone();
        hierarchy.addUp(ofMembers);
        Arrays.setAll(diagonal, series -> Math.max(diagonal[series], LEAST_SHARE * ofMembers[series]));
        return shrinkage == 1 ? of(diagonal) : new Covariance(diagonal, 1 - shrinkage, errors.root());
    }

    int rank() {
        return root.length == 0 ? 0 : root[0].length;
    }
}
