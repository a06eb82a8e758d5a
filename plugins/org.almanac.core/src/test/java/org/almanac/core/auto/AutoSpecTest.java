package org.almanac.core.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.history.Treatments;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.testing.Datasets;
import org.junit.jupiter.api.Test;

class AutoSpecTest {
    private static final AutoSpec AUTO = AutoSpec.DEFAULT;

    private static TimeSeries noisy(int length, double noise, IntToDoubleFunction signal) {
        Random random = new Random(length);
        return TimeSeries.of(IntStream.range(0, length)
                .mapToDouble(t -> signal.applyAsDouble(t) + noise * random.nextGaussian())
                .toArray());
    }

    private static List<Contender> members(FittedModel model) {
        return ((AutoParameters) model.parameters())
                .members().stream().map(AutoParameters.Member::contender).toList();
    }

    private static void assertNoted(FittedModel model, String words) {
        assertTrue(
                String.join(" ", model.notes()).contains(words), model.notes().toString());
    }

    @Test
    void theForecastIsTheWeightedMeanOfItsMembers() {
        TimeSeries series = Datasets.series("AirPassengers");
        FittedModel model = AUTO.fit(series);
        double expected = 0;
        double total = 0;
        for (AutoParameters.Member member : ((AutoParameters) model.parameters()).members()) {
            expected += member.weight()
                    * member.contender().spec().fit(series).forecast(7).point(6);
            total += member.weight();
        }
        assertEquals(1, total, 1e-12);
        assertEquals(expected, model.forecast(7).point(6), 1e-9);
        assertTrue(members(model).size() > 3);
    }

    @Test
    void theBestModelIsTheFirstOfTheStandings() {
        FittedModel model = AUTO.withStrategy(AutoSpec.Strategy.BEST).fit(Datasets.series("USAccDeaths"));
        Findings findings = ((AutoParameters) model.parameters()).findings();
        assertEquals(List.of(findings.standings().get(0).contender()), members(model));
        assertEquals(findings.standings().get(0).score(), findings.score());
    }

    @Test
    void moreEffortTriesMoreModels() {
        int before = 0;
        for (AutoSpec.Effort effort : AutoSpec.Effort.values()) {
            int tried = AUTO.withEffort(effort)
                    .fit(Datasets.series("Nile"))
                    .candidates()
                    .size();
            assertTrue(tried > before, effort.name());
            before = tried;
        }
    }

    @Test
    void veryShortAndConstantSeriesRepeatTheirLastValueAndSaySo() {
        FittedModel brief = AUTO.fit(TimeSeries.of(5, 9, 7).withPeriods(12));
        assertEquals(7, brief.forecast(4).point(3));
        assertNoted(brief, "fewer than 8 values");
        FittedModel constant = AUTO.fit(noisy(30, 0, t -> 4));
        assertEquals(4, constant.forecast(4).upper(3, 95));
        assertNoted(constant, "never changes");
    }

    @Test
    void occasionalDemandGetsCrostonAndTsbAndFadesWithIt() {
        Random random = new Random(4);
        double[] demand = random.doubles(90)
                .map(draw -> draw < 0.35 ? 1 + random.nextInt(5) : 0)
                .toArray();
        FittedModel steady = AUTO.fit(TimeSeries.of(demand).withPeriods(12));
        assertEquals(Set.of(Contender.CROSTON_SBA, Contender.TSB), Set.copyOf(members(steady)));
        assertEquals(1.05, steady.forecast(1).point(0), 0.5);
        Arrays.fill(demand, 55, 90, 0);
        assertEquals(0, AUTO.fit(TimeSeries.of(demand)).forecast(1).point(0), 0.05);
        AutoSpec untreated = AUTO.withRules(new AutoRules(Treatments.NONE, BoundRules.AUTOMATIC));
        assertEquals(List.of(Contender.TSB), members(untreated.fit(TimeSeries.of(demand))));
    }

    @Test
    void demandThatComesEveryDecemberIsSeasonalAndNotOccasional() {
        Forecast forecast = AUTO.fit(
                        noisy(72, 0, t -> t % 12 == 11 ? 100 + t % 7 : 0).withPeriods(12))
                .forecast(12);
        assertEquals(103, forecast.point(11), 15);
        assertEquals(0, forecast.point(5), 5);
    }

    @Test
    void zerosBeforeALaunchAreLeftOut() {
        double[] values = noisy(60, 2, t -> 50).values();
        Arrays.fill(values, 0, 40, 0);
        FittedModel model = AUTO.fit(TimeSeries.of(values));
        assertEquals(50, model.forecast(6).point(5), 4);
        assertNoted(model, "first 40 points");
    }

    @Test
    void aHugeSpikeMovesNeitherForecastNorIntervals() {
        double[] values = noisy(60, 2, t -> 50).values();
        values[55] = 5000;
        FittedModel model = AUTO.fit(TimeSeries.of(values));
        assertEquals(50, model.forecast(6).point(5), 3);
        assertTrue(model.forecast(6).upper(5, 95) < 60);
        assertNoted(model, "point 56");
    }

    @Test
    void aHugeSpikeLongAgoIsFoundToo() {
        double[] values = noisy(500, 2, t -> 50).values();
        values[20] = 5000;
        assertNoted(AUTO.withEffort(AutoSpec.Effort.FAST).fit(TimeSeries.of(values)), "point 21");
    }

    @Test
    void aFallingSeriesStopsAtZeroUnlessAllowed() {
        TimeSeries falling = noisy(40, 1, t -> 125 - 3 * t);
        FittedModel model = AUTO.fit(falling);
        assertEquals(0, model.forecast(30).lower(29, 95));
        assertTrue(Arrays.stream(model.simulate(Future.of(30).withPaths(50), Shocks.BOOTSTRAP))
                .allMatch(path -> Descriptive.min(path) >= 0));
        assertTrue(AUTO.withAllowNegative(true).fit(falling).forecast(30).point(29) < -30);
    }

    @Test
    void aRegressorKeepsItsWholeEffect() {
        double[] promotion =
                new Random(5).doubles(80).map(draw -> draw < 0.2 ? 1 : 0).toArray();
        TimeSeries series =
                noisy(80, 2, t -> 100 + 40 * promotion[t]).withRegressors(Regressors.of("promotion", promotion));
        Forecast forecast =
                AUTO.fit(series).forecast(Future.of(2).withRegressors(Regressors.of("promotion", new double[] {0, 1})));
        assertEquals(40, forecast.point(1) - forecast.point(0), 3);
    }

    @Test
    void periodsAreSoughtOnlyOnRequest() {
        TimeSeries bare = noisy(140, 1, t -> 30 + 8 * (t % 7 / 5));
        assertEquals(List.of(7.0), AUTO.withFindPeriods(true).fit(bare).series().periods());
        assertEquals(List.of(), AUTO.fit(bare).series().periods());
    }

    @Test
    void aSeriesWhoseLatestPartIsAllGapsIsStillForecast() {
        FittedModel model = AUTO.fit(noisy(60, 1, t -> t < 30 ? 20 : Double.NaN));
        assertEquals(20, model.forecast(1).point(0), 3);
        assertNoted(model, "too many gaps");
    }
}
