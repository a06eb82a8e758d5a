package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.almanac.core.model.Forecast;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;
import org.almanac.core.stats.Products;
import org.almanac.core.stats.Sequences;

/** The effects in some rows, which count from 0. Immutable. */
public final class Adjustment {
    /** Dividing by a smaller factor would blow up the noise, so such a row is a gap. */
    private static final double SMALLEST_FACTOR = 0.25;

    private static final double SMALLEST_SHARE_OF_USUAL = 0.1;

    /** Regressors far beyond their past values multiply or divide by at most e to this power. */
    private static final double LARGEST_LOGARITHM = 10;

    private static final String SEASON = "@calendar/season";
    private static final String CALENDAR = "@calendar/all";

    private final boolean multiplicative;
    private final Map<String, double[]> sources = new LinkedHashMap<>();
    private final double[] total;
    private final double[] factors;
    private final double[] variances;
    private final String[] closedBy;
    private final boolean[] unknown;

    Adjustment(Effects effects, Rows rows) {
        multiplicative = effects.multiplicative();
        int length = rows.length();
        variances = new double[length];
        closedBy = new String[length];
        unknown = new boolean[length];
        sources.put(SEASON, Sequences.constant(length, -effects.yearlyMean()));
        sources.put(CALENDAR, new double[length]);
        for (String name : rows.usersOwn()) {
            sources.put(name, new double[length]);
            double[] values = rows.values(name);
            for (int t = 0; t < length; t++) {
                unknown[t] |= Double.isNaN(values[t]);
            }
        }
        for (Effects.Estimate estimate : effects.estimates()) {
            Column column = rows.column(estimate.term());
            column.addTo(source(sourceOf(estimate.term())), estimate.coefficient());
            // Overlapping terms err in opposite directions, so the largest variance stands for their sum.
            for (int i = 0; !estimate.term().isYearly() && i < column.size(); i++) {
                int t = column.rows()[i];
                variances[t] = Math.max(variances[t], column.values()[i] * column.values()[i] * estimate.variance());
            }
        }
        for (Term closure : effects.closures()) {
            for (int row : rows.column(closure).rows()) {
                closedBy[row] = sourceOf(closure);
            }
        }
        total = new double[length];
        sources.values().forEach(source -> Products.addMultiple(total, 1, source));
        factors = new double[length];
        Arrays.setAll(factors, t -> multiplicative ? StrictMath.exp(bounded(total[t])) : 1);
    }

    private static double bounded(double logarithm) {
        return Math.max(-LARGEST_LOGARITHM, Math.min(logarithm, LARGEST_LOGARITHM));
    }

    static double[] sum(Rows rows, List<Effects.Estimate> estimates) {
        double[] sum = new double[rows.length()];
        estimates.forEach(estimate -> rows.column(estimate.term()).addTo(sum, estimate.coefficient()));
        return sum;
    }

    private static String sourceOf(Term term) {
        if (term.isYearly()) {
            return SEASON;
        }
        return term.isOfUsersRegressor() && !CalendarColumn.isCalendar(term.source()) ? term.source() : CALENDAR;
    }

    private double[] source(String name) {
        return Objects.requireNonNull(sources.get(name));
    }

    /** Whether the series is zero in this row, whatever a model says. */
    public boolean isShut(int row) {
        return closedBy[row] != null;
    }

    /** The standard deviation of a row's effect: relative if multiplicative, otherwise in the series' unit. */
    public double uncertainty(int row) {
        return Math.sqrt(variances[row]);
    }

    double[] remove(double[] values) {
        double[] rest = new double[values.length];
        // Where a regressor such as "open" is usually on, the usual factor is far from 1.
        double smallest = Math.max(
                SMALLEST_FACTOR, SMALLEST_SHARE_OF_USUAL * Descriptive.median(Arrays.copyOf(factors, values.length)));
        for (int t = 0; t < rest.length; t++) {
            rest[t] = unknown[t] || factors[t] < smallest ? Double.NaN : remove(t, values[t]);
        }
        return rest;
    }

    double remove(int row, double value) {
        return isShut(row) ? Double.NaN : multiplicative ? value / factors[row] : value - total[row];
    }

    /** A model's value with the row's effects put back. It never decreases as the value grows. */
    public double restore(int row, double value) {
        return isShut(row) ? 0 : multiplicative ? value * factors[row] : value + total[row];
    }

    /** One value for each row, such as fitted values. */
    public double[] restore(double[] values) {
        double[] restored = new double[values.length];
        Arrays.setAll(restored, t -> restore(t, values[t]));
        return restored;
    }

    /** Points and quantiles, the latter widened where an effect is poorly known. */
    public Forecast restore(Forecast rest) {
        return Forecast.of(
                restore(rest.points()), (step, probability) -> restore(step, widened(rest, step, probability)));
    }

    private double widened(Forecast rest, int step, double probability) {
        double quantile = rest.quantile(step, probability);
        if (variances[step] == 0) {
            return quantile;
        }
        double median = rest.quantile(step, 0.5);
        double extra = Distributions.normalQuantile(probability) * uncertainty(step);
        if (multiplicative) {
            extra = Math.abs(median) * StrictMath.expm1(extra);
        }
        double wider = median + Math.copySign(StrictMath.hypot(quantile - median, extra), probability - 0.5);
        return multiplicative ? Math.max(wider, Math.min(0, quantile)) : wider;
    }

    /** Paths as {@code [path][step]}, with seeded errors in the effects. */
    public double[][] restore(double[][] paths, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        double[][] restored = new double[paths.length][total.length];
        for (int path = 0; path < paths.length; path++) {
            for (int t = 0; t < total.length; t++) {
                double error = variances[t] == 0 ? 0 : uncertainty(t) * random.nextGaussian();
                double value = paths[path][t];
                restored[path][t] = restore(t, multiplicative ? value * StrictMath.exp(error) : value + error);
            }
        }
        return restored;
    }

    /**
     * What each source adds to a model's values. Factors share the difference in proportion to their logarithms (Ang,
     * 2005), so their order does not matter.
     */
    Parts parts(double[] rest) {
        Map<String, double[]> parts = new LinkedHashMap<>();
        sources.forEach((name, effect) -> {
            double[] part = new double[rest.length];
            for (int t = 0; t < part.length; t++) {
                if (isShut(t)) {
                    part[t] = name.equals(closedBy[t]) ? -rest[t] : 0;
                } else if (multiplicative) {
                    part[t] = effect[t] * rest[t] * (Math.abs(total[t]) < 1e-9 ? 1 : (factors[t] - 1) / total[t]);
                } else {
                    part[t] = effect[t];
                }
            }
            parts.put(name, part);
        });
        double[] season = Objects.requireNonNull(parts.remove(SEASON));
        double[] calendar = Objects.requireNonNull(parts.remove(CALENDAR));
        return new Parts(rest.clone(), season, calendar, parts);
    }
}
