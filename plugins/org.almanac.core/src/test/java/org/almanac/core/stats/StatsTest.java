package org.almanac.core.stats;

import static org.almanac.core.testing.Agreement.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.almanac.core.testing.Datasets;
import org.almanac.core.testing.ReferenceTable;
import org.almanac.core.testing.Simulated;
import org.junit.jupiter.api.Test;

class StatsTest {
    private static final ReferenceTable R = ReferenceTable.load("diagnostics.csv");
    private static final double NAN = Double.NaN;

    @Test
    void quantilesAreThoseOfTheSortedValuesWithTiesAndGaps() {
        Random random = new Random(3);
        for (int length = 1; length < 300; length++) {
            int distinct = 1 + random.nextInt(2 * length);
            double[] x = random.ints(length, -1, distinct)
                    .mapToDouble(i -> i < 0 ? NAN : i)
                    .toArray();
            for (double probability : new double[] {0, 0.5, random.nextDouble(), 1}) {
                assertEquals(
                        Descriptive.quantileOfSorted(Descriptive.sorted(x), probability),
                        Descriptive.quantile(x, probability));
            }
        }
    }

    @Test
    void descriptiveStatisticsAndLinesAgreeWithR() {
        for (String name : R.cases()) {
            double[] x = Datasets.series(name).values();
            assertAgrees(
                    name,
                    R.numbers(name, "descriptive"),
                    Descriptive.mean(x),
                    Descriptive.standardDeviation(x),
                    Descriptive.median(x),
                    Descriptive.mad(x),
                    Descriptive.quantile(x, 0.1));
            Regression line = Regression.line(x);
            assertAgrees(
                    name,
                    R.numbers(name, "line"),
                    line.coefficient(0),
                    line.coefficient(1),
                    line.standardError(0),
                    line.standardError(1),
                    line.rSquared(),
                    line.residualStandardDeviation());
        }
    }

    @Test
    void correlationsAgreeWithR() {
        for (String name : R.cases()) {
            double[] x = Datasets.series(name).values();
            double[] reversed = new double[x.length];
            Arrays.setAll(reversed, t -> x[x.length - 1 - t]);
            assertAgrees(name, R.numbers(name, "acf"), Autocorrelation.acf(x, 12));
            assertAgrees(name, R.numbers(name, "pacf"), Autocorrelation.pacf(x, 12));
            assertAgrees(name, R.numbers(name, "ccf"), Autocorrelation.crossCorrelation(x, reversed, 4));
        }
    }

    @Test
    void aLeadingSeriesCorrelatesAtAPositiveLag() {
        double[] x = Simulated.autoregression(new Random(1), 200, 0, 1);
        assertTrue(Autocorrelation.crossCorrelation(Sequences.lagged(x, 3), x, 5)[5 + 3] > 0.95);
    }

    @Test
    void theFourierPathGivesTheSameAutocorrelations() {
        double[] x = Datasets.series("co2").values();
        x[17] = NAN;
        assertArrayEquals(Autocorrelation.acf(x, 200), Arrays.copyOf(Autocorrelation.acf(x, 400), 201), 1e-12);
    }

    @Test
    void aDependentColumnIsDroppedWhateverItsScale() {
        double[] y = Datasets.series("Nile").values();
        double[] tiny = Arrays.stream(Sequences.ramp(100)).map(t -> t * 1e-12).toArray();
        double[] repeat =
                Arrays.stream(Sequences.ramp(100)).map(t -> 3e9 - 1e7 * t).toArray();
        Regression fit = Regression.fit(y, Sequences.constant(100, 1), tiny, repeat, new double[100]);
        assertEquals(2, fit.rank());
        assertTrue(fit.isDropped(2) && fit.isDropped(3));
        assertEquals(Regression.line(y).tStatistic(1), fit.tStatistic(1), 1e-9);
    }

    @Test
    void gapsAreInterpolatedInsideAndHeldAtTheEnds() {
        assertArrayEquals(
                new double[] {1, 1, 2, 3, 4, 4}, Sequences.interpolate(new double[] {NAN, 1, NAN, NAN, 4, NAN}));
    }

    @Test
    void aStatisticBeyondTheTableGivesABound() {
        double[] quantiles = {1, 2};
        double[] pValues = {0.10, 0.01};
        assertEquals(PValue.atLeast(0.10), PValue.fromTable(0.5, quantiles, pValues));
        assertEquals(PValue.atMost(0.01), PValue.fromTable(3, quantiles, pValues));
        assertEquals(0.055, PValue.fromTable(1.5, quantiles, pValues).value(), 1e-12);
        assertTrue(PValue.atMost(0.01).rejectsAt(0.01));
        assertFalse(PValue.atLeast(0.10).rejectsAt(0.10));
    }
}
