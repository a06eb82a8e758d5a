package org.almanac.core.tbats;

import org.almanac.core.Cancellation;
import org.almanac.core.model.Criteria;
import org.almanac.core.optimize.Objective;
import org.almanac.core.optimize.QuasiNewton;
import org.almanac.core.stats.Products;
import org.almanac.core.transform.BoxCox;

/** The negative log-likelihood of one form, up to a constant, with the variance and the seed states at their best. */
final class Likelihood implements Objective.Differentiable {
    private static final double NUDGE = 1e-7;
    private static final double NEARLY_LOG = 1e-5;

    private final TbatsData sample;
    private final TbatsForm form;
    private final Coordinates coordinates;
    private final Dynamics dynamics;
    private final Filter filter;
    private final SeedSolver seeds;
    private final Forecastability forecastability;
    private final double[] point;
    private final double[] values;
    private final double[] byAr;
    private final double[] byMa;
    private double lambda = Double.NaN;
    private double squares;

    Likelihood(TbatsData sample, TbatsForm form, BoxCoxChoice boxCox) {
        this(sample, form, boxCox, false);
    }

    /** A rough one is exact enough to rank forms, and quicker where there are gaps. */
    Likelihood(TbatsData sample, TbatsForm form, BoxCoxChoice boxCox, boolean rough) {
        this.sample = sample;
        this.form = form;
        values = sample.values.clone();
        coordinates = new Coordinates(form, boxCox, values.length);
        dynamics = coordinates.dynamics;
        filter = new Filter(dynamics, values.length);
        seeds = new SeedSolver(dynamics, filter, values, rough);
        forecastability = new Forecastability(dynamics);
        point = new double[Coordinates.size(form)];
        byAr = new double[form.arOrder()];
        byMa = new double[form.maOrder()];
    }

    /** The parameters, the variance and the states, among them one for each ARMA term, as in the paper. */
    int parameterCount() {
        int trendStates = form.trend() == Trend.NONE ? 1 : 2;
        int states = trendStates + dynamics.harmonics.visibleStates() + byAr.length + byMa.length;
        return coordinates.free.length + states + 1;
    }

    /** The estimate at a point, with its seasons calmed as far as forecastability demands. */
    FormEstimate at(double[] start) {
        double[] x = forecastable(start);
        return estimate(x, value(x));
    }

    FormEstimate maximise(double[] start, QuasiNewton.Settings settings) {
        return maximise(start, settings, Double.NEGATIVE_INFINITY);
    }

    /** May stop short where the log-likelihood will stay below the target. */
    FormEstimate maximise(double[] start, QuasiNewton.Settings settings, double target) {
        double[] x = forecastable(start);
        return estimate(
                x,
                new QuasiNewton(coordinates.lower(), coordinates.upper())
                        .aimingAt(-target - offset())
                        .minimize(this, x, settings));
    }

    private double[] forecastable(double[] start) {
        System.arraycopy(start, 0, point, 0, point.length);
        coordinates.apply(point);
        for (int attempt = 0; attempt < 6 && !forecastability.holds(); attempt++) {
            for (int place = Coordinates.GAMMAS; place < point.length; place++) {
                point[place] *= attempt < 3 ? 0.5 : 0;
            }
            point[Coordinates.BETA] *= attempt < 5 ? 0.7 : 0;
            coordinates.apply(point);
        }
        double[] x = new double[coordinates.free.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = point[coordinates.free[i]];
        }
        return x;
    }

    private FormEstimate estimate(double[] x, double value) {
        int n = sample.observations;
        moveTo(x);
        double logLikelihood = -value - offset();
        double variance = Math.exp(2 * value / n) * n / Math.max(1, n - parameterCount() + 1);
        Criteria criteria = new Criteria(logLikelihood, parameterCount(), n, variance * sample.scale * sample.scale);
        return new FormEstimate(form, point.clone(), coordinates.lambda(point), dynamics.damping, criteria);
    }

    /** What {@link #value} lacks of the full negative log-likelihood. */
    private double offset() {
        return sample.observations * (Math.log(sample.scale) + (Math.log(2 * Math.PI) + 1) / 2);
    }

    private void moveTo(double[] x) {
        for (int i = 0; i < x.length; i++) {
            point[coordinates.free[i]] = x[i];
        }
        coordinates.apply(point);
    }

    @Override
    public double value(double[] x) {
        Cancellation.check();
        moveTo(x);
        if (!forecastability.holds()) {
            return Double.POSITIVE_INFINITY;
        }
        if (form.boxCox() && lambda != coordinates.lambda(point)) {
            lambda = coordinates.lambda(point);
            for (int t = 0; t < values.length; t++) {
                double log = sample.logs[t];
                values[t] = lambda < NEARLY_LOG ? log * (1 + lambda * log / 2) : (Math.exp(lambda * log) - 1) / lambda;
            }
        }
        squares = seeds.solve(values) + sample.observations * sample.smallestVariance;
        return sample.observations / 2.0 * Math.log(squares / sample.observations);
    }

    /** The seeds are at their best, so their own change adds nothing to the gradient. */
    @Override
    public void gradient(double[] x, double[] gradient) {
        filter.backward(values);
        for (int lag = 0; lag < byAr.length; lag++) {
            byAr[lag] = filter.byAr(lag);
        }
        for (int lag = 0; lag < byMa.length; lag++) {
            byMa[lag] = filter.byMa(lag);
        }
        double here = linearised();
        for (int i = 0; i < x.length; i++) {
            int place = coordinates.free[i];
            double derivative;
            if (place == Coordinates.LAMBDA) {
                derivative = byLambda();
            } else {
                // The map from a point to the dynamics costs next to nothing, so it is differenced.
                point[place] = x[i] + NUDGE;
                coordinates.apply(point);
                derivative = (linearised() - here) / NUDGE;
                point[place] = x[i];
            }
            gradient[i] = derivative * sample.observations / squares;
        }
    }

    private double linearised() {
        return filter.byDamping * dynamics.damping
                + Products.dot(filter.byGain, dynamics.gain)
                + Products.dot(byAr, dynamics.ar)
                + Products.dot(byMa, dynamics.ma);
    }

    private double byLambda() {
        double sum = 0;
        for (int t = 0; t < values.length; t++) {
            double log = sample.logs[t];
            if (!Double.isNaN(log)) {
                double change = lambda < NEARLY_LOG ? log * log / 2 : log * values[t] + (log - values[t]) / lambda;
                sum += filter.byValue[t] * change;
            }
        }
        return sum;
    }

    /** The transform at the point last evaluated. It keeps the data's units, and so do {@link #seed()}'s states. */
    BoxCox transform() {
        return BoxCox.around(coordinates.lambda(point), sample.scale);
    }

    Smoothing smoothing() {
        return coordinates.smoothing();
    }

    double[] seed() {
        double[] seed = seeds.seed.clone();
        seed[Dynamics.LEVEL] += form.boxCox() ? 1 : 0;
        for (int i = 0; i < seed.length; i++) {
            seed[i] *= sample.scale;
        }
        return seed;
    }
}
