package org.almanac.core.arima;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.model.Coefficient;
import org.almanac.core.model.Component;
import org.almanac.core.model.Criterion;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.almanac.core.testing.Datasets;
import org.almanac.core.transform.Transform;
import org.junit.jupiter.api.Test;

class ArimaBehaviourTest {
    private static final double GAP = Double.NaN;
    private static final TimeSeries DEATHS = Datasets.series("USAccDeaths");

    private static double[] values(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    private static double[] noisy(int length, IntToDoubleFunction signal) {
        SplittableRandom random = new SplittableRandom(length);
        return values(length, t -> signal.applyAsDouble(t) + random.nextGaussian());
    }

    private static double wave(int t, double period) {
        return Math.sin(2 * Math.PI * t / period);
    }

    private static void assertNote(FittedModel model, String text) {
        assertTrue(
                model.notes().stream().anyMatch(note -> note.contains(text)),
                model.notes().toString());
    }

    private static void assertRefused(String text, Runnable work) {
        String message = assertThrows(DataException.class, work::run).getMessage();
        assertTrue(message.contains(text), message);
    }

    @Test
    void seriesWithoutNoiseAreContinuedExactly() {
        List<IntToDoubleFunction> patterns = List.of(t -> 0, t -> 7.3, t -> 2 + 0.1 * t, t -> 5 + t % 12 * (t % 3));
        for (IntToDoubleFunction pattern : patterns) {
            Forecast forecast = ArimaSpec.AUTOMATIC
                    .fit(TimeSeries.of(values(48, pattern)).withPeriods(12))
                    .forecast(12);
            assertArrayEquals(values(12, step -> pattern.applyAsDouble(48 + step)), forecast.points(), 1e-9);
            assertEquals(forecast.lower(11, 95), forecast.upper(11, 95), 1e-9);
        }
    }

    @Test
    void shortGappyAndSpikySeriesGetForecastsNearTheirValues() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 240; trial++) {
            double[] values = values(2 + trial / 4, t -> 100 + 3 * wave(t, 4) + random.nextGaussian());
            for (int t = 2; t < values.length; t++) {
                values[t] = random.nextDouble() < trial % 4 * 0.2 ? GAP : values[t];
            }
            values[1] *= trial % 7 == 0 ? 1e4 : 1;
            for (ArimaSpec spec : List.of(ArimaSpec.AUTOMATIC, ArimaSpec.FOURIER)) {
                Forecast forecast =
                        spec.fit(TimeSeries.of(values).withPeriods(4)).forecast(4);
                double range = Descriptive.max(values) - Descriptive.min(values);
                assertEquals(Descriptive.mean(values), forecast.point(3), 5 * range, "trial " + trial);
                assertTrue(Double.isFinite(forecast.upper(3, 95) - forecast.lower(3, 95)), "trial " + trial);
            }
        }
    }

    @Test
    void theScaleOfTheDataDoesNotMatter() {
        for (ModelSpec spec :
                List.of(ArimaSpec.AUTOMATIC, ArimaSpec.FOURIER, Transform.GUERRERO.around(ArimaSpec.AUTOMATIC))) {
            for (String name : List.of("AirPassengers", "presidents", "Nile")) {
                TimeSeries series = Datasets.series(name);
                FittedModel model = spec.fit(series);
                for (double factor : new double[] {1e-6, 1e9}) {
                    FittedModel scaled =
                            spec.fit(series.withValues(values(series.length(), t -> factor * series.value(t))));
                    assertEquals(model.name(), scaled.name());
                    double upper = model.forecast(6).upper(5, 95);
                    assertEquals(upper, scaled.forecast(6).upper(5, 95) / factor, 1e-5 * upper);
                }
            }
        }
    }

    @Test
    void uselessRegressorsAreDroppedAndACounterIsKept() {
        double[] price = noisy(81, t -> 0);
        Regressors regressors = Regressors.of(
                List.of("flat", "price", "cents", "counter"),
                List.of(values(81, t -> 4), price, values(81, t -> 100 * price[t] + 3), Sequences.ramp(81)));
        TimeSeries series =
                TimeSeries.of(noisy(80, t -> 0.5 * t - 3 * price[t])).withRegressors(regressors.slice(0, 80));
        for (ArimaSpec spec : List.of(
                ArimaSpec.AUTOMATIC, ArimaSpec.of(ArimaOrder.of(0, 1, 1)).withConstant(ArimaSpec.Constant.DRIFT))) {
            FittedModel model = spec.fit(series);
            assertEquals(List.of("price", "counter"), model.regressorNames());
            assertNote(model, "\"flat\" was dropped, as it is constant");
            assertNote(model, "\"cents\" was dropped, as it follows from the other");
            assertEquals(
                    40 - 3 * price[80],
                    model.forecast(Future.of(1).withRegressors(regressors.slice(80, 81)))
                            .point(0),
                    1);
            assertEquals(-3 * price[9] + 5, model.components().get(Component.REGRESSION)[9], 1);
            assertRefused("\"price\"", () -> model.forecast(1));
        }
        assertNote(ArimaSpec.of(ArimaOrder.of(0, 2, 1)).fit(series), "\"counter\" was dropped, as differencing");
    }

    @Test
    void aMissingRegressorValueMakesAGap() {
        double[] regressor = noisy(72, t -> 0);
        regressor[20] = GAP;
        FittedModel model =
                ArimaSpec.of(ArimaOrder.of(1, 0, 0)).fit(DEATHS.withRegressors(Regressors.of("x", regressor)));
        assertEquals(71, model.criteria().observations());
        assertNote(model, "taken as gaps: 1 in all");
    }

    @Test
    void aFractionalOrLongPeriodGetsFourierTermsByItself() {
        for (double period : new double[] {52.18, 53}) {
            IntToDoubleFunction signal = t -> 50 + 6 * wave(t, period) + 3 * wave(t, period / 3);
            FittedModel model = ArimaSpec.AUTOMATIC
                    .withSearch(Search.DEFAULT.withCriterion(Criterion.BIC))
                    .fit(TimeSeries.of(noisy(260, signal)).withPeriods(period));
            assertEquals("ARIMA(0,0,0) with mean, Fourier(" + Component.periodText(period) + ":3)", model.name());
            assertArrayEquals(
                    values(60, step -> signal.applyAsDouble(260 + step)),
                    model.forecast(60).points(),
                    0.6);
            assertEquals(model.name(), model.refit(model.series().slice(0, 200)).name());
        }
    }

    @Test
    void severalPeriodsEachGetTheirTerms() {
        IntToDoubleFunction signal = t -> 50 + 6 * wave(t, 7) + 4 * wave(t, 30.5);
        TimeSeries series = TimeSeries.of(noisy(300, signal)).withPeriods(7, 30.5);
        double[] expected = values(30, step -> signal.applyAsDouble(300 + step));
        FittedModel fourier = ArimaSpec.FOURIER.fit(series);
        assertEquals(
                List.of(Component.season(7), Component.season(30.5)),
                List.copyOf(fourier.components().keySet()));
        assertArrayEquals(expected, fourier.forecast(30).points(), 1);
        FittedModel mixed = ArimaSpec.AUTOMATIC.fit(series);
        assertTrue(mixed.name().contains("[7]") && mixed.name().contains("Fourier(30.5:"), mixed.name());
        assertArrayEquals(expected, mixed.forecast(30).points(), 2.5);
    }

    @Test
    void explicitSeasonalOrdersWorkAtALongPeriod() {
        ArimaOrder order = ArimaOrder.of(1, 0, 0).withSeasonal(0, 1, 1);
        IntToDoubleFunction signal = t -> t % 53 == 9 ? 80 : 50;
        FittedModel model = ArimaSpec.AUTOMATIC
                .withOrders(order, order)
                .fit(TimeSeries.of(noisy(265, signal)).withPeriods(53));
        assertEquals("ARIMA(1,0,0)(0,1,1)[53]", model.name());
        assertArrayEquals(values(53, signal), model.forecast(53).points(), 2);
    }

    @Test
    void aSeasonThatNeverChangesIsAveragedOverAllCycles() {
        FittedModel model = ArimaSpec.AUTOMATIC.fit(
                TimeSeries.of(noisy(240, t -> 20 + 5 * wave(t, 12))).withPeriods(12));
        double sma = model.coefficients().stream()
                .filter(term -> term.name().startsWith("sma"))
                .mapToDouble(Coefficient::estimate)
                .sum();
        assertEquals(-1, sma, 0.15, model.name());
        assertArrayEquals(
                values(12, t -> 20 + 5 * wave(t, 12)), model.forecast(12).points(), 0.8);
    }

    @Test
    void manyGapsSwitchTheSearchToAnApproximation() {
        TimeSeries series = TimeSeries.of(noisy(300, t -> t % 11 == 5 ? GAP : 20 + 5 * wave(t, 12)))
                .withPeriods(12);
        FittedModel model = ArimaSpec.AUTOMATIC.fit(series);
        assertTrue(model.candidates().get(0).remark().contains("approximate"));
        ArimaSpec wide = ArimaSpec.AUTOMATIC.withOrders(ArimaOrder.ZERO, new ArimaOrder(6, 2, 5, 2, 1, 2));
        assertTrue(wide.fit(series).candidates().get(0).remark().contains("conditional"));
        assertArrayEquals(
                values(12, t -> 20 + 5 * wave(t, 12)), model.forecast(12).points(), 2);
    }

    @Test
    void onALongSeriesWithGapsTheQuickWaysAgreeWithTheExactFit() {
        SplittableRandom random = new SplittableRandom(4);
        double[] errors = new double[1200];
        for (int t = 7; t < errors.length; t++) {
            errors[t] = 0.6 * errors[t - 1] + random.nextGaussian();
        }
        TimeSeries series = TimeSeries.of(
                        values(1200, t -> random.nextInt(20) == 0 ? GAP : 20 + 5 * wave(t, 7) + errors[t]))
                .withPeriods(7);
        ArimaSpec spec = ArimaSpec.of(ArimaOrder.of(1, 0, 0).withSeasonal(0, 1, 1));
        FittedModel exact = spec.fit(series);
        Coefficient ar = exact.coefficients().get(0);
        assertEquals(0.6, ar.estimate(), 0.06);
        assertEquals(Math.sqrt((1 - 0.6 * 0.6) / series.observedCount()), ar.standardError(), 0.002);
        FittedModel approximate =
                spec.withEstimation(ArimaSpec.Estimation.APPROXIMATE).fit(series);
        assertArrayEquals(exact.forecast(14).points(), approximate.forecast(14).points(), 0.15);
        assertEquals(
                exact.criteria().logLikelihood(),
                spec.fit(series.slice(0, 900)).refit(series).criteria().logLikelihood(),
                0.01);
    }

    @Test
    void aDayThatIsAlwaysClosedCausesNoSecondDifference() {
        // From one open day to the next the values only rise; the whole fall lies across the closed day.
        IntToDoubleFunction signal = t -> t % 7 == 6 ? GAP : 0.05 * t + (t % 7) * (t < 350 ? 1 : 4);
        FittedModel model =
                ArimaSpec.AUTOMATIC.fit(TimeSeries.of(noisy(700, signal)).withPeriods(7));
        assertEquals(1, ((ArimaParameters) model.parameters()).order().d(), model.name());
    }

    @Test
    void pinsAreRead() {
        assertEquals(
                List.of(new Pin(ArmaPart.AR, 12, 0), new Pin(ArmaPart.SEASONAL_MA, 1, -0.5)),
                Pin.parseAll(" AR12; sma1 = -.5"));
        assertRefused("\"5\"", () -> Pin.parseAll("ar1=0,5"));
        assertRefused("ar3", () -> ArimaSpec.of(ArimaOrder.of(2, 0, 0)).withPins(Pin.parseAll("ar3")));
        assertRefused("not stationary", () -> ArimaSpec.of(ArimaOrder.of(1, 0, 0))
                .withPins(Pin.parseAll("ar1=1.2"))
                .fit(DEATHS));
    }

    @Test
    void impossibleRequestsAreRefusedWithTheirCause() {
        ArimaSpec airline = ArimaSpec.of(ArimaOrder.of(0, 1, 1).withSeasonal(0, 1, 1));
        assertRefused("at least two values", () -> ArimaSpec.AUTOMATIC.fit(TimeSeries.of(GAP, 4)));
        assertRefused("from 0 to 60", () -> ArimaOrder.of(1000, 0, 0));
        assertRefused("need a seasonal period", () -> airline.fit(DEATHS.withPeriods(1)));
        assertRefused("uses up 13", () -> airline.fit(DEATHS.slice(0, 12)));
        assertRefused("cannot be estimated from the 2 values", () -> airline.fit(DEATHS.slice(0, 15)));
        assertRefused("Use Fourier terms", () -> airline.fit(DEATHS.withPeriods(8760)));
        TimeSeries noMarch = DEATHS.withValues(values(72, t -> t % 12 == 2 ? GAP : DEATHS.value(t)));
        assertRefused("Some season is missing", () -> airline.fit(noMarch));
        assertTrue(Double.isFinite(ArimaSpec.AUTOMATIC.fit(noMarch).forecast(12).upper(2, 95)));
    }
}
