package org.almanac.core.internal.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.DataException;
import org.almanac.core.stats.Products;

/**
 * The values nearest to some forecasts, in the metric of a {@link Covariance} W, that add up and have some bottom series
 * pinned: y = f - W G' x, where G W G' x = G f - g (Wickramasuriya, Athanasopoulos and Hyndman 2019). G has a row for
 * each total, less its free members, and one for each pinned series. Conjugate gradients solve for x, so that the work
 * grows with the number of series and not with its square. Vectors have a place for each series, and x is 0 where there
 * is no row.
 */
final class Projection {
    private static final double TOLERANCE = 1e-14;
    private static final int MOST_ITERATIONS = 20_000;

    private final Hierarchy hierarchy;
    private final Covariance covariance;

    /** The series that have a row in G. */
    private final int[] rows;

    private final int[][] freeMembers;
    private final double[] scales;

    /** G Z. */
    private final double[][] loadings;

    /**
     * @param values which add up
     * @param slopes for each pinned series, how the distance changes as it rises
     */
    record Solution(double[] values, double[] slopes) {}

    /** @param forecasts only to tell the totals that have none, by NaN */
    Projection(Hierarchy hierarchy, Covariance covariance, double[] forecasts, BitSet pinned) {
        this.hierarchy = hierarchy;
        this.covariance = covariance;
        double[] diagonal = covariance.diagonal();
        rows = IntStream.range(0, hierarchy.count())
                .filter(series -> diagonal[series] > 0
                        && (series < hierarchy.bottomCount() ? pinned.get(series) : !Double.isNaN(forecasts[series])))
                .toArray();
        freeMembers = new int[rows.length][];
        scales = new double[rows.length];
        loadings = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            Cancellation.check();
            freeMembers[row] = rows[row] < hierarchy.bottomCount()
                    ? new int[0]
                    : Arrays.stream(hierarchy.members(rows[row]))
                            .filter(member -> !pinned.get(member))
                            .toArray();
            scales[row] = diagonal[rows[row]];
            loadings[row] = covariance.root()[rows[row]].clone();
            for (int member : freeMembers[row]) {
                scales[row] += diagonal[member];
                add(-1, covariance.root()[member], loadings[row]);
            }
        }
    }

    /** @param pins a value for each pinned bottom series, and NaN for the free ones */
    Solution solve(double[] forecasts, double[] pins) {
        int bottom = hierarchy.bottomCount();
        double[] values = new double[forecasts.length];
        Arrays.setAll(
                values, series -> series >= bottom || Double.isNaN(pins[series]) ? forecasts[series] : pins[series]);
        hierarchy.addUp(values);
        double[] x = multipliers(Arrays.stream(rows)
                .mapToDouble(series -> forecasts[series] - values[series])
                .toArray());
        double[] spread = spread(x);
        double[] common = common(x);
        double[] slopes = new double[bottom];
        for (int row = 0; row < rows.length; row++) {
            for (int member : rows[row] < bottom ? new int[] {rows[row]} : hierarchy.members(rows[row])) {
                slopes[member] -= x[row];
            }
        }
        for (int series = 0; series < bottom; series++) {
            if (Double.isNaN(pins[series])) {
                values[series] -= covariance.diagonal()[series] * spread[series]
                        + Products.dot(common, covariance.root()[series]);
            }
        }
        hierarchy.addUp(values);
        return new Solution(values, slopes);
    }

    /** G'x. */
    private double[] spread(double[] x) {
        double[] spread = new double[hierarchy.count()];
        for (int row = 0; row < rows.length; row++) {
            spread[rows[row]] = x[row];
            for (int member : freeMembers[row]) {
                spread[member] -= x[row];
            }
        }
        return spread;
    }

    /** Z'G'x, times its weight. */
    private double[] common(double[] x) {
        double[] common = new double[covariance.rank()];
        for (int row = 0; row < rows.length; row++) {
            add(covariance.weight() * x[row], loadings[row], common);
        }
        return common;
    }

    /** G W G'x. */
    private double[] times(double[] x) {
        double[] spread = spread(x);
        double[] diagonal = covariance.diagonal();
        double[] product = new double[rows.length];
        Products.dots(common(x), loadings, rows.length, product);
        for (int row = 0; row < rows.length; row++) {
            double sum = diagonal[rows[row]] * x[row];
            for (int member : freeMembers[row]) {
                sum -= diagonal[member] * spread[member];
            }
            product[row] += sum;
        }
        return product;
    }

    private double[] multipliers(double[] gaps) {
        double[] x = new double[rows.length];
        double[] residual = gaps.clone();
        double[] direction = scaled(residual);
        double size = Products.dot(residual, direction);
        double small = TOLERANCE * TOLERANCE * size;
        for (int iteration = 0; size > small; iteration++) {
            Cancellation.check();
            if (iteration == MOST_ITERATIONS) {
                throw new DataException("The forecasts could not be made to add up by this method, as the errors of the"
                        + " series differ too much in size. Choose the bottom-up method in Forecast Reconciler.");
            }
            double[] product = times(direction);
            double length = size / Products.dot(direction, product);
            add(length, direction, x);
            add(-length, product, residual);
            double[] next = scaled(residual);
            double nextSize = Products.dot(residual, next);
            add(nextSize / size, direction, next);
            direction = next;
            size = nextSize;
        }
        return x;
    }

    private double[] scaled(double[] residual) {
        double[] scaled = new double[rows.length];
        Arrays.setAll(scaled, row -> residual[row] / scales[row]);
        return scaled;
    }

    static void add(double factor, double[] vector, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
