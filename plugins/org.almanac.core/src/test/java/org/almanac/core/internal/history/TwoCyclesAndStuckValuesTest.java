package org.almanac.core.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.internal.effects.EffectsSpec;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.theta.ThetaSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwoCyclesAndStuckValuesTest {
    private static final AutoSpec AUTO = AutoSpec.DEFAULT;

    private static double[] noisy(int length, long seed, IntToDoubleFunction signal) {
        Random random = new Random(seed);
        return IntStream.range(0, length)
                .mapToDouble(t -> signal.applyAsDouble(t) * (1 + 0.04 * random.nextGaussian()))
                .toArray();
    }

    private static List<Finding> stuck(double[] values) {
        return HistoryReader.read(TimeSeries.of(values).withPeriods(7), Treatments.ALL, TableEvidence.NONE)
                .findings()
                .stream()
                .filter(found -> found.kind() == Finding.Kind.STUCK)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"4, 8, 2", "4, 9, 2", "4, 11, 2", "4, 9, 0", "12, 24, 0", "12, 25, 0", "12, 27, 0", "12, 24, 2"})
    void justTwoCyclesGiveTheirSeason(int cycle, int length, double peak) {
        IntToDoubleFunction signal =
                t -> 500 * (1 + 0.4 * Math.sin(2 * Math.PI * t / cycle)) * (t % cycle == cycle - 1 ? 1 + peak : 1);
        double error = 0;
        for (int seed = 0; seed < 6; seed++) {
            Forecast forecast = AUTO.withHorizon(cycle)
                    .fit(TimeSeries.of(noisy(length, seed, signal)).withPeriods(cycle))
                    .forecast(cycle);
            for (int step = 0; step < cycle; step++) {
                error += Math.abs(forecast.point(step) / signal.applyAsDouble(length + step) - 1) / cycle / 6;
            }
        }
        // Repeating the last cycle would be off by 3%, and ignoring the season by over 20%.
        assertTrue(error < 0.07, "Off by " + error);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 260})
    void aValueThatWasCarriedForwardIsLeftOut(int from) {
        double[] values = noisy(300, from, t -> t % 7 == 5 ? 200 : 100);
        Arrays.fill(values, from, from + 40, values[from - 1]);
        assertEquals(
                List.of(List.of(from, from + 39)),
                stuck(values).stream()
                        .map(found -> List.of(found.from(), found.to()))
                        .toList());
        assertEquals(
                200, AUTO.fit(TimeSeries.of(values).withPeriods(7)).forecast(7).point(6), 15);
    }

    @Test
    void aRecordDayCanBeCarriedForwardButANewFixedLevelIsNot() {
        double[] values = noisy(300, 3, t -> t % 7 == 5 ? 200 : 100);
        Arrays.fill(values, 260, 300, 240);
        assertEquals(1, stuck(values).size());
        Arrays.fill(values, 260, 300, 500);
        assertEquals(List.of(), stuck(values));
    }

    @Test
    void salesOnSomeClosedDaysAreNotBlownUpByTheEffectOfBeingOpen() {
        double[] open = IntStream.range(0, 407)
                .mapToDouble(t -> t % 7 == 6 || (t >= 340 && t < 400) ? 0 : 1)
                .toArray();
        TimeSeries series = TimeSeries.of(noisy(407, 5, t -> open[t] == 1 || t >= 340 ? 1000 : 0))
                .withPeriods(7)
                .withRegressors(Regressors.of("open", open));
        Forecast forecast = new EffectsSpec(ThetaSpec.DYNAMIC)
                .fit(series.slice(0, 400))
                .forecast(Future.of(7).withRegressors(series.regressors().slice(400, 407)));
        assertEquals(1000, forecast.point(0), 250);
    }

    @Test
    void pricesCountsAndACapacityRepeatByTheirNature() {
        Random random = new Random(1);
        assertEquals(
                List.of(),
                stuck(IntStream.range(0, 300).mapToDouble(t -> 5 + t / 20 % 3).toArray()));
        assertEquals(List.of(), stuck(random.ints(3000, 0, 3).asDoubleStream().toArray()));
        assertEquals(
                List.of(),
                stuck(Arrays.stream(noisy(300, 2, t -> 60 + t / 4.0))
                        .map(value -> Math.min(100, value))
                        .toArray()));
    }
}
