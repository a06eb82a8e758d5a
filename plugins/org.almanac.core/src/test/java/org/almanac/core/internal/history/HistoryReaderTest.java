package org.almanac.core.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.Sales.Grid;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HistoryReaderTest {
    private static final int SEEDS = 20;

    private static History read(TimeSeries series) {
        return HistoryReader.read(series, Treatments.ALL, TableEvidence.NONE);
    }

    private static List<Kind> kinds(History history) {
        return history.findings().stream().map(Finding::kind).distinct().toList();
    }

    private static double[] indicator(int length, IntPredicate on) {
        return IntStream.range(0, length).mapToDouble(t -> on.test(t) ? 1 : 0).toArray();
    }

    private static void assertAllSeen(TimeSeries series, int seed) {
        History history = read(series);
        assertFalse(history.apply(series).hasGaps(), seed + ": " + history.findings());
        assertEquals(Demand.REGULAR, history.demand());
    }

    @ParameterizedTest
    @EnumSource
    void aPromotionIsNoFindingButATypingErrorBesideItIs(Grid grid) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales sales = new Sales(grid, seed, 3, 5);
            double chance = sales.between(0.02, 0.3);
            double[] promotion = indicator(sales.values.length, t -> sales.random.nextDouble() < chance);
            double lift = sales.between(1.4, 8);
            sales.scale(t -> promotion[t] == 1 ? lift : 1);
            int typo = sales.pick(0, sales.length - 2);
            promotion[typo] = 0;
            sales.misrecord(typo, 1, 50);
            TimeSeries series = sales.series()
                    .withRegressors(Regressors.of("promotion", promotion).slice(0, sales.length));
            List<Finding> findings = read(series).findings();
            assertEquals(List.of(typo), findings.stream().map(Finding::from).toList(), seed + ": " + findings);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aClosureOrAStepThatARegressorShowsIsNoFinding(Grid grid) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales sales = new Sales(grid, seed, 3, 5);
            int closed = sales.length - sales.pick(1, 6 * grid.month);
            int cheaper = sales.pick(sales.length / 3, sales.length / 2);
            sales.scale(t -> t >= closed ? 0 : t >= cheaper ? 2 : 1);
            double[] price = IntStream.range(0, sales.length)
                    .mapToDouble(t -> (t >= cheaper ? 5 : 9) + 0.1 * sales.random.nextDouble())
                    .toArray();
            Regressors regressors =
                    Regressors.of(List.of("open", "price"), List.of(indicator(sales.length, t -> t < closed), price));
            assertEquals(
                    List.of(), read(sales.series().withRegressors(regressors)).findings(), "Seed " + seed);
        }
    }

    @Test
    void closedSundaysAndYearlyHolidaysAreNoStockOut() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales sales = new Sales(Grid.DAILY, seed, 2.1, 5);
            int last = sales.length - 1;
            sales.scale(t -> t % 7 == last % 7 || sales.sinceAnniversary(t, last - 2) < 2 ? 0 : 1);
            assertAllSeen(sales.series(), seed);
        }
    }

    @Test
    void peaksOnTheSameDateOrDayOfTheMonthStay() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales yearly = new Sales(Grid.DAILY, seed, 2, 5);
            int first = yearly.pick(0, 364);
            int days = yearly.pick(1, 6);
            double factor = yearly.between(2, 12);
            yearly.scale(t -> yearly.sinceAnniversary(t, first) < days ? factor : 1);
            assertAllSeen(yearly.series(), seed);

            Sales monthly = new Sales(Grid.DAILY, seed, 0.3, 2);
            monthly.scale(t -> LocalDate.ofEpochDay(t + first).getDayOfMonth() == 1 ? factor : 1);
            assertAllSeen(monthly.series(), seed);
        }
    }

    @Test
    void aHolidaySeenOnceStaysIfTheCalendarNamesIt() {
        Sales sales = new Sales(Grid.DAILY, 3, 0.8, 0.8);
        sales.misrecord(98, 2, 3);
        sales.misrecord(100, 1, 0);
        assertEquals(2, read(sales.series()).findings().size());
        double[] codes = IntStream.range(0, sales.length)
                .mapToDouble(t -> Math.abs(t - 100) <= CalendarColumn.REACH ? CalendarColumn.near(t - 100) : 0)
                .toArray();
        assertAllSeen(
                sales.series()
                        .withRegressors(
                                Regressors.of(CalendarColumn.holiday("Easter").name(), codes)),
                3);
    }

    @Test
    void frequentUnannouncedPromotionsAreTheSeriesNature() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales sales = new Sales(Grid.WEEKLY, seed, 2, 5);
            for (int t = sales.pick(0, 10); t < sales.length - 3; t += sales.pick(5, 16)) {
                sales.misrecord(t, sales.pick(1, 3), sales.between(2, 6));
            }
            assertEquals(List.of(), sales.read().findings(), "Seed " + seed);
        }
    }

    @Test
    void skewedAmountsKeepTheirLargeValuesButNotATypingError() {
        for (double spread : new double[] {0.4, 0.7, 1}) {
            int flagged = 0;
            int caught = 0;
            for (int seed = 0; seed < 200; seed++) {
                Random random = new Random(seed);
                double[] values = new double[60];
                Arrays.setAll(values, t -> 100 * Math.exp(spread * random.nextGaussian()));
                flagged +=
                        read(TimeSeries.of(values).withPeriods(12)).findings().isEmpty() ? 0 : 1;
                values[40] = 100_000;
                caught += Double.isNaN(read(TimeSeries.of(values))
                                .apply(TimeSeries.of(values))
                                .value(40))
                        ? 1
                        : 0;
            }
            assertTrue(flagged <= 10 && caught >= 190, spread + ": " + flagged + " flagged, " + caught + " caught");
        }
    }

    @Test
    void occasionalDemandWithReturnsStaysOccasionalUntilItStops() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            double[] values = new double[200];
            Arrays.setAll(values, t -> random.nextDouble() < 0.3 ? 1 + random.nextInt(9) : 0);
            values[50] = -2;
            values[120] = -1;
            TimeSeries series = TimeSeries.of(values).withPeriods(52.18);
            History history = read(series);
            assertEquals(Demand.INTERMITTENT, history.demand());
            assertFalse(history.signed());
            assertEquals(0, Descriptive.min(history.apply(series).values()));
            assertEquals(
                    Demand.STOPPED,
                    read(series.append(TimeSeries.of(new double[60]))).demand());
        }
    }

    @Test
    void aStopIsRevokedWhenSalesComeBack() {
        Sales sales = Situation.STOP.on(Grid.MONTHLY, 0);
        History history = sales.read();
        assertEquals(
                0, history.continuedBy(sales.series().append(TimeSeries.of(0))).restore(sales.length + 1, 50));
        History resumed = history.continuedBy(sales.series().append(TimeSeries.of(40)));
        assertEquals(50, resumed.restore(sales.length + 1, 50));
        assertEquals(List.of(Kind.STOCK_OUT), kinds(resumed));
    }

    @ParameterizedTest
    @EnumSource
    void aPeakSeenOnceIsRepeatedOrCovered(Grid grid) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Sales sales = new Sales(grid, seed, 1.2, 1.6);
            int count = sales.pick(1, Math.max(2, grid.month));
            int from = sales.pick(sales.length - (int) grid.year + 1, (int) grid.year - count - 1);
            sales.misrecord(from, count, sales.between(4, 10));
            History history = sales.read();
            int t = from + (int) Math.round(grid.year);
            double usual = sales.truth[from];
            double forecast = history.restore(
                    t, Descriptive.median(history.apply(sales.series()).values()));
            assertTrue(history.widen(t, 0.9, forecast) > 0.6 * sales.values[from], seed + ": " + history.findings());
            assertTrue(count == 1 || forecast > 2.4 * usual, seed + ": " + history.findings());
            assertEquals(forecast, history.widen(t, 0.5, forecast));
        }
    }

    @Test
    void aSeasonThatTwoPartYearsAgreeOnIsRepeatedWhole() {
        Random random = new Random(1);
        double[] values = new double[20];
        Arrays.setAll(values, t -> (100 + 40 * Math.sin(Math.PI * t / 6)) * (1 + 0.02 * random.nextGaussian()));
        TimeSeries series = TimeSeries.of(values).withPeriods(12);
        History history = read(series);
        double level = history.apply(series).value(19);
        for (int t = 20; t < 32; t++) {
            assertEquals(100 + 40 * Math.sin(Math.PI * t / 6), history.restore(t, level), 8);
        }
    }

    @Test
    void aStepAYearAfterARushIsNotThatRushAgain() {
        Random random = new Random(4);
        double[] values = new double[150];
        Arrays.setAll(
                values, t -> (t >= 140 ? 400 : t >= 90 && t < 94 ? 600 : 200) * (1 + 0.05 * random.nextGaussian()));
        List<Kind> kinds = kinds(read(TimeSeries.of(values).withPeriods(52.18)));
        assertTrue(kinds.contains(Kind.LEVEL_SHIFT) && !kinds.contains(Kind.RECURRING_PEAK), kinds.toString());
    }

    @Test
    void aSignedSeriesIsMovedByADifference() {
        Random random = new Random(2);
        double[] values = new double[80];
        Arrays.setAll(values, t -> (t < 60 ? -5 : 40) + 2 * random.nextGaussian());
        values[20] = -300;
        TimeSeries series = TimeSeries.of(values).withPeriods(12);
        History history = read(series);
        assertEquals(List.of(Kind.OUTLIER, Kind.LEVEL_SHIFT), kinds(history));
        assertEquals(40, Descriptive.mean(history.apply(series).values()), 2);
        assertEquals(2, Descriptive.standardDeviation(history.apply(series).values()), 0.8);
    }

    @Test
    void aStepThatLeavesTheScatterAloneDoesNotMagnifyIt() {
        Random random = new Random(3);
        double[] values = new double[60];
        Arrays.setAll(values, t -> (t < 48 ? 100 : 400) + 5 * random.nextGaussian());
        TimeSeries series = TimeSeries.of(values).withPeriods(12);
        assertEquals(5, Descriptive.standardDeviation(read(series).apply(series).values()), 2);
    }

    @Test
    void oneHighLastValueIsNotFollowedButCovered() {
        Sales sales = new Sales(Grid.MONTHLY, 5, 4, 4);
        sales.misrecord(sales.length - 1, 1, 3);
        History history = sales.read();
        assertEquals(Action.COVERED, history.findings().get(0).action());
        double usual = sales.truth[sales.length - 1];
        assertEquals(3, history.widen(sales.length + 5, 0.9, usual) / usual, 0.6);
        assertEquals(usual, history.widen(sales.length + 5, 0.1, usual));
    }

    @Test
    void anySeriesIsReadAndGivesFiniteValuesInOrder() {
        List<List<Double>> periods = List.of(
                List.of(),
                List.of(2.0),
                List.of(4.0),
                List.of(7.0),
                List.of(12.0),
                List.of(52.18),
                List.of(7.0, 365.25),
                List.of(24.0, 168.0),
                List.of(2.5, 9.3));
        for (int seed = 0; seed < 4000; seed++) {
            Random random = new Random(seed);
            double[] values = new double[1 + random.nextInt(seed % 20 == 0 ? 800 : seed % 3 == 0 ? 130 : 40)];
            double scale = Math.pow(10, 12 * random.nextInt(3) - 12 + random.nextInt(4));
            double change = 0.3 * random.nextDouble();
            double noise = random.nextInt(3) * 0.05;
            double level = 1;
            for (int t = 0; t < values.length; t++) {
                double[] levels = {0, 0, 1, 1, 1, 5, 100, Double.NaN, seed % 4 == 0 ? -3 : 1};
                level = random.nextDouble() < change ? levels[random.nextInt(levels.length)] : level;
                values[t] = scale * level * (1 + noise * random.nextGaussian());
            }
            TimeSeries series = TimeSeries.of(values).withPeriods(periods.get(random.nextInt(periods.size())));
            if (seed % 5 == 0) {
                series = series.withRegressors(Regressors.of("x", Sequences.lagged(values, 1)));
            }
            assertSound(series, new TableEvidence(values.length, random.nextInt(3) * (seed % 2), seed % 7 == 0), seed);
        }
    }

    private static void assertSound(TimeSeries series, TableEvidence table, int seed) {
        History history = HistoryReader.read(series, Treatments.ALL, table);
        String about = seed + ": " + history.findings();
        TableEnds.of(series, 0);
        TimeSeries seen = history.apply(series).slice(history.start(), series.length());
        assertEquals(series.observedCount() > 0, seen.observedCount() > 0, about);
        for (Finding found : history.findings()) {
            assertTrue(found.from() >= 0 && found.length() > 0 && found.to() < series.length(), about);
            assertTrue(Double.isFinite(found.size()), about);
        }
        for (int t = 0; t < series.length() + 60; t++) {
            double lower = history.widen(t, 0.1, history.restore(t, 1));
            double upper = history.widen(t, 0.9, history.restore(t, 2));
            assertTrue(Double.isFinite(lower) && Double.isFinite(upper) && lower <= upper, about);
        }
    }
}
