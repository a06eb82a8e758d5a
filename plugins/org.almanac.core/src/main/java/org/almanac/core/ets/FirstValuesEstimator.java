package org.almanac.core.ets;

import java.util.Arrays;
import java.util.Optional;
import org.almanac.core.decompose.Classical;
import org.almanac.core.decompose.Decomposition;
import org.almanac.core.optimize.QuasiNewton;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Regression;
import org.almanac.core.stats.Sequences;

/** Holt-Winters with the textbook start: the first values set the states, and only the weights are estimated. */
final class FirstValuesEstimator implements Estimator {
    private static final double[][] STARTS = {{0.3, 0.1, 0.1, 0.95}, {0.8, 0.5, 0.5, 0.9}, {0.1, 0, 0.3, 0.95}};

    private final ScaledSeries sample;

    FirstValuesEstimator(ScaledSeries sample) {
        this.sample = sample;
    }

    @Override
    public int warmUp(EtsForm form) {
        if (form.hasSeason()) {
            return sample.period();
        }
        return form.hasTrend() ? 2 : 1;
    }

    @Override
    public Optional<SmootherEstimate> estimate(EtsForm form, WeightSpace weights, double target) {
        States states = states(form);
        double[] later = Arrays.copyOfRange(sample.values(), warmUp(form), sample.values().length);
        ScaledSeries rest =
                new ScaledSeries(later, Descriptive.count(later), sample.period(), sample.scale(), sample.noise());
        Tape tape = new Tape(later);
        FitObjective squares = new FitObjective(form, Variant.HOLT_WINTERS, Loss.MSE, rest, weights, tape);
        QuasiNewton solver = new QuasiNewton(weights.lower, weights.upper);
        double[] best = {};
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] start : STARTS) {
            double[] x = start.clone();
            double value =
                    solver.minimize(at -> squares.value(squares.vector(at, states)), x, QuasiNewton.Settings.DEFAULT);
            if (value < lowest) {
                best = x;
                lowest = value;
            }
        }
        if (best.length == 0) {
            return Optional.empty();
        }
        FitObjective likelihood = new FitObjective(form, Variant.HOLT_WINTERS, Loss.LIKELIHOOD, rest, weights, tape);
        return Optional.of(likelihood.estimateAt(squares.vector(best, states)));
    }

    private States states(EtsForm form) {
        double[] values = Sequences.interpolate(sample.values());
        if (!form.hasSeason()) {
            return form.hasTrend()
                    ? new States(values[1], values[1] - values[0], new double[0])
                    : new States(values[0], 0, new double[0]);
        }
        int period = sample.period();
        Decomposition parts = Classical.decompose(
                TimeSeries.of(Arrays.copyOf(values, 2 * period)).withPeriods(period),
                form.season().composition());
        Regression line = Regression.line(Descriptive.observed(parts.trend()));
        double[] season = Arrays.copyOf(parts.seasons().get(0).values(), period);
        return new States(line.coefficient(0), form.hasTrend() ? line.coefficient(1) : 0, season);
    }
}
