package org.almanac.core.internal.effects;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Sequences;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

/** Where the estimator reduces to a known one, it agrees with R. */
class EffectsReferenceTest {
    private static final ReferenceTable R = ReferenceTable.load("effects.csv");
    private static final double[] PROMOTION = R.numbers("inputs", "promotion");
    private static final double[] PRICE = R.numbers("inputs", "price");
    private static final double[] WANDERING = R.numbers("wandering", "values");

    private static LocalLevel level(double ratio) {
        return new LocalLevel(Sequences.constant(WANDERING.length, 1), ratio);
    }

    private static Posterior posterior(double ratio, double... priorVariances) {
        List<Column> columns = Stream.of(PROMOTION, PRICE)
                .map(x -> Column.of(x.length, t -> x[t]))
                .toList();
        double[] weighted = level(ratio).precisionTimes(WANDERING);
        Posterior posterior = new Posterior(
                level(ratio).gram(columns),
                columns.stream().mapToDouble(column -> column.dot(weighted)).toArray());
        // A detour, so that lowering a variance is checked too.
        posterior.setPriorVariance(1, 50);
        posterior.setPriorVariance(0, priorVariances[0]);
        posterior.setPriorVariance(1, priorVariances[1]);
        return posterior;
    }

    private static double[] coefficients(Posterior posterior) {
        return new double[] {posterior.coefficient(0), posterior.coefficient(1)};
    }

    @Test
    void theLevelIsTheKalmanSmoothers() {
        assertArrayEquals(
                R.numbers("wandering", "smoothed"),
                level(R.number("wandering", "ratio")).smooth(WANDERING),
                1e-6);
    }

    @Test
    void widePriorsGiveGeneralisedLeastSquares() {
        assertArrayEquals(
                R.numbers("wandering", "coefficients"),
                coefficients(posterior(R.number("wandering", "ratio"), 1e9, 1e9)),
                1e-6);
    }

    @Test
    void aFixedLevelGivesRidgeRegression() {
        assertArrayEquals(
                R.numbers("ridge", "coefficients"),
                coefficients(posterior(0, R.numbers("ridge", "prior variances"))),
                1e-9);
    }

    @Test
    void clearEffectsAmongOutliersAreHubersEstimates() {
        Effects effects = Effects.estimate(TimeSeries.of(R.numbers("outliers", "values"))
                .withRegressors(Regressors.of(List.of("promotion", "price"), List.of(PROMOTION, PRICE))));
        double[] found = effects.estimates().stream()
                .mapToDouble(Effects.Estimate::coefficient)
                .toArray();
        // Half a standard error, as the level and its drift are estimated here too.
        assertArrayEquals(R.numbers("outliers", "coefficients"), found, 0.002);
    }

    @Test
    void aClearEffectOnCountsIsPoissonRegressions() {
        Effects effects = Effects.estimate(
                TimeSeries.of(R.numbers("counts", "values")).withRegressors(Regressors.of("promotion", PROMOTION)));
        assertEquals(
                R.number("counts", "coefficient"), effects.estimates().get(0).coefficient(), 0.05);
    }
}
