package org.almanac.core.internal.boosted;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.families.StoredTypes;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.store.RecordCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoostedTreesTest {
    private static final int END = 60;
    private static final int HORIZON = 6;
    private static final BoostedSpec SPEC = BoostedSpec.of(HORIZON);
    private static final List<TableSeries> SHOP = shop();
    private static final BoostedTrees TREES = SPEC.fit(SeriesSet.of(SHOP).before(END));

    private static double season(String category, long time) {
        return 1 + (category.equals("summer") ? 0.5 : -0.5) * Math.sin(2 * Math.PI * time / 12);
    }

    private static double ramp(long age) {
        return Math.min(1, (age + 1) / 4.0);
    }

    /** Summer products sell about 100 a month and winter products 1,000. A third of them are launched on the way. */
    private static List<TableSeries> shop() {
        Random random = new Random(1);
        List<TableSeries> all = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            String category = i % 2 == 0 ? "summer" : "winter";
            int start = i < 20 ? 0 : 3 * (i - 16);
            double level = (i % 2 == 0 ? 100 : 1000) * Math.exp(0.1 * random.nextGaussian());
            all.add(new TableSeries(
                    List.of(category, "p" + i),
                    start,
                    series(
                                    END + HORIZON - start,
                                    age -> level
                                            * season(category, start + age)
                                            * (start > 0 ? ramp(age) : 1)
                                            * (1 + 0.1 * random.nextGaussian()))
                            .withPeriods(12)));
        }
        return all;
    }

    private static TimeSeries series(int length, IntToDoubleFunction value) {
        return TimeSeries.of(IntStream.range(0, length).mapToDouble(value).toArray());
    }

    private static Forecast forecast(BoostedTrees trees, TableSeries series, long origin) {
        TimeSeries ahead = series.between(origin, origin + trees.horizon()).series();
        return trees.applyTo(series.between(Long.MIN_VALUE, origin))
                .forecast(Future.of(ahead.length()).withRegressors(ahead.regressors()));
    }

    private static byte[] bytes(BoostedTrees trees) {
        return StoredTypes.codec().write(trees.parametersFor(List.of("summer", "p0"), 0), ModelParameters.class);
    }

    @Test
    void forecastsNearlyAsWellAsTheNoiseAllowsAndCoversTheOutcomes() {
        double error = 0;
        int covered = 0;
        for (TableSeries series : SHOP) {
            Forecast forecast = forecast(TREES, series, END);
            for (int step = 0; step < HORIZON; step++) {
                double actual = series.series().value((int) (END + step - series.start()));
                error += Math.abs(actual / forecast.point(step) - 1);
                covered += forecast.lower(step, 80) <= actual && actual <= forecast.upper(step, 80) ? 1 : 0;
            }
        }
        // Noise of 10% alone gives an error of 0.08.
        assertEquals(0.08, error / SHOP.size() / HORIZON, 0.015);
        assertEquals(0.8, (double) covered / SHOP.size() / HORIZON, 0.08);
    }

    @Test
    void summariesMergeInAnyOrderAndGroupingToTheSameBits() {
        List<TableSeries> shuffled = new ArrayList<>(SHOP);
        Collections.shuffle(shuffled, new Random(2));
        SeriesSet halves = new SeriesSet() {
            @Override
            public <S> S summarise(
                    String activity,
                    StoredAs<S, ?> form,
                    Supplier<S> empty,
                    Function<TableSeries, S> summary,
                    BinaryOperator<S> merge) {
                return merge.apply(
                        shipped(
                                form,
                                SeriesSet.of(shuffled.subList(11, 30))
                                        .summarise(activity, form, empty, summary, merge)),
                        shipped(
                                form,
                                SeriesSet.of(shuffled.subList(0, 11))
                                        .summarise(activity, form, empty, summary, merge)));
            }
        };
        assertArrayEquals(bytes(TREES), bytes(SPEC.fit(halves.before(END))));
    }

    private static <S, R extends Record> S shipped(StoredAs<S, R> form, S summary) {
        RecordCodec codec = StoredTypes.codec();
        return form.load().apply(codec.read(codec.write(form.store().apply(summary), form.type()), form.type()));
    }

    @Test
    void aStoredModelGivesTheSameForecast() {
        TimeSeries past = SHOP.get(0).series().slice(0, END);
        assertArrayEquals(
                forecast(TREES, SHOP.get(0), END).points(),
                StoredTypes.codec()
                        .read(bytes(TREES), ModelParameters.class)
                        .applyTo(past)
                        .forecast(HORIZON)
                        .points());
    }

    @Test
    void aNewProductTakesLevelSeasonAndRampFromItsCategoryAndSaysSo() {
        FittedModel model = TREES.applyTo(
                new TableSeries(List.of("winter", "new"), END, TimeSeries.of().withPeriods(12)));
        Forecast forecast = model.forecast(12);
        for (int step = 0; step < 12; step++) {
            assertEquals(1, forecast.point(step) / (1000 * season("winter", END + step) * ramp(step)), 0.2);
        }
        assertEquals(
                List.of("The series has no history, so it takes its level, season and ramp-up from the 15 series that"
                        + " share the key \"winter\"."),
                model.notes());
    }

    @Test
    void aYoungProductKeepsItsOwnLevel() {
        TimeSeries young = series(2, age -> 400 * season("summer", END - 2 + age) * ramp(age));
        FittedModel model = TREES.applyTo(new TableSeries(List.of("summer", "young"), END - 2, young.withPeriods(12)));
        Forecast forecast = model.forecast(HORIZON);
        for (int step = 0; step < HORIZON; step++) {
            assertEquals(1, forecast.point(step) / (400 * season("summer", END + step) * ramp(2 + step)), 0.2);
        }
        assertTrue(model.notes().get(0).contains("little history"));
        assertEquals(List.of(), TREES.applyTo(SHOP.get(0)).notes());
    }

    @Test
    void thePartsOfAnExplanationAddUpToTheForecast() {
        BoostedModel model = TREES.parametersFor(SHOP.get(1).keys(), 0)
                .applyTo(SHOP.get(1).series().slice(0, END));
        Explanation explanation = model.explain(Future.of(HORIZON)).orElseThrow();
        double[] sums = explanation.baseline().clone();
        explanation.parts().forEach(part -> Arrays.setAll(sums, step -> sums[step] + part.values()[step]));
        assertArrayEquals(model.forecast(HORIZON).points(), sums, 1e-9);
    }

    @ParameterizedTest
    @EnumSource(BoostedSpec.Loss.class)
    void slowSellersGetTheirMeanOrQuantileAndAMedianOfZero(BoostedSpec.Loss loss) {
        Random random = new Random(3);
        List<TableSeries> parts = IntStream.range(0, 100)
                .mapToObj(
                        i -> new TableSeries(List.of("p" + i), 0, series(48, t -> random.nextDouble() < 0.25 ? 4 : 0)))
                .toList();
        BoostedTrees trees = new BoostedSpec(3, loss, 0.9, 1).fit(SeriesSet.of(parts));
        List<Forecast> forecasts =
                parts.stream().map(part -> trees.applyTo(part).forecast(3)).toList();
        double point = forecasts.stream().mapToDouble(f -> f.point(2)).sum() / parts.size();
        assertEquals(1, point / (loss == BoostedSpec.Loss.QUANTILE ? 4 : 1), 0.15);
        if (loss == BoostedSpec.Loss.ABSOLUTE) {
            assertEquals(
                    0, forecasts.stream().mapToDouble(f -> f.quantile(2, 0.5)).sum() / parts.size(), 0.05);
        }
    }

    @Test
    void followsClosuresPromotionsAndAMovingHoliday() {
        int[] feasts = {100, 480, 830};
        int length = 845;
        double[] open = series(length, t -> t % 37 == 5 ? 0 : 1).values();
        double[] promotion = series(length, t -> t / 5 % 3 == 0 ? 1 : 0).values();
        double[] feast = new double[length];
        for (int day : feasts) {
            IntStream.rangeClosed(-14, 14).forEach(after -> feast[day + after] = CalendarColumn.near(after));
        }
        IntToDoubleFunction truth = t -> 100
                * open[t]
                * (t % 7 == 6 ? 0.5 : 1)
                * (1 + promotion[t])
                * (feast[t] == CalendarColumn.near(-1) ? 3 : 1);
        Regressors regressors = Regressors.of(
                List.of("open", "promotion", CalendarColumn.holiday("Feast").name()), List.of(open, promotion, feast));
        Random random = new Random(4);
        List<TableSeries> stores = IntStream.range(0, 3)
                .mapToObj(i -> new TableSeries(
                        List.of("s" + i),
                        0,
                        series(length, t -> truth.applyAsDouble(t) * (1 + 0.03 * random.nextGaussian()))
                                .withPeriods(7, 365.25)
                                .withRegressors(regressors)))
                .toList();
        Forecast forecast = forecast(BoostedSpec.of(28).fit(SeriesSet.of(stores).before(815)), stores.get(0), 815);
        for (int step = 0; step < 28; step++) {
            double expected = truth.applyAsDouble(815 + step);
            assertEquals(expected, forecast.point(step), 0.15 * expected, "step " + step);
        }
    }

    @Test
    void oddSeriesGetSoundForecasts() {
        assertArrayEquals(new double[HORIZON], odd(t -> 0).points());
        assertEquals(-50, odd(t -> t % 2 - 50.5).point(3), 2);
        assertEquals(1, odd(t -> t % 5 == 0 ? Double.NaN : 1e60).point(3) / 1e60, 0.2);
        TimeSeries otherClock = series(90, t -> t % 6 == 0 ? 20 : 10).withPeriods(6, 313);
        assertEquals(
                20,
                TREES.applyTo(new TableSeries(List.of("summer", "x"), 0, otherClock))
                        .forecast(1)
                        .point(0),
                3);
    }

    private static Forecast odd(IntToDoubleFunction value) {
        return TREES.applyTo(new TableSeries(
                        List.of("other", "odd"), 0, series(END, value).withPeriods(12)))
                .forecast(HORIZON);
    }

    @Test
    void saysWhenTheTableIsTooSmall() {
        assertTrue(SPEC.fitIfLargeEnough(SeriesSet.of(SHOP.subList(0, 3)), Budget.FULL)
                .isEmpty());
        DataException refusal = assertThrows(DataException.class, () -> SPEC.fit(TimeSeries.of(1, 2, 3)));
        assertTrue(String.valueOf(refusal.getMessage()).contains("at least 20 observations"));
    }
}
