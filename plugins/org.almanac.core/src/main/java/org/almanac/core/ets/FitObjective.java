package org.almanac.core.ets;

import java.util.Arrays;
import org.almanac.core.optimize.Objective;
import org.almanac.core.stats.Products;

/**
 * A loss as a function of one form's weights and initial states, on the scale of -2 log-likelihood. The vector holds
 * the weights' coordinates, the level, the slope and all seasonal effects but the last, which balances the others.
 */
final class FitObjective implements Objective.Differentiable {
    static final int LEVEL = WeightSpace.SIZE;
    static final int SLOPE = LEVEL + 1;
    static final int SEASON = SLOPE + 1;

    /** Rounds off the corner of the absolute error, in units of the sample's noise. */
    private static final double CORNER = 1e-3;

    private static final int CURVATURE_POINTS = 1000;
    private static final double CURVATURE_STEP = 1e-4;
    /** Keeps the first step of a weight that hardly matters yet well inside its range. */
    private static final double WEIGHT_RIDGE = 20;

    private final EtsForm form;
    private final ScaledSeries sample;
    private final WeightSpace weights;
    private final Tape tape;
    private final Recursion recursion;
    private final Recursion scratch;
    private final boolean relative;
    private final boolean absolute;
    private double total;

    FitObjective(EtsForm form, Variant variant, Loss loss, ScaledSeries sample, WeightSpace weights, Tape tape) {
        this.form = form;
        this.sample = sample;
        this.weights = weights;
        this.tape = tape;
        recursion = new Recursion(form, variant, sample.period());
        scratch = new Recursion(form, variant, sample.period());
        relative = loss == Loss.LIKELIHOOD && form.hasRelativeErrors();
        absolute = loss == Loss.MAE;
    }

    /** The vector for the given weight coordinates and states. */
    double[] vector(double[] coordinates, States states) {
        double[] x = Arrays.copyOf(coordinates, SEASON + recursion.season.length - 1);
        weights.clamp(x);
        x[LEVEL] = states.level() / sample.noise();
        x[SLOPE] = states.slope() / sample.noise();
        for (int i = SEASON; i < x.length; i++) {
            x[i] = states.season()[i - SEASON] / sample.noise();
        }
        return x;
    }

    /** The estimate at a point, for an objective whose loss is the likelihood. */
    SmootherEstimate estimateAt(double[] x) {
        double deviance = value(x);
        load(x);
        double[] season = form.hasSeason() ? recursion.season.clone() : new double[0];
        States states = new States(recursion.level, recursion.slope, season);
        return new SmootherEstimate(
                Arrays.copyOf(x, WeightSpace.SIZE), states, deviance, total / sample.observed(), Double.NaN);
    }

    private void load(double[] x) {
        weights.load(x, recursion);
        recursion.level = x[LEVEL] * sample.noise();
        recursion.slope = x[SLOPE] * sample.noise();
        double[] season = recursion.season;
        double last = recursion.seasonalFactors ? season.length : 0;
        for (int i = SEASON; i < x.length; i++) {
            season[i - SEASON] = x[i] * sample.noise();
            last -= season[i - SEASON];
        }
        season[season.length - 1] = last;
        recursion.slot = 0;
    }

    @Override
    public double value(double[] x) {
        load(x);
        if (!tape.record(recursion, tape.values.length)) {
            return Double.NaN;
        }
        if (relative) {
            return relativeLoss();
        }
        return absolute ? absoluteLoss() : squaredLoss();
    }

    // Each loss also leaves its derivatives on the tape, short of a common factor that gradient() supplies.
    private double squaredLoss() {
        double[] values = tape.values;
        double sum = sample.observed() * ScaledSeries.SMALLEST_VARIANCE;
        for (int t = 0; t < values.length; t++) {
            double error = Double.isNaN(values[t]) ? 0 : values[t] - tape.forecasts[t];
            tape.byForecast[t] = error;
            sum += error * error;
        }
        total = sum;
        return sample.observed() * Math.log(sum / sample.observed());
    }

    private double absoluteLoss() {
        double[] values = tape.values;
        double corner = CORNER * sample.noise();
        double sum = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                double error = values[t] - tape.forecasts[t];
                double size = Math.sqrt(error * error + corner * corner);
                tape.byForecast[t] = error / size;
                sum += size;
            }
        }
        total = sum;
        return 2 * sample.observed() * Math.log(sum / sample.observed());
    }

    private double relativeLoss() {
        double[] values = tape.values;
        double sum = sample.observed() * ScaledSeries.SMALLEST_VARIANCE;
        double logs = 0;
        double product = 1;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                double forecast = tape.forecasts[t];
                double reciprocal = 1 / forecast;
                double error = (values[t] - forecast) * reciprocal;
                tape.byForecast[t] = reciprocal;
                sum += error * error;
                // One logarithm for a run of forecasts, as it costs more than the rest of a step.
                product *= forecast;
                if (product < 1e-100 || product > 1e100) {
                    logs += Math.log(product);
                    product = 1;
                }
            }
        }
        total = sum;
        return sample.observed() * Math.log(sum / sample.observed()) + 2 * (logs + Math.log(product));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        double factor = -2 * sample.observed() / total;
        double[] byForecast = tape.byForecast;
        if (relative) {
            for (int t = 0; t < byForecast.length; t++) {
                double ratio = tape.values[t] * byForecast[t];
                byForecast[t] *= factor * (ratio - 1) * ratio + 2;
            }
        } else {
            for (int t = 0; t < byForecast.length; t++) {
                byForecast[t] *= factor;
            }
        }
        tape.reverse(recursion, scratch);
        weights.chain(x, scratch, gradient);
        gradient[LEVEL] = scratch.level * sample.noise();
        gradient[SLOPE] = scratch.slope * sample.noise();
        double byLast = scratch.season[scratch.season.length - 1];
        for (int i = SEASON; i < x.length; i++) {
            gradient[i] = (scratch.season[i - SEASON] - byLast) * sample.noise();
        }
    }

    /** The loss of the forecasts up to the given number of steps ahead, from every origin. */
    double multiStepLoss(double[] x, int steps) {
        load(x);
        double[] values = tape.values;
        double sum = ScaledSeries.SMALLEST_VARIANCE;
        for (int t = 0; t < values.length; t++) {
            double forecast = recursion.predict();
            if (!recursion.isInDomain(forecast)) {
                return Double.NaN;
            }
            scratch.copy(recursion);
            for (int step = 0; step < steps && t + step < values.length; step++) {
                double error = values[t + step] - scratch.predict();
                // Later steps have fewer origins, and each step's mean counts the same.
                sum += Double.isNaN(values[t + step]) ? 0 : error * error / (values.length - step);
                scratch.advance(0);
            }
            recursion.advance(Double.isNaN(values[t]) ? 0 : values[t] - forecast);
        }
        return sample.observed() * Math.log(sum);
    }

    /**
     * The Gauss-Newton approximation of the Hessian at a feasible point. Initial states act almost linearly, so with it
     * the optimiser finds them in a step or two, as if they had been concentrated out.
     */
    double[][] curvature(double[] x, double[] lower, double[] upper) {
        int length = Math.min(tape.values.length, CURVATURE_POINTS);
        load(x);
        tape.record(recursion, length);
        double[] base = Arrays.copyOf(tape.forecasts, length);
        double[] weight = new double[length];
        double squares = length * ScaledSeries.SMALLEST_VARIANCE;
        for (int t = 0; t < length; t++) {
            if (!Double.isNaN(tape.values[t])) {
                weight[t] = relative ? 1 / base[t] : 1;
                double error = (tape.values[t] - base[t]) * weight[t];
                squares += error * error;
            }
        }
        double factor = 2.0 * sample.observed() / (squares * CURVATURE_STEP * CURVATURE_STEP);
        double[][] responses = new double[x.length][];
        double[][] hessian = new double[x.length][x.length];
        for (int i = 0; i < x.length; i++) {
            responses[i] = lower[i] < upper[i] ? response(x, i, base, weight) : new double[length];
            Products.dots(responses[i], responses, i + 1, hessian[i]);
            for (int j = 0; j <= i; j++) {
                hessian[i][j] *= factor;
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] += 1e-8 * hessian[i][i] + (i < LEVEL ? WEIGHT_RIDGE : 1e-3);
        }
        return hessian;
    }

    /** How the weighted forecasts change with a small step in one variable; zero if that leaves the domain. */
    private double[] response(double[] x, int variable, double[] base, double[] weight) {
        double centre = x[variable];
        x[variable] += CURVATURE_STEP;
        load(x);
        x[variable] = centre;
        double[] response = new double[base.length];
        if (tape.record(recursion, base.length)) {
            for (int t = 0; t < response.length; t++) {
                response[t] = (tape.forecasts[t] - base[t]) * weight[t];
            }
        }
        return response;
    }
}
