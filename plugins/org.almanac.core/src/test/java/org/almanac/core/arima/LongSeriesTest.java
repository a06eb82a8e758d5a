package org.almanac.core.arima;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.almanac.core.model.FittedModel;
import org.almanac.core.series.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongSeriesTest {
    @Test
    void ordersComeFromTheRecentPartAndEstimatesFromAll() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[15_000];
        for (int t = 1; t < values.length; t++) {
            values[t] = 0.6 * values[t - 1] + random.nextGaussian();
        }
        TimeSeries series = TimeSeries.of(values);
        FittedModel model = ArimaSpec.AUTOMATIC.fit(series);
        assertTrue(model.notes().toString().contains("chosen on the last 10000 values"));
        assertEquals(
                model.refit(series).criteria().logLikelihood(), model.criteria().logLikelihood(), 0.01);
        assertEquals(1, model.criteria().variance(), 0.03);
    }

    /** In these series the seasonal autoregression's optimum is just above 0.99, and its rough estimate just below. */
    @ParameterizedTest
    @ValueSource(longs = {9, 32, 39})
    void anOptimumJustBeyondTheSafeRootsDoesNotCostTheSeason(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] season = new double[12];
        Arrays.setAll(season, month -> 0.7 * random.nextGaussian());
        double[] values = new double[1200];
        double level = 0;
        for (int t = 0; t < values.length; t++) {
            season[t % 12] = 0.995 * season[t % 12] + 0.07 * random.nextGaussian();
            level += 0.5 * random.nextGaussian();
            double value = level + season[t % 12] + random.nextGaussian();
            values[t] = t % 19 == 7 ? Double.NaN : value;
        }
        TimeSeries series = TimeSeries.of(values).withPeriods(12);
        FittedModel model = ArimaSpec.AUTOMATIC.fit(series);
        FittedModel best =
                ArimaSpec.of(ArimaOrder.of(0, 1, 1).withSeasonal(1, 0, 1)).fit(series);

        assertTrue(
                model.notes().toString().contains("nearby ones"), model.notes().toString());
        assertFalse(model.notes().toString().contains("close to the unit circle"));
        assertTrue(model.criteria().logLikelihood() > best.criteria().logLikelihood() - 2, model.name());
    }
}
