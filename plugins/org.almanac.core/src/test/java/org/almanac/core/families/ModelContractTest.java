package org.almanac.core.families;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.baseline.BaselineSpec;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.store.RecordCodec;
import org.almanac.core.testing.Datasets;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ModelContractTest {
    private static final TimeSeries WHOLE = Datasets.series("USAccDeaths");
    private static final TimeSeries TRAINING = WHOLE.slice(0, 60);
    private static final int HORIZON = 12;

    /** The most error that a model may make, as a share of a flat mean's. */
    private static final double SEASONAL_ERROR = 0.6;

    private static final double SEASONLESS_ERROR = 1.25;

    /** These take no season out, and so cannot do much better than a flat line here. */
    private static final Set<String> SEASONLESS =
            Set.of("mean", "naive", "drift", "croston-sba", "tsb", "elman as published");

    @TestFactory
    Stream<DynamicContainer> everyFamilyKeepsTheContract() {
        return AllFamilies.specs().stream().map(named -> {
            ModelSpec spec = named.getPayload();
            FittedModel model = spec.fit(TRAINING);
            double limit = SEASONLESS.contains(named.getName()) ? SEASONLESS_ERROR : SEASONAL_ERROR;
            return dynamicContainer(
                    named.getName(),
                    List.of(
                            dynamicTest("describes itself", () -> describesItself(model)),
                            dynamicTest("follows the series", () -> follows(model, limit)),
                            dynamicTest("orders its intervals", () -> ordersItsIntervals(model)),
                            dynamicTest("simulates around its forecast", () -> simulates(model)),
                            dynamicTest("gives the same bits again", () -> assertSame(model, spec.fit(TRAINING))),
                            dynamicTest("survives storage", () -> survivesStorage(spec, model)),
                            dynamicTest("updates", () -> updates(model)),
                            dynamicTest("refits", () -> refits(model))));
        });
    }

    @Test
    void aFlatMeanDoesNotPassForASeasonalModel() {
        FittedModel mean = new BaselineSpec(BaselineSpec.Method.MEAN).fit(TRAINING);
        assertThrows(AssertionError.class, () -> follows(mean, SEASONAL_ERROR));
    }

    private static void follows(FittedModel model, double limit) {
        double[] fitted = model.fitted();
        assertErrorWithin(limit, 40, 60, t -> fitted[t]);
        for (Forecast forecast : List.of(model.forecast(HORIZON), model.bootstrapForecast(Future.of(HORIZON)))) {
            assertErrorWithin(limit, 60, 60 + HORIZON, t -> forecast.point(t - 60));
        }
    }

    private static void assertErrorWithin(double limit, int from, int to, IntToDoubleFunction predicted) {
        double mean = Descriptive.mean(TRAINING.values());
        double share = absoluteError(from, to, predicted) / absoluteError(from, to, t -> mean);
        assertTrue(share <= limit, "The error from point " + from + " is " + share + " of a flat mean's.");
    }

    private static double absoluteError(int from, int to, IntToDoubleFunction predicted) {
        return IntStream.range(from, to)
                .mapToDouble(t -> Math.abs(WHOLE.value(t) - predicted.applyAsDouble(t)))
                .sum();
    }

    private static void describesItself(FittedModel model) {
        assertFalse(model.name().isBlank());
        assertArrayEquals(TRAINING.values(), model.series().values());
        assertEquals(TRAINING.length(), model.innovations().length);
        assertTrue(model.criteria().variance() > 0);
        model.components().values().forEach(part -> assertEquals(TRAINING.length(), part.length));
        double[] fitted = model.fitted();
        double[] residuals = model.residuals();
        for (int t = 40; t < TRAINING.length(); t++) {
            assertEquals(TRAINING.value(t), fitted[t] + residuals[t], 1e-6);
            assertEquals(TRAINING.value(t), fitted[t], 0.35 * TRAINING.value(t));
        }
    }

    private static void ordersItsIntervals(FittedModel model) {
        for (Forecast forecast : List.of(model.forecast(HORIZON), model.bootstrapForecast(Future.of(HORIZON)))) {
            assertEquals(HORIZON, forecast.horizon());
            for (int step = 0; step < HORIZON; step++) {
                assertEquals(WHOLE.value(60 + step), forecast.point(step), 0.35 * WHOLE.value(60 + step));
                assertTrue(forecast.lower(step, 95) <= forecast.lower(step, 80));
                assertTrue(forecast.lower(step, 80) < forecast.upper(step, 80));
                assertTrue(forecast.upper(step, 80) <= forecast.upper(step, 95));
                assertTrue(Double.isFinite(forecast.upper(step, 95) - forecast.lower(step, 95)));
            }
        }
    }

    private static void simulates(FittedModel model) {
        Future future = Future.of(3).withPaths(1000).withSeed(7);
        double[][] paths = model.simulate(future, Shocks.NORMAL);
        assertEquals(1000, paths.length);
        assertArrayEquals(paths, model.simulate(future, Shocks.NORMAL));
        assertFalse(Arrays.deepEquals(paths, model.simulate(future.withSeed(8), Shocks.NORMAL)));
        Forecast forecast = model.forecast(future);
        long inside = Arrays.stream(paths)
                .filter(path -> path[2] >= forecast.lower(2, 80) && path[2] <= forecast.upper(2, 80))
                .count();
        assertEquals(800, inside, 80, "paths inside the 80% interval");
    }

    private static void survivesStorage(ModelSpec spec, FittedModel model) {
        RecordCodec codec = StoredTypes.codec();
        byte[] parameters = codec.write(model.parameters(), ModelParameters.class);
        assertSame(model, codec.read(parameters, ModelParameters.class).applyTo(TRAINING));
        for (ModelSpec stored : List.of(spec, model.form())) {
            byte[] bytes = codec.write(stored, ModelSpec.class);
            assertArrayEquals(bytes, codec.write(codec.read(bytes, ModelSpec.class), ModelSpec.class));
        }
    }

    private static void updates(FittedModel model) {
        FittedModel once = model.update(WHOLE.slice(60, 66));
        assertEquals(66, once.series().length());
        assertEquals(model.name(), once.name());
        assertSame(once, model.update(WHOLE.slice(60, 62)).update(WHOLE.slice(62, 66)));
        double expected = model.forecast(1).point(0);
        assertEquals(expected, once.fitted()[60], 0.01 * expected, "the first new point was forecast one step ahead");
    }

    private static void refits(FittedModel model) {
        FittedModel again = model.refit(WHOLE);
        assertEquals(WHOLE.length(), again.series().length());
        assertEquals(model.form().id(), again.form().id());
        assertTrue(Double.isFinite(again.forecast(1).point(0)));
    }

    private static void assertSame(FittedModel expected, FittedModel actual) {
        assertEquals(expected.name(), actual.name());
        assertEquals(expected.coefficients(), actual.coefficients());
        assertEquals(expected.criteria(), actual.criteria());
        assertEquals(expected.notes(), actual.notes());
        assertArrayEquals(expected.fitted(), actual.fitted());
        assertArrayEquals(
                expected.forecast(HORIZON).points(), actual.forecast(HORIZON).points());
        assertEquals(
                expected.forecast(HORIZON).upper(5, 95),
                actual.forecast(HORIZON).upper(5, 95));
    }
}
