package org.almanac.core.internal.effects;

import static org.almanac.core.internal.effects.Shop.FEAST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.theta.ThetaSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarEffectsTest {
    private static final Shop DAYS = Shop.daily(4 * 365);
    private static final Regressors CALENDAR = DAYS.calendar();
    private static final Regressors DATES = DAYS.dates();
    private static final double[] WEEK = {90, 85, 95, 100, 125, 140, 65};

    private static TimeSeries noisy(Shop shop, Regressors regressors, long seed, IntToDoubleFunction truth) {
        Random random = new Random(seed);
        return shop.series(regressors, t -> truth.applyAsDouble(t) * Math.exp(0.04 * random.nextGaussian()));
    }

    private static Forecast forecast(TimeSeries series, int known) {
        FittedModel model = new EffectsSpec(ThetaSpec.DYNAMIC).fit(series.slice(0, known));
        return model.forecast(Future.of(series.length() - known)
                .withRegressors(series.regressors().slice(known, series.length())));
    }

    /** Every step is within this share of the truth. */
    private static void assertFollows(IntToDoubleFunction truth, TimeSeries series, int known, double share) {
        Forecast forecast = forecast(series, known);
        for (int t = known; t < series.length(); t++) {
            double expected = truth.applyAsDouble(t);
            assertEquals(expected, forecast.point(t - known), share * expected, "row " + t);
        }
    }

    private static List<String> names(Effects effects) {
        return effects.list().stream()
                .map(effect -> EffectNames.of(effect, effects.rowDays()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aLeadUpAndAClosureSeenTwiceAreKeptWhole(long seed) {
        IntToDoubleFunction truth = t -> {
            int after = DAYS.after(FEAST, t);
            return WEEK[t % 7] * (after == 0 ? 0 : after >= -3 && after < 0 ? 2.5 : after == 1 ? 0.6 : 1);
        };
        assertFollows(truth, noisy(DAYS, CALENDAR, seed, truth).slice(0, 860), 790, 0.15);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void datesAndDaysOfTheMonthNeedNoCountry(long seed) {
        IntToDoubleFunction truth = t -> {
            int date = 100 * DAYS.date(t).getMonthValue() + DAYS.date(t).getDayOfMonth();
            return WEEK[t % 7]
                    * (date == 1111 ? 5 : date >= 1203 && date <= 1206 ? 2 : date == 1220 ? 0 : 1)
                    * (date % 100 == 15 ? 1.5 : 1)
                    * (Shop.businessDay(DAYS.date(t)) % 100 == 1 ? 3 : 1);
        };
        TimeSeries series = noisy(DAYS, DATES, seed, truth);
        assertFollows(truth, series, 1400, 0.15);
        assertTrue(names(Effects.estimate(series))
                .containsAll(List.of(
                        "11 November", "20 December", "The 15th of the month", "The last business day of the month")));
    }

    @Test
    void oneOutlierIsNoFixedDate() {
        for (int seed = 0; seed < 5; seed++) {
            int odd = 200 + 31 * seed;
            TimeSeries series = noisy(DAYS, DATES, seed, t -> WEEK[t % 7] * (t == odd ? 20 : 1));
            assertFollows(t -> WEEK[t % 7], series.slice(0, 1095), 730, 0.15);
        }
    }

    @Test
    void effectsSurviveTrendALevelShiftGapsAndOutliers() {
        Random random = new Random(5);
        TimeSeries series = noisy(DAYS, CALENDAR, 5, t -> {
            double usual = WEEK[t % 7] * (1 + t / 700.0) * (t > 600 ? 3 : 1) * (DAYS.holds(FEAST, t) ? 1.8 : 1);
            boolean gap = (t > 900 && t < 1000) || random.nextInt(20) == 0;
            return gap ? Double.NaN : t % 97 == 0 ? 10 * usual : usual;
        });
        Effects effects = Effects.estimate(series);
        assertEquals(FEAST, names(effects).get(0));
        assertEquals(80, effects.list().get(0).size(), 10);
        Adjustment adjustment = effects.over(series);
        for (int t = 0; t < series.length(); t++) {
            assertEquals(1, adjustment.restore(t, 1), DAYS.holds(FEAST, t) ? 1 : 0.08, "row " + t);
        }
    }

    @Test
    void holidaysBorrowFromEachOther() {
        IntToDoubleFunction truth = t -> WEEK[t % 7] * (DAYS.isHoliday(t) ? 0.7 : 1);
        TimeSeries series = noisy(DAYS, CALENDAR, 6, truth).slice(0, 320);
        assertFollows(truth, series, 250, 0.1);
        Forecast forecast = forecast(series, 250);
        int unseen =
                IntStream.range(251, 320).filter(DAYS::isHoliday).findFirst().orElseThrow() - 250;
        assertTrue(relativeWidth(forecast, unseen) > 2 * relativeWidth(forecast, unseen + 7));
    }

    private static double relativeWidth(Forecast forecast, int step) {
        return (forecast.upper(step, 80) - forecast.lower(step, 80)) / forecast.point(step);
    }

    @Test
    void theYearlySeasonIsTakenOutOnceItHasBeenSeen() {
        IntToDoubleFunction truth = t -> WEEK[t % 7] * Math.exp(0.5 * Math.sin(2 * Math.PI * t / 365.25));
        TimeSeries series = noisy(DAYS, DATES, 7, truth).slice(0, 1000);
        assertFollows(truth, series, 800, 0.08);
        assertEquals(List.of(7.0), Effects.estimate(series).remove(series).periods());
        assertEquals(
                series.periods(),
                Effects.estimate(series.slice(0, 300)).remove(series).periods());
    }

    @Test
    void whatSellsOnlyInSummerComesBackInSummer() {
        Random random = new Random(8);
        IntToDoubleFunction truth = t -> 40 * Math.max(0, -Math.cos(2 * Math.PI * t / 365.25) - 0.2);
        TimeSeries series =
                DAYS.series(DATES, t -> Math.round(truth.applyAsDouble(t) * Math.exp(0.2 * random.nextGaussian())));
        Forecast forecast = forecast(series, 1120);
        assertEquals(0, forecast.point(10), 1);
        assertEquals(32, forecast.point(157), 6);
    }

    @ParameterizedTest
    @CsvSource({"WEEKS, 130, 112, 3", "WEEKS, 290, 265, 1.4", "MONTHS, 96, 72, 1.3"})
    void aMovingFeastLandsInItsOwnWeekOrMonth(ChronoUnit unit, int length, int known, double factor) {
        Shop shop = new Shop(unit, length);
        IntToDoubleFunction truth =
                t -> (500 + 100 * Math.sin(2 * Math.PI * shop.date(t).getDayOfYear() / 365.25))
                        * (shop.holds(FEAST, t) ? factor : 1);
        assertFollows(truth, noisy(shop, shop.calendar(), 9, truth), known, 0.12);
    }

    @Test
    void aMonthHasMoreSalesWithMoreWorkingDays() {
        Shop shop = new Shop(ChronoUnit.MONTHS, 96);
        Random random = new Random(10);
        IntToDoubleFunction truth = t -> shop.date(t)
                .datesUntil(shop.date(t + 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .count();
        TimeSeries series = shop.series(shop.calendar(), t -> truth.applyAsDouble(t) + 0.2 * random.nextGaussian());
        assertFollows(truth, series, 84, 0.04);
        assertEquals("One more working day", names(Effects.estimate(series)).get(0));
    }

    @Test
    void hoursOfAHolidayHaveTheirOwnShape() {
        Shop shop = new Shop(ChronoUnit.HOURS, 24 * 245);
        Random random = new Random(11);
        double[] warmth = shop.column(t -> 3 * random.nextGaussian());
        IntToDoubleFunction truth = t -> {
            boolean off = DAYS.isHoliday(t / 24) || t / 24 % 7 > 4;
            double rush = t % 24 == 8 || t % 24 == 17 ? 3 : 1;
            return (t % 24 < 6 ? 20 : 100) * (off ? 0.6 : rush) * Math.exp(0.03 * warmth[t]);
        };
        TimeSeries series = noisy(shop, shop.calendar().plus(Regressors.of("warmth", warmth)), 12, truth);
        Adjustment adjustment = Effects.estimate(series.slice(0, 24 * 200)).over(series);
        int day = IntStream.range(200, 245)
                .filter(d -> DAYS.isHoliday(d) && d % 7 < 5)
                .findFirst()
                .orElseThrow();
        for (int t = 24 * day; t < 24 * day + 24; t++) {
            int ordinary = t - 24 * 7;
            double expected = truth.applyAsDouble(t) / truth.applyAsDouble(ordinary);
            assertEquals(expected, adjustment.restore(t, 1) / adjustment.restore(ordinary, 1), 0.1 * expected);
        }
    }

    @Test
    void anEventHasItsEffectAndItsAfterDays() {
        double[] codes = DAYS.column(t -> {
            int day = t % 83;
            return day < 4 ? 1 : day < 18 ? CalendarColumn.near(day - 3) : day > 68 ? CalendarColumn.near(day - 83) : 0;
        });
        IntToDoubleFunction truth = t -> WEEK[t % 7] * (t % 83 < 4 ? 1.6 : t % 83 < 6 ? 0.7 : 1);
        Regressors all = DATES.plus(Regressors.of(CalendarColumn.event("Fair").name(), codes));
        TimeSeries series = noisy(DAYS, all, 12, truth).slice(0, 520);
        assertFollows(truth, series, 480, 0.1);
        assertEquals(
                List.of("Fair", "The 2 days after Fair"),
                names(Effects.estimate(series)).subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource({"DAYS, 850, 730, 12", "WEEKS, 160, 110, 60", "MONTHS, 72, 60, 60"})
    void aCountryWithoutEffectsCostsUnderOnePerCent(ChronoUnit unit, int length, int known, int count) {
        Shop shop = new Shop(unit, length);
        List<Regressors> choices = List.of(unit == ChronoUnit.MONTHS ? Regressors.NONE : shop.dates(), shop.calendar());
        double[] errors = new double[2];
        for (int seed = 0; seed < count; seed++) {
            Random random = new Random(seed);
            double[] state = {0};
            TimeSeries series = shop.series(Regressors.NONE, t -> {
                state[0] = 0.5 * state[0] + random.nextGaussian() * (random.nextInt(20) == 0 ? 15 : 5);
                return (unit == ChronoUnit.DAYS ? WEEK[t % 7] : 100) + state[0];
            });
            for (int choice = 0; choice < 2; choice++) {
                Forecast forecast = forecast(series.withRegressors(choices.get(choice)), known);
                for (int t = known; t < length; t++) {
                    errors[choice] += Math.abs(series.value(t) - forecast.point(t - known));
                }
            }
        }
        assertTrue(errors[1] <= 1.01 * errors[0], errors[1] / errors[0] + " times the error");
    }

    @Test
    void chanceZerosCloseNothing() {
        Random random = new Random(13);
        for (double share : new double[] {0.1, 0.5, 0.9}) {
            TimeSeries series = DAYS.series(CALENDAR, t -> random.nextDouble() < share ? 0 : 1 + random.nextInt(4));
            assertFalse(Effects.estimate(series).list().stream().anyMatch(Effect::closed), "zeros: " + share);
        }
    }
}
