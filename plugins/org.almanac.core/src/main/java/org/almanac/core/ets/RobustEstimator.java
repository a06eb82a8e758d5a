package org.almanac.core.ets;

import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Descriptive;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Chooses the weights that minimise the tau-squared scale of the cleaning filter's errors, from robust starting
 * states. The median in that scale makes it rough, so a coarse grid is followed by Nelder-Mead.
 */
final class RobustEstimator implements Estimator {
    private static final double[] ALPHAS = {0.05, 0.2, 0.4, 0.6, 0.9};
    private static final double[] SHARES = {0.01, 0.2};
    private static final double DAMPING = 0.95;
    private static final int MAX_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-4;
    // Nelder-Mead seldom gains more deviance than this over the grid.
    private static final double MOST_GAIN = 10;
    private static final double MOST_GAIN_PER_VALUE = 0.03;
    /** The running scale starts from this many of the first errors of a middling fit. */
    private static final int SCALE_POINTS = 24;

    private final ScaledSeries sample;
    private final StartingStates guesses;
    private final NearbyMedians medians;
    private final double[] sizes;
    private final double[] forecasts;

    RobustEstimator(ScaledSeries sample) {
        this.sample = sample;
        medians = new NearbyMedians(sample.observed());
        guesses = new StartingStates(sample, true);
        sizes = new double[sample.observed()];
        forecasts = new double[sample.observed()];
    }

    @Override
    public Optional<SmootherEstimate> estimate(EtsForm form, WeightSpace weights, double target) {
        return new Search(form, weights, guesses.of(form))
                .run(target)
                .or(() -> new Search(form, weights, guesses.flat(form)).run(target));
    }

    /** The normal-consistent median of the first error sizes, or their mean where most errors are zero. */
    private double scale(int count) {
        double median = medians.of(sizes, count);
        double smallest = Math.sqrt(ScaledSeries.SMALLEST_VARIANCE);
        return median > smallest ? Descriptive.MAD_TO_SIGMA * median : Math.max(smallest, Descriptive.mean(sizes));
    }

    /**
     * The normal deviance of the errors, clipped at the limit. Tau-squared alone charges an outlier less than half as
     * much, so it would rather clip every December than pay for a season.
     */
    private double deviance(double variance) {
        double deviance = sizes.length * (Math.log(variance) - 1);
        for (double size : sizes) {
            deviance += Math.min(size * size / variance, Cleaner.LIMIT * Cleaner.LIMIT);
        }
        return deviance;
    }

    private final class Search {
        private final EtsForm form;
        private final WeightSpace weights;
        private final States states;
        private final Recursion recursion;
        private double errorScale;
        private double cleanedSquares;
        private double[] best = {};
        private double bestValue = Double.POSITIVE_INFINITY;

        Search(EtsForm form, WeightSpace weights, States states) {
            this.form = form;
            this.weights = weights;
            this.states = states;
            recursion = new Recursion(form, Variant.ROBUST_ETS, sample.period());
        }

        Optional<SmootherEstimate> run(double target) {
            errorScale = sample.noise();
            if (!filter(new double[] {0.3, 0.01, 0, DAMPING})) {
                return Optional.empty();
            }
            errorScale = scale(Math.min(sizes.length, SCALE_POINTS));
            for (double alpha : ALPHAS) {
                for (double share : SHARES) {
                    evaluate(new double[] {alpha, share, share, DAMPING});
                }
            }
            if (best.length == 0) {
                return Optional.empty();
            }
            if (bestDeviance() < target + MOST_GAIN + MOST_GAIN_PER_VALUE * sizes.length) {
                polish();
            }
            double deviance = bestDeviance();
            return Optional.of(new SmootherEstimate(best, states, deviance, cleanedSquares / sizes.length, errorScale));
        }

        private double bestDeviance() {
            filter(best);
            double deviance = deviance(bestValue);
            for (int i = 0; form.hasRelativeErrors() && i < forecasts.length; i++) {
                deviance += 2 * Math.log(forecasts[i]);
            }
            return deviance;
        }

        private void polish() {
            int[] free =
                    IntStream.range(0, WeightSpace.SIZE).filter(weights::isFree).toArray();
            if (free.length == 0) {
                return;
            }
            double[] origin = best;
            ObjectiveFunction objective = new ObjectiveFunction(moves -> {
                double[] x = origin.clone();
                for (int i = 0; i < free.length; i++) {
                    x[free[i]] += moves[i] * (free[i] == WeightSpace.PHI ? -0.5 : 1);
                }
                return evaluate(x);
            });
            // The best point is noted by evaluate(), after clamping.
            new SimplexOptimizer(new SimpleValueChecker(TOLERANCE, 0, MAX_ITERATIONS))
                    .optimize(
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[free.length]),
                            new NelderMeadSimplex(free.length, 0.08),
                            MaxEval.unlimited());
        }

        private double evaluate(double[] x) {
            Cancellation.check();
            if (!filter(x) || !weights.isAdmissible(x)) {
                return Double.MAX_VALUE;
            }
            double scale = scale(sizes.length);
            double precision = 1 / (scale * scale);
            double sum = 0;
            for (double size : sizes) {
                sum += Cleaner.biweight(size * size * precision);
            }
            double tauSquared = scale * scale * sum / sizes.length + ScaledSeries.SMALLEST_VARIANCE;
            if (tauSquared < bestValue) {
                best = x;
                bestValue = tauSquared;
            }
            return tauSquared;
        }

        /** Clamps the coordinates and notes each observation's forecast and error size; false outside the domain. */
        private boolean filter(double[] x) {
            weights.clamp(x);
            weights.load(x, recursion);
            recursion.startAt(states);
            Cleaner cleaner = new Cleaner(errorScale);
            boolean relative = form.hasRelativeErrors();
            int count = 0;
            cleanedSquares = 0;
            for (double value : sample.values()) {
                double forecast = recursion.predict();
                if (!recursion.isInDomain(forecast)) {
                    return false;
                }
                if (Double.isNaN(value)) {
                    recursion.advance(0);
                } else {
                    double error = relative ? (value - forecast) / forecast : value - forecast;
                    forecasts[count] = forecast;
                    sizes[count++] = Math.abs(error);
                    double cleaned = cleaner.clean(error);
                    cleanedSquares += cleaned * cleaned;
                    recursion.advance(relative ? cleaned * forecast : cleaned);
                }
            }
            return true;
        }
    }
}
