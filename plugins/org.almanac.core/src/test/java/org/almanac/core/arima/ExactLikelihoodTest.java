package org.almanac.core.arima;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;
import org.almanac.core.testing.Datasets;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The fast filters against the definition: a normal density with a dense covariance matrix. */
class ExactLikelihoodTest {
    private static final int LENGTH = 90;
    private static final int WEIGHTS = 3000;
    private static final int PERIOD = 4;
    private static final Terms NO_TERMS = new Terms(false, List.of(), false, List.of());

    @Test
    void bothFiltersGiveTheDenseLikelihoodOfRandomModels() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            ArimaOrder order =
                    new ArimaOrder(random.nextInt(3), 0, random.nextInt(3), random.nextInt(3), 0, random.nextInt(3));
            double[] arma = random.doubles(order.armaCount(), -0.45, 0.45).toArray();
            double gapShare = trial % 3 * 0.3;
            double[] values = new double[LENGTH];
            Arrays.setAll(values, t -> random.nextDouble() < gapShare ? Double.NaN : random.nextGaussian());
            Likelihood likelihood = new Likelihood(
                    new Design(TimeSeries.of(values), NO_TERMS, order, PERIOD), order, LikelihoodKind.EXACT);
            assertEquals(
                    denseDeviance(values, order, arma),
                    likelihood.deviance(arma, new double[likelihood.rows()]),
                    1e-8,
                    order.toString());
        }
    }

    @Test
    void bothGapFiltersAgreeOnDifferencedModelsWithGapsAnywhere() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            ArimaOrder order = new ArimaOrder(
                    random.nextInt(4),
                    random.nextInt(3),
                    random.nextInt(4),
                    random.nextInt(3),
                    random.nextInt(2),
                    random.nextInt(3));
            double[] arma = random.doubles(order.armaCount(), -0.33, 0.33).toArray();
            if (order.seasonalQ() == 1) {
                arma[arma.length - 1] = random.nextDouble(-1.05, -0.8);
            }
            double[][] levels = {
                random.doubles(LENGTH).toArray(), random.doubles(LENGTH).toArray()
            };
            for (int t = 1; t < LENGTH - 1; t++) {
                levels[0][t] = random.nextDouble() < 0.1 * (1 + trial % 4) ? Double.NaN : levels[0][t];
            }
            Whitener squareRoot = new GapWhitener(levels, order, PERIOD);
            Whitener banded = new InnovationsWhitener(Differenced.of(levels, order, PERIOD), order, PERIOD);
            double[][] expected = new double[2][squareRoot.rows()];
            double[][] actual = new double[2][banded.rows()];
            assertEquals(
                    squareRoot.whiten(arma, levels, expected),
                    banded.whiten(arma, banded.inputs(), actual),
                    1e-7,
                    order.toString());
            assertArrayEquals(expected[0], actual[0], 1e-7, order.toString());
            assertArrayEquals(expected[1], actual[1], 1e-7, order.toString());
        }
    }

    @Test
    void theFactoredLikelihoodIsExactForOneFactorAndCloseForTwo() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 90; trial++) {
            int ordinary = trial % 3 == 0 ? 1 : 6;
            int seasonal = trial % 3 == 1 ? 1 : 3;
            ArimaOrder order = new ArimaOrder(
                    random.nextInt(ordinary),
                    0,
                    random.nextInt(ordinary),
                    random.nextInt(seasonal),
                    0,
                    random.nextInt(seasonal));
            double[] arma = random.doubles(order.armaCount(), -0.2, 0.2).toArray();
            double[] values =
                    DoubleStream.generate(random::nextGaussian).limit(LENGTH).toArray();
            Design design = new Design(TimeSeries.of(values), NO_TERMS, order, PERIOD);
            Likelihood factored = new Likelihood(design, order, LikelihoodKind.FACTORED);
            assertEquals(
                    denseDeviance(values, order, arma),
                    factored.deviance(arma, new double[factored.rows()]),
                    trial % 3 == 2 ? 1 : 1e-4,
                    order.toString());
        }
    }

    @Test
    void theGuidedSearchReachesTheExactOptimum() {
        SplittableRandom random = new SplittableRandom(5);
        ArimaOrder order = new ArimaOrder(1, 0, 1, 1, 0, 0);
        int[] free = {0, 1, 2};
        for (int trial = 0; trial < 5; trial++) {
            double[] values = new double[800];
            double error = 0;
            for (int t = PERIOD + 1; t < values.length; t++) {
                double carried = 0.4 * error;
                error = random.nextGaussian();
                values[t] = 0.7 * values[t - 1]
                        + 0.5 * (values[t - PERIOD] - 0.7 * values[t - PERIOD - 1])
                        + error
                        + carried;
            }
            Arrays.setAll(values, t -> random.nextInt(20) == 0 ? Double.NaN : values[t]);
            Design design = new Design(TimeSeries.of(values), NO_TERMS.withConstant(true, false), order, PERIOD);
            Likelihood exact = new Likelihood(design, order, LikelihoodKind.EXACT);
            double lowest =
                    new ArmaOptimizer(exact, order, free).minimise(new double[3], 1e-7, Double.POSITIVE_INFINITY);
            assertEquals(
                    lowest,
                    new GuidedOptimizer(exact, design, order, free).minimise(new double[] {0.6, 0.2, 0.4}),
                    0.005);
        }
    }

    private static double denseDeviance(double[] values, ArimaOrder order, double[] arma) {
        double[] psi = new double[WEIGHTS];
        psi[0] = 1;
        for (ArmaPart part : ArmaPart.ALL) {
            double[] input = psi.clone();
            double[] past = part.isAutoregressive() ? psi : input;
            int spacing = part == ArmaPart.AR || part == ArmaPart.MA ? 1 : PERIOD;
            for (int t = 0; t < WEIGHTS; t++) {
                for (int i = 1; i <= order.count(part) && i * spacing <= t; i++) {
                    psi[t] += arma[order.offset(part) + i - 1] * past[t - i * spacing];
                }
            }
        }
        double[] covariances = new double[LENGTH];
        Arrays.setAll(covariances, lag -> IntStream.range(lag, WEIGHTS)
                .mapToDouble(t -> psi[t] * psi[t - lag])
                .sum());
        int[] seen =
                IntStream.range(0, LENGTH).filter(t -> !Double.isNaN(values[t])).toArray();
        double[][] matrix = Arrays.stream(seen)
                .mapToObj(s -> Arrays.stream(seen)
                        .mapToDouble(t -> covariances[Math.abs(s - t)])
                        .toArray())
                .toArray(double[][]::new);
        CholeskyDecomposition cholesky = new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix));
        RealVector observed = new ArrayRealVector(Descriptive.observed(values));
        double variance = observed.dotProduct(cholesky.getSolver().solve(observed)) / seen.length;
        return seen.length * (Math.log(2 * Math.PI * variance) + 1) + Math.log(cholesky.getDeterminant());
    }

    @Test
    void mirroringRootsKeepsTheLikelihood() {
        ArimaOrder order = ArimaOrder.of(0, 0, 3);
        Likelihood likelihood =
                new Likelihood(new Design(Datasets.series("lh"), NO_TERMS, order, 1), order, LikelihoodKind.EXACT);
        double[] arma = {0.4, 1.9, -0.3};
        double before = likelihood.deviance(arma, new double[likelihood.rows()]);
        assertFalse(Polynomials.rootsOutside(arma, order, ArmaPart.MA, 1));
        Polynomials.makeInvertible(arma, order, ArmaPart.MA);
        assertTrue(Polynomials.rootsOutside(arma, order, ArmaPart.MA, 1));
        assertEquals(before, likelihood.deviance(arma, new double[likelihood.rows()]), 1e-8);
    }

    @Test
    void aRandomWalkIsAsUncertainAfterGapsAsThatManyStepsAhead() {
        FittedModel model =
                ArimaSpec.of(ArimaOrder.of(0, 1, 0)).fit(TimeSeries.of(3, 5, 4, 7, 6, Double.NaN, Double.NaN));
        Forecast forecast = model.forecast(500);
        for (int step : new int[] {0, 499}) {
            assertEquals(6, forecast.point(step), 1e-12);
            assertEquals(
                    6 + Distributions.normalQuantile(0.9) * Math.sqrt(15 / 4.0 * (step + 3)),
                    forecast.upper(step, 80),
                    1e-9);
        }
    }
}
