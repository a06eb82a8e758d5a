package org.almanac.core.ets;

import java.util.Arrays;
import java.util.Optional;
import org.almanac.core.optimize.Objective;
import org.almanac.core.optimize.QuasiNewton;

/** Estimates weights and initial states together, by quasi-Newton steps on the adjoint gradient. */
final class GradientEstimator implements Estimator {
    private static final QuasiNewton.Settings SETTINGS = QuasiNewton.Settings.DEFAULT.withTolerance(1e-3);
    private static final double[] FIRST_START = {0.5, 0.1, 0.05, 0.97};
    // The likelihood often has further peaks where the states hardly move, and where slope and season move fast.
    private static final double[] RIGID_START = {0.01, 0.1, 0.01, 0.97};
    private static final double[] AGILE_START = {0.4, 0.5, 0.9, 0.9};
    private static final double[][] FALLBACK_STARTS = {{0.5, 0, 0, 0.9}, {1, 0, 0, 0.9}, {0, 0, 0, 0.9}};
    private static final int RETREATS = 3;

    private final ScaledSeries sample;
    private final Variant variant;
    private final Loss loss;
    private final int steps;
    private final Tape tape;
    private final StartingStates guesses;

    GradientEstimator(ScaledSeries sample, Variant variant, Loss loss, int steps) {
        this.sample = sample;
        this.variant = variant;
        this.loss = loss;
        this.steps = steps;
        tape = new Tape(sample.values());
        guesses = new StartingStates(sample, false);
    }

    @Override
    public Optional<SmootherEstimate> estimate(EtsForm form, WeightSpace weights, double target) {
        // Another loss is not on the scale of the target.
        Search search = new Search(form, weights, loss == Loss.LIKELIHOOD ? target : Double.POSITIVE_INFINITY);
        search.from(FIRST_START, guesses.of(form));
        for (int i = 0; i < FALLBACK_STARTS.length && search.best.length == 0; i++) {
            search.from(FALLBACK_STARTS[i], guesses.flat(form));
        }
        return search.best.length == 0 ? Optional.empty() : Optional.of(search.result());
    }

    @Override
    public SmootherEstimate improve(EtsForm form, WeightSpace weights, SmootherEstimate first) {
        Search search = new Search(form, weights, Double.POSITIVE_INFINITY);
        search.best = search.oneStep.vector(first.coordinates(), first.states());
        search.bestValue = search.objective.value(search.best);
        search.from(RIGID_START, guesses.of(form, sample.observed()));
        search.from(AGILE_START, guesses.of(form));
        return search.result();
    }

    /** Local searches for one form, of which the best is kept. */
    private final class Search {
        private final EtsForm form;
        private final WeightSpace weights;
        private final FitObjective oneStep;
        private final Objective objective;
        private final double target;
        private double[] best = {};
        private double bestValue = Double.POSITIVE_INFINITY;

        Search(EtsForm form, WeightSpace weights, double target) {
            this.target = target;
            this.form = form;
            this.weights = weights;
            oneStep = new FitObjective(form, variant, loss, sample, weights, tape);
            objective = loss == Loss.MULTI_STEP_MSE ? x -> oneStep.multiStepLoss(x, steps) : oneStep;
        }

        SmootherEstimate result() {
            return new FitObjective(form, variant, Loss.LIKELIHOOD, sample, weights, tape).estimateAt(best);
        }

        void from(double[] coordinates, States states) {
            double[] x = oneStep.vector(coordinates, states);
            double[] lower = Arrays.copyOf(weights.lower, x.length);
            double[] upper = Arrays.copyOf(weights.upper, x.length);
            Arrays.fill(lower, FitObjective.LEVEL, x.length, Double.NEGATIVE_INFINITY);
            Arrays.fill(upper, FitObjective.LEVEL, x.length, Double.POSITIVE_INFINITY);
            if (!form.hasTrend()) {
                lower[FitObjective.SLOPE] = 0;
                upper[FitObjective.SLOPE] = 0;
            }
            double value;
            if (weights.isFree(WeightSpace.BETA)) {
                value = descendAlongEdge(x, lower, upper);
            } else if (variant == Variant.HOLT_WINTERS || !form.hasTrend() || !form.hasSeason()) {
                // Holt-Winters takes a given beta as it is, as textbooks and spreadsheets do.
                value = descend(objective, x, lower, upper);
            } else {
                value = descend(at -> weights.isAdmissible(at) ? objective.value(at) : Double.NaN, x, lower, upper);
                pinWeights(x, lower, upper);
                value = Double.isFinite(value) ? descend(objective, x, lower, upper) : value;
            }
            if (value < bestValue - SETTINGS.tolerance()) {
                best = x;
                bestValue = value;
            }
        }

        /** A line search would stall at the curved edge of the admissible region, so the edge becomes a bound. */
        private double descendAlongEdge(double[] x, double[] lower, double[] upper) {
            double value = descend(objective, x, lower, upper);
            for (int round = 1; Double.isFinite(value) && !weights.isAdmissible(x); round++) {
                if (round > RETREATS) {
                    return Double.POSITIVE_INFINITY;
                }
                weights.retreat(x);
                upper[WeightSpace.BETA] = x[WeightSpace.BETA];
                if (round == RETREATS) {
                    pinWeights(x, lower, upper);
                }
                value = descend(objective, x, lower, upper);
            }
            return value;
        }

        private double descend(Objective function, double[] x, double[] lower, double[] upper) {
            if (!Double.isFinite(function.value(x))) {
                return Double.POSITIVE_INFINITY;
            }
            return new QuasiNewton(lower, upper)
                    .aimingAt(Math.min(target, bestValue))
                    .minimize(function, x, oneStep.curvature(x, lower, upper), SETTINGS);
        }
    }

    private static void pinWeights(double[] x, double[] lower, double[] upper) {
        System.arraycopy(x, 0, lower, 0, WeightSpace.SIZE);
        System.arraycopy(x, 0, upper, 0, WeightSpace.SIZE);
    }
}
