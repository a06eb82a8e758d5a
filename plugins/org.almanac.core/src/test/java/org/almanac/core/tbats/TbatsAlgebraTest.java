package org.almanac.core.tbats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Regression;
import org.almanac.core.testing.Datasets;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each structured shortcut against the plain, dense computation. */
class TbatsAlgebraTest {
    private static final TbatsForm FORM = new TbatsForm(
            true, Trend.DAMPED, List.of(new Season(4, 2), new Season(12, 5)), SeasonalUpdate.IN_PHASE, 2, 1);

    private static double[] passengers(boolean gaps) {
        double[] values = Datasets.series("AirPassengers").values();
        for (int t = 5; gaps && t < values.length; t += 3 + t % 11) {
            values[t] = Double.NaN;
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void seedsAreThoseOfOrdinaryLeastSquares(boolean gaps) {
        double[] values = passengers(gaps);
        double[] gammas = {0.02, 0.03};
        Dynamics dynamics = new Smoothing(
                        0.4, 0.02, 0.9, gammas, new double[] {0.01, 0}, new double[] {0.4, -0.2}, new double[] {0.3})
                .dynamics(FORM);
        Filter filter = new Filter(dynamics, values.length);
        double[] zeros = Arrays.stream(values).map(value -> 0 * value).toArray();
        List<double[]> responses = new ArrayList<>();
        for (int i = 0; i < dynamics.size(); i++) {
            double[] unit = new double[dynamics.size()];
            unit[i] = 1;
            filter.forward(zeros, unit);
            responses.add(filter.innovations.clone());
        }
        filter.forward(values, new double[dynamics.size()]);
        double least = Regression.fit(filter.innovations.clone(), responses).residualSumOfSquares();
        assertEquals(least, new SeedSolver(dynamics, filter, values, false).solve(values), 1e-8 * least);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gradientAgreesWithFiniteDifferences(boolean gaps) {
        Likelihood likelihood =
                new Likelihood(new TbatsData(TimeSeries.of(passengers(gaps))), FORM, BoxCoxChoice.ALWAYS);
        double[] x = {0.3, 0.5, 0.1, 0.9, 0.3, -0.2, 0.25, 0.05, 0.08, 0.1, 0.12};
        double[] gradient = new double[x.length];
        assertTrue(Double.isFinite(likelihood.value(x)));
        likelihood.gradient(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] = x[i] + 1e-5;
            double above = likelihood.value(moved);
            moved[i] = x[i] - 1e-5;
            assertEquals((above - likelihood.value(moved)) / 2e-5, gradient[i], gaps ? 1e-2 : 1e-4, "variable " + i);
        }
    }

    @Test
    void forecastabilityAgreesWithTheEigenvalues() {
        SplittableRandom random = new SplittableRandom(5);
        int stable = 0;
        for (int trial = 0; trial < 400; trial++) {
            List<Season> seasons = List.of(new Season(7, 1 + random.nextInt(3)), new Season(52.18, random.nextInt(7)));
            TbatsForm form = new TbatsForm(false, Trend.DAMPED, seasons, SeasonalUpdate.values()[trial % 2], 0, 0);
            double size = Math.pow(10, random.nextDouble(-4, -0.5));
            Dynamics dynamics = new Smoothing(
                            random.nextDouble(0.01, 1.6),
                            size * random.nextDouble(),
                            trial % 3 == 0 ? 1 : random.nextDouble(0.8, 0.99),
                            random.doubles(2, -0.2 * size, size).toArray(),
                            random.doubles(2, -0.5 * size, size).toArray(),
                            new double[0],
                            new double[0])
                    .dynamics(form);
            double radius = spectralRadius(dynamics);
            if (Math.abs(radius - 1) > 1e-6) {
                assertEquals(radius < 1, new Forecastability(dynamics).holds(), "trial " + trial + ": " + radius);
                stable += radius < 1 ? 1 : 0;
            }
        }
        assertTrue(stable > 80 && stable < 320, stable + " were stable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AirPassengers", "USAccDeaths", "UKgas", "nottem", "co2", "JohnsonJohnson"})
    void everyEstimateIsForecastable(String name) {
        for (SeasonalUpdate update : SeasonalUpdate.values()) {
            var fitted = (TbatsParameters) TbatsSpec.AUTOMATIC
                    .withUpdate(update)
                    .fit(Datasets.series(name))
                    .parameters();
            assertTrue(spectralRadius(fitted.smoothing().dynamics(fitted.form())) < 1 + 1e-6);
        }
    }

    private static double spectralRadius(Dynamics dynamics) {
        double[][] transposed = new double[dynamics.size()][dynamics.size()];
        for (int i = 0; i < transposed.length; i++) {
            transposed[i][i] = 1;
            dynamics.advance(transposed[i], -dynamics.expected(transposed[i]));
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(transposed));
        double radius = 0;
        for (int i = 0; i < transposed.length; i++) {
            radius = Math.max(radius, Math.hypot(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)));
        }
        return radius;
    }
}
