package org.almanac.core.internal.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.Bounds;
import org.almanac.core.stats.Products;
import org.almanac.core.stats.Sequences;

/**
 * Makes the forecasts of a {@link Hierarchy} add up. Arrays have a place for each of its series. A total without a
 * forecast has NaN, and becomes the sum of its members. Safe for concurrent use.
 */
public final class Reconciler {
    private final Hierarchy hierarchy;
    private final ReconciliationMethod method;
    private final PastErrors errors;
    private final Covariance covariance;
    private final TopDown topDown;

    /**
     * Where a method weighs by errors, a bottom series with fewer than three keeps its forecast, and such a total's is
     * not used.
     *
     * @param errors one-step errors as {@code [series][time]}; NaN where a series has none
     */
    public Reconciler(Hierarchy hierarchy, ReconciliationMethod method, double[][] errors) {
        this.hierarchy = hierarchy;
        this.method = method;
        this.errors = new PastErrors(errors);
        this.topDown = new TopDown(hierarchy);
        double[] counts = Sequences.constant(hierarchy.count(), 1);
        if (method == ReconciliationMethod.STRUCTURAL) {
            hierarchy.addUp(counts);
        }
        covariance = switch (method) {
            case MINT -> Covariance.shrunk(this.errors, this.errors.shrinkage(), hierarchy);
            case WLS -> Covariance.shrunk(this.errors, 1, hierarchy);
            default -> Covariance.of(counts);
        };
    }

    /** From 0 to 1: how far MinT drew the correlations towards zero. */
    public double shrinkage() {
        return 1 - covariance.weight();
    }

    /** @param bounds of the bottom series; one whose bounds meet keeps that value */
    public double[] reconcile(double[] forecasts, Bounds[] bounds) {
        double[] usable = usable(forecasts);
        clamp(usable, bounds);
        double[] values =
                switch (method) {
                    case BOTTOM_UP -> usable;
                    case TOP_DOWN ->
                        topDown.split(usable, usable, series -> bounds[series].lowest() == bounds[series].highest());
                    default -> BoundedProjection.solve(hierarchy, covariance, usable, bounds);
                };
        clamp(values, bounds);
        hierarchy.addUp(values);
        return values;
    }

    private double[] usable(double[] forecasts) {
        double[] usable = forecasts.clone();
        boolean byErrors = method == ReconciliationMethod.MINT || method == ReconciliationMethod.WLS;
        for (int total = hierarchy.bottomCount(); byErrors && total < usable.length; total++) {
            usable[total] = errors.areKnown(total) ? usable[total] : Double.NaN;
        }
        return usable;
    }

    private static void clamp(double[] values, Bounds[] bounds) {
        for (int series = 0; series < bounds.length; series++) {
            values[series] = bounds[series].clamp(values[series]);
        }
    }

    /**
     * The size of each series' one-step errors, as root mean squares.
     *
     * @param before 0 where it is not known
     */
    public record Spreads(double[] before, double[] after) {
        /** By how much reconciling widens or narrows an interval. */
        public double ratio(int series) {
            return before[series] > 0 ? after[series] / before[series] : 1;
        }
    }

    /**
     * Reconciles the past errors themselves.
     *
     * @param typical forecasts, which give top-down its proportions; NaN for a total that has none
     */
    public Spreads spreads(double[] typical) {
        double[] usable = usable(typical);
        UnaryOperator<double[]> linear = linear(usable);
        double[][] reconciled = new double[hierarchy.count()][errors.times()];
        for (int t = 0; t < errors.times(); t++) {
            double[] column = errors.column(t);
            Arrays.setAll(column, series -> Double.isNaN(usable[series]) ? Double.NaN : column[series]);
            double[] values = linear.apply(column);
            for (int series = 0; series < values.length; series++) {
                reconciled[series][t] = values[series];
            }
        }
        if (covariance.rank() > 0) {
            LeaveOneOut.correct(reconciled, covariance, series -> !Double.isNaN(usable[series]));
        }
        return new Spreads(
                IntStream.range(0, reconciled.length)
                        .mapToDouble(series -> Math.sqrt(errors.variance(series)))
                        .toArray(),
                Arrays.stream(reconciled)
                        .mapToDouble(own -> Math.sqrt(Products.dot(own, own)))
                        .toArray());
    }

    /** The method without bounds, and MinT without its correlations. */
    private UnaryOperator<double[]> linear(double[] typical) {
        if (method == ReconciliationMethod.TOP_DOWN) {
            return values -> topDown.split(values, typical, series -> false);
        } else if (method == ReconciliationMethod.BOTTOM_UP) {
            return values -> {
                hierarchy.addUp(values);
                return values;
            };
        }
        Projection projection = new Projection(hierarchy, Covariance.of(covariance.diagonal()), typical, new BitSet());
        double[] free = Sequences.constant(hierarchy.bottomCount(), Double.NaN);
        return values -> projection.solve(values, free).values();
    }
}
