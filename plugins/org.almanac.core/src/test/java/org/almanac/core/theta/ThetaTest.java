package org.almanac.core.theta;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.almanac.core.DataException;
import org.almanac.core.internal.seasons.SeasonTests;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.testing.Datasets;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

class ThetaTest {
    private static final ReferenceTable R = ReferenceTable.load("theta.csv");

    /** Both estimate alpha numerically, so they agree as far as the optimisers do. */
    @Test
    void classicThetaMatchesR() {
        for (String name :
                R.cases().stream().filter(name -> !name.equals("dynamic")).toList()) {
            Forecast forecast = ThetaSpec.CLASSIC.fit(Datasets.series(name)).forecast(14);
            for (int step = 0; step < 14; step++) {
                double expected = R.numbers(name, "points")[step];
                assertEquals(expected, forecast.point(step), 1e-3 * expected, name);
                if (R.has(name, "halfWidths")) {
                    double width = R.numbers(name, "halfWidths")[step];
                    assertEquals(width, forecast.upper(step, 95) - forecast.point(step), 5e-3 * width, name);
                }
            }
        }
    }

    @Test
    void dynamicThetaFollowsItsDefinition() {
        ThetaRun run = new ThetaRun(
                new ThetaLines(true, 0.3, 1 - 1 / 2.5, 500, 0),
                Datasets.series("Nile").slice(0, 30).values());
        assertArrayEquals(R.numbers("dynamic", "fitted"), Descriptive.observed(run.fitted), 1e-8);
        assertArrayEquals(R.numbers("dynamic", "points"), run.path(6, () -> 0), 1e-8);
    }

    @Test
    void dynamicSpreadsSumTheResponsesToEachError() {
        ThetaRun run = new ThetaRun(new ThetaLines(true, 0.3, 0.8, 1, 0), new double[] {3, 5, 4, 8, 7, 9});
        double base = run.path(8, () -> 0)[7];
        double variance = 0;
        for (int hit = 0; hit < 8; hit++) {
            int[] countdown = {hit};
            variance += 4 * Math.pow(run.path(8, () -> countdown[0]-- == 0 ? 1 : 0)[7] - base, 2);
        }
        assertEquals(Math.sqrt(variance), run.spreads(8, 4)[7], 1e-10);
    }

    @Test
    void dynamicThetaKeepsMoreOfASteadyTrend() {
        TimeSeries population = Datasets.series("austres");
        TimeSeries training = population.slice(0, 80);
        double classicError = population.value(88)
                - ThetaSpec.CLASSIC.fit(training).forecast(9).point(8);
        double dynamicError = population.value(88)
                - ThetaSpec.DYNAMIC.fit(training).forecast(9).point(8);
        assertTrue(Math.abs(dynamicError) < Math.abs(classicError) / 2);
    }

    @Test
    void theTestDecidesOnAdjustmentUnlessOverruled() {
        TimeSeries noise = TimeSeries.of(
                        new SplittableRandom(2).doubles(96, 10, 20).toArray())
                .withPeriods(12);
        assertEquals("Theta", ThetaSpec.CLASSIC.fit(noise).name());
        assertEquals(
                "Theta, seasonal",
                ThetaSpec.CLASSIC
                        .withSeasonality(ThetaSpec.Seasonality.ALWAYS)
                        .fit(noise)
                        .name());
        assertEquals(
                "Theta",
                ThetaSpec.CLASSIC
                        .withSeasonality(ThetaSpec.Seasonality.NEVER)
                        .fit(Datasets.series("nottem"))
                        .name());
    }

    @Test
    void aLongSmoothSeasonAroundZeroIsKeptAdditively() {
        SplittableRandom random = new SplittableRandom(4);
        double[] values = new double[160];
        Arrays.setAll(values, t -> 10 * Math.sin(2 * Math.PI * t / 52.18) + random.nextGaussian());
        values[70] = Double.NaN;
        assertFalse(SeasonTests.isCorrelated(values, 52.18));
        TimeSeries series = TimeSeries.of(values).withPeriods(52.18);
        FittedModel model = ThetaSpec.DYNAMIC.fit(series);
        assertEquals(List.of("The series was seasonally adjusted (additive, period 52.18)."), model.notes());
        assertEquals(
                10 * Math.sin(2 * Math.PI * 195 / 52.18), model.forecast(36).point(35), 2.5);
        assertThrows(DataException.class, () -> ThetaSpec.DYNAMIC
                .withAdjustment(ThetaSpec.Adjustment.MULTIPLICATIVE)
                .fit(series));
    }

    @Test
    void dynamicThetaOnFourValuesIsClassicThetaWithANote() {
        TimeSeries series = TimeSeries.of(new double[] {10, 12, 11, 14});
        FittedModel model = ThetaSpec.DYNAMIC.fit(series);
        assertArrayEquals(
                ThetaSpec.CLASSIC.fit(series).forecast(3).points(),
                model.forecast(3).points());
        assertEquals(
                List.of("Dynamic Theta needs 5 values, and the series has 4, so classic Theta was used."),
                model.notes());
        assertEquals(
                List.of(),
                ThetaSpec.DYNAMIC
                        .fit(TimeSeries.of(new double[] {10, 12, 11, 14, 13}))
                        .notes());
        assertThrows(DataException.class, () -> ThetaSpec.DYNAMIC.fit(series.slice(0, 2)));
    }
}
