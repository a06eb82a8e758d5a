package org.almanac.core.structural.kalman;

import java.util.Arrays;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Products;

/**
 * The augmented Kalman filter of de Jong (1991). The state's mean is carried as a linear function of the diffuse first
 * states, which a regression estimates on the side. That start is exact and, unlike the textbook recursions, stays
 * accurate for long seasons, whose first observations barely tell the harmonics apart.
 *
 * <p>At each time in turn, call {@link #observe} if there is a value, then {@link #advance}.
 */
public final class KalmanFilter {
    /** The start is folded in only if no variance grows past this, so that later subtractions lose few digits. */
    private static final double LARGEST_FOLDED_VARIANCE = 1e3;

    private static final int HOUSEKEEPING_INTERVAL = 32;
    /** Fading terms are cleared before they become denormal numbers, which are very slow. */
    private static final double FADED = 1e-60;

    private final StateSpace model;
    private final double[][] covariance;
    private final double[] link;
    /** The mean's slope in each diffuse state and, last, its value when they are all zero. */
    private double[][] means;

    private double[] errors;
    private DiffuseStart start;
    private double errorVariance;
    private int time;
    private int observations;
    private int nextFold;
    private int foldedCount;
    private double logDeterminant;
    private double foldedSquares;

    public KalmanFilter(StateSpace model) {
        this.model = model;
        int[] diffuse = model.diffuse();
        covariance = new double[model.size()][model.size()];
        model.dynamics().addStationaryCovariance(covariance);
        link = new double[model.size()];
        means = new double[diffuse.length + 1][model.size()];
        for (int j = 0; j < diffuse.length; j++) {
            means[j][diffuse[j]] = 1;
        }
        errors = new double[means.length];
        start = new DiffuseStart(diffuse.length);
        nextFold = diffuse.length + 1;
    }

    /** Filters a whole series, in which NaN marks a gap. */
    public static Likelihood likelihood(StateSpace model, double[] values) {
        KalmanFilter filter = new KalmanFilter(model);
        for (double value : values) {
            if (!Double.isNaN(value)) {
                filter.observe(value);
                filter.foldStartOnceKnown();
            }
            filter.advance();
        }
        return filter.likelihood();
    }

    public Likelihood likelihood() {
        return new Likelihood(
                observations,
                foldedCount + start.rank(),
                logDeterminant + start.logDeterminant(),
                foldedSquares + start.residualSquares());
    }

    /** A filter that goes on from this one's state, at time 0 of a model with the same dynamics. */
    public KalmanFilter continuedWith(StateSpace next) {
        KalmanFilter filter = new KalmanFilter(
                new StateSpace(next.size(), next.dynamics(), next.loading(), next.noiseVariance(), new int[0]));
        Arrays.setAll(filter.covariance, i -> covariance[i].clone());
        filter.fold(decorrelatedMeans(), start);
        return filter;
    }

    /** The distribution of the present observation, before it is seen. */
    public Normal predict() {
        Normal signal = estimate(model.loading());
        return new Normal(signal.mean(), signal.variance() + model.noiseVariance());
    }

    /** The distribution of a sum of the present states, given all that has been observed. */
    public Normal estimate(Loading loading) {
        double[] product = new double[model.size()];
        loading.multiply(time, covariance, product);
        return start.estimate(meanTerms(loading), loading.dot(time, product));
    }

    public void observe(double value) {
        Loading loading = model.loading();
        loading.multiply(time, covariance, link);
        errorVariance = loading.dot(time, link) + model.noiseVariance();
        double precision = 1 / errorVariance;
        for (int j = 0; j < means.length; j++) {
            errors[j] = (j == means.length - 1 ? value : 0) - loading.dot(time, means[j]);
            Products.addMultiple(means[j], errors[j] * precision, link);
        }
        Vectors.addOuter(covariance, -precision, link);
        start.add(errors, precision);
        logDeterminant += Math.log(errorVariance);
        observations++;
    }

    public void advance() {
        Dynamics dynamics = model.dynamics();
        dynamics.advance(means);
        dynamics.advance(covariance);
        dynamics.advanceColumns(covariance);
        dynamics.addNoise(covariance);
        if (++time % HOUSEKEEPING_INTERVAL == 0) {
            Cancellation.check();
            for (int j = 0; j < means.length - 1; j++) {
                double[] slopes = means[j];
                for (int i = 0; i < slopes.length; i++) {
                    slopes[i] = Math.abs(slopes[i]) < FADED ? 0 : slopes[i];
                }
            }
        }
    }

    /** Turns into the ordinary, faster filter when the first states are known well enough. Results do not change. */
    public void foldStartOnceKnown() {
        int unknowns = means.length - 1;
        if (unknowns == 0 || observations < nextFold || start.rank() < unknowns) {
            return;
        }
        nextFold = observations + Math.max(unknowns, observations / 4);
        double[][] independent = decorrelatedMeans();
        double added = 0;
        for (int j = 0; j < unknowns; j++) {
            added += start.variance(j) * Products.dot(independent[j], independent[j]);
        }
        if (added < LARGEST_FOLDED_VARIANCE) {
            foldedCount = unknowns;
            logDeterminant += start.logDeterminant();
            foldedSquares = start.residualSquares();
            fold(independent, start);
        }
    }

    private double[][] decorrelatedMeans() {
        double[][] copy = Arrays.stream(means).map(double[]::clone).toArray(double[][]::new);
        start.decorrelate(copy);
        return copy;
    }

    private void fold(double[][] independent, DiffuseStart known) {
        int unknowns = independent.length - 1;
        for (int j = 0; j < unknowns; j++) {
            Vectors.addOuter(covariance, known.variance(j), independent[j]);
        }
        means = new double[][] {independent[unknowns]};
        errors = new double[1];
        start = new DiffuseStart(0);
    }

    /** The sum's mean, as a linear function of the diffuse states. */
    double[] meanTerms(Loading loading) {
        double[] terms = new double[means.length];
        Arrays.setAll(terms, j -> loading.dot(time, means[j]));
        return terms;
    }

    StateSpace model() {
        return model;
    }

    double[][] covariance() {
        return covariance;
    }

    double[] mean() {
        return means[means.length - 1];
    }

    DiffuseStart start() {
        return start;
    }

    /** The last observation, as the filter took it in. */
    Update lastUpdate() {
        return new Update(errors.clone(), errorVariance, link.clone());
    }

    /**
     * One observation's effect, for known first states.
     *
     * @param errors the prediction error, as a linear function of the diffuse states
     * @param link the covariance of the states with that error
     */
    record Update(double[] errors, double variance, double[] link) {}
}
