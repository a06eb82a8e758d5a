package org.almanac.core.internal.totals;

import java.util.function.IntPredicate;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Products;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * MinT has learned its correlations from the past errors, so reconciling those very errors flatters it: with more totals
 * than times, they all but vanish. This gives each time's errors as reconciled by a covariance that lacks that time.
 *
 * <p>With W = D + w Z Z', and M the projection by D alone, Woodbury's identity gives MinT's errors as M Z K⁻¹, where K =
 * I + w Z' D⁻¹ (Z - M Z). Leaving time t out divides its column by the t-th diagonal element of K⁻¹.
 */
final class LeaveOneOut {
    private LeaveOneOut() {}

    /**
     * @param reconciled M Z as {@code [series][time]}, which is replaced
     * @param used whether a series' forecast takes part
     */
    static void correct(double[][] reconciled, Covariance covariance, IntPredicate used) {
        int times = covariance.rank();
        double[][] k = new double[times][times];
        double[] removed = new double[times];
        for (int series = 0; series < reconciled.length; series++) {
            double variance = covariance.diagonal()[series];
            if (variance > 0 && used.test(series)) {
                Cancellation.check();
                // The same K, as M is a projection, but now symmetric whatever the rounding.
                System.arraycopy(covariance.root()[series], 0, removed, 0, times);
                Projection.add(-1, reconciled[series], removed);
                for (int t = 0; t < times; t++) {
                    Projection.add(covariance.weight() * removed[t] / variance, removed, k[t]);
                }
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(k);
        CommonOps_DDRM.addEquals(inverse, CommonOps_DDRM.identity(times));
        CommonOps_DDRM.invert(inverse);
        double[][] columns = new double[times][times];
        for (int t = 0; t < times; t++) {
            for (int s = 0; s < times; s++) {
                columns[t][s] = inverse.get(s, t) / inverse.get(t, t);
            }
        }
        for (double[] own : reconciled) {
            Cancellation.check();
            Products.dots(own.clone(), columns, times, own);
        }
    }
}
