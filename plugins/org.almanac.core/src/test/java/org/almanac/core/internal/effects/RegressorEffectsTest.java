package org.almanac.core.internal.effects;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.almanac.core.DataException;
import org.almanac.core.ets.EtsSpec;
import org.almanac.core.families.StoredTypes;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.store.RecordCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressorEffectsTest {
    private static final int KNOWN = 400;
    private static final int HORIZON = 28;
    private static final Shop SHOP = Shop.daily(KNOWN + HORIZON);
    private static final double[] PROMOTION = SHOP.column(t -> t % 11 < 2 ? 1 : 0);
    private static final Regressors PROMOTED = Regressors.of("promotion", PROMOTION);

    private static TimeSeries store() {
        Random random = new Random(1);
        double[] open = SHOP.column(t -> t % 7 == 6 || t % 45 == 3 ? 0 : 1);
        return SHOP.series(
                SHOP.calendar().plus(PROMOTED).plus(Regressors.of("open", open)),
                t -> open[t]
                        * (t % 7 == 5 ? 160 : 100)
                        * (1 + PROMOTION[t])
                        * (SHOP.date(t).getDayOfMonth() == 15 ? 1.5 : 1)
                        * Math.exp(0.03 * random.nextGaussian()));
    }

    private static Future ahead(TimeSeries series) {
        return Future.of(HORIZON).withRegressors(series.regressors().slice(KNOWN, KNOWN + HORIZON));
    }

    @Test
    void noRegressorsMeanNoWork() {
        assertSame(Effects.NONE, Effects.estimate(SHOP.series(Regressors.NONE, t -> t)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theDataSayWhetherAnEffectGrowsWithTheLevel(boolean multiplicative) {
        Random random = new Random(2);
        Effects effects = Effects.estimate(SHOP.series(PROMOTED, t -> {
            double level = (100 + t) * (1 + 0.02 * random.nextGaussian());
            return level + PROMOTION[t] * (multiplicative ? 0.8 * level : 80);
        }));
        assertEquals(multiplicative, effects.multiplicative());
        assertEquals(80, effects.list().get(0).size(), 3);
    }

    @Test
    void valuesBelowZeroAreAdditive() {
        Random random = new Random(3);
        Effects effects = Effects.estimate(SHOP.series(PROMOTED, t -> random.nextGaussian() - 5 * PROMOTION[t]));
        assertFalse(effects.multiplicative());
        assertEquals(-5, effects.list().get(0).size(), 0.3);
    }

    @Test
    void occasionalDemandKeepsItsZeros() {
        Random random = new Random(4);
        TimeSeries series = SHOP.series(PROMOTED, t -> random.nextDouble() < 0.15 + 0.45 * PROMOTION[t] ? 2 : 0);
        Effects effects = Effects.estimate(series);
        assertEquals(300, effects.list().get(0).size(), 100);
        TimeSeries rest = effects.remove(series);
        assertArrayEquals(SHOP.column(t -> Math.signum(series.value(t))), SHOP.column(t -> Math.signum(rest.value(t))));
    }

    @Test
    void aPriceHasItsElasticity() {
        Random random = new Random(5);
        double[] price = SHOP.column(t -> 2 + 4 * random.nextDouble());
        TimeSeries series = SHOP.series(
                Regressors.of("price", price),
                t -> 5000 * Math.pow(price[t], -2) * Math.exp(t / 500.0 + 0.05 * random.nextGaussian()));
        Adjustment at = Effects.estimate(series).at(Regressors.of("price", new double[] {2, 4, 6, -1, 1e9}), 0, 5);
        assertEquals(4, at.restore(0, 1) / at.restore(1, 1), 0.15);
        assertEquals(9, at.restore(0, 1) / at.restore(2, 1), 0.4);
        assertTrue(Double.isFinite(at.restore(3, 1) + at.restore(4, 1)));
    }

    @Test
    void aRegressorWithoutEffectIsShrunkButListed() {
        Random random = new Random(6);
        double[] sizes = new double[40];
        for (int trial = 0; trial < sizes.length; trial++) {
            Effects effects = Effects.estimate(SHOP.series(PROMOTED, t -> 100 + 10 * random.nextGaussian()));
            assertEquals("promotion", effects.list().get(0).name());
            sizes[trial] = effects.list().get(0).size();
        }
        double errorOfLeastSquares = 10 * Math.sqrt(1.0 / 78 + 1.0 / 350);
        assertTrue(Math.sqrt(Descriptive.sumOfSquares(sizes) / sizes.length) < 0.7 * errorOfLeastSquares);
    }

    @Test
    void closedDaysAreGapsForTheModelAndZeroInTheForecast() {
        TimeSeries series = store();
        EffectsModel model = (EffectsModel) new EffectsSpec(EtsSpec.AUTOMATIC).fit(series.slice(0, KNOWN));
        TimeSeries rest = model.effects().remove(series);
        Forecast forecast = model.forecast(ahead(series));
        double[][] paths = model.simulate(ahead(series).withPaths(5), Shocks.NORMAL);
        for (int step = 0; step < HORIZON; step++) {
            double actual = series.value(KNOWN + step);
            assertEquals(actual == 0, Double.isNaN(rest.value(KNOWN + step)));
            assertEquals(actual, forecast.point(step), 0.12 * actual);
            assertEquals(actual, forecast.upper(step, 95), 0.25 * actual);
            assertEquals(actual, paths[0][step], 0.25 * actual);
            for (double p = 0.02; p < 0.95; p += 0.04) {
                assertTrue(forecast.quantile(step, p) <= forecast.quantile(step, p + 0.04));
            }
        }
        assertThrows(DataException.class, () -> model.forecast(HORIZON));
    }

    @Test
    void aStoredModelGivesTheSameBitsAndUpdates() {
        TimeSeries series = store();
        FittedModel model = new EffectsSpec(EtsSpec.AUTOMATIC).fit(series.slice(0, KNOWN));
        RecordCodec codec = StoredTypes.codec();
        ModelParameters read =
                codec.read(codec.write(model.parameters(), ModelParameters.class), ModelParameters.class);
        double[] points = model.forecast(ahead(series)).points();
        assertArrayEquals(
                points, read.applyTo(model.series()).forecast(ahead(series)).points());
        assertEquals(points[0], model.update(series.slice(KNOWN, KNOWN + 3)).fitted()[KNOWN], 1e-9);
    }

    @Test
    void partsAddUpAndNameTheirCauses() {
        TimeSeries series = store();
        EffectsModel model = (EffectsModel) new EffectsSpec(EtsSpec.AUTOMATIC).fit(series.slice(0, KNOWN));
        double[] forecast = model.forecast(ahead(series)).points();
        Parts parts = Parts.of(
                forecast,
                model.effects().ahead(ahead(series), KNOWN),
                model.inner().series());
        for (int step = 0; step < HORIZON; step++) {
            int t = KNOWN + step;
            double promotion = parts.regressors().get("promotion")[step];
            double closed = parts.regressors().get("open")[step];
            double base = parts.base()[step];
            assertEquals(
                    forecast[step], base + parts.season()[step] + parts.calendar()[step] + promotion + closed, 1e-9);
            assertEquals(110, base, 8);
            assertEquals(forecast[step] == 0 ? -base : 0, closed, 1e-9);
            if (forecast[step] > 0) {
                assertEquals(t % 7 == 5 ? 50 : -10, parts.season()[step], 8);
                assertEquals(PROMOTION[t] == 1, promotion > 80);
                assertEquals(SHOP.date(t).getDayOfMonth() == 15, parts.calendar()[step] > 30);
            }
        }
    }

    @Test
    void oddSeriesComeBackAsTheyWent() {
        Random random = new Random(7);
        for (ChronoUnit unit : List.of(ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS)) {
            Shop shop = new Shop(unit, 200);
            Regressors all = shop.calendar()
                    .plus(Regressors.of("switch", shop.column(t -> t % 5 == 0 ? 1 : 0)))
                    .plus(Regressors.of("patchy", shop.column(t -> t % 9 == 0 ? Double.NaN : random.nextDouble())));
            for (int trial = 0; trial < 80; trial++) {
                int kind = trial % 8;
                double scale = Math.pow(10, 40 * (trial % 3 - 1));
                TimeSeries series = shop.series(all, t -> scale * odd(kind, t, random))
                        .slice(0, 1 + random.nextInt(trial < 40 ? 15 : 200));
                Effects effects = Effects.estimate(series);
                double[] back =
                        effects.over(series).restore(effects.remove(series).values());
                for (int t = 0; t < back.length; t++) {
                    if (!Double.isNaN(back[t] + series.value(t))) {
                        assertEquals(series.value(t), back[t], 1e-9 * Descriptive.magnitude(series.values()));
                    }
                }
                String which = unit + ", trial " + trial;
                effects.estimates()
                        .forEach(one -> assertTrue(Double.isFinite(one.coefficient() + one.variance()), which));
                effects.list().forEach(effect -> assertTrue(Double.isFinite(effect.size()), which));
            }
        }
    }

    private static double odd(int kind, int t, Random random) {
        return switch (kind) {
            case 0 -> 0;
            case 1 -> t % 5 == 0 ? 2 : 1;
            case 2 -> t;
            case 3 -> t == 4 ? 1e9 : random.nextGaussian();
            case 4 -> random.nextInt(3) == 0 ? random.nextInt(3) : Double.NaN;
            case 5 -> t == 7 ? 1 : 0;
            case 6 -> Math.exp(t / 8.0);
            default -> t % 5 == 0 ? 3 : 0;
        };
    }
}
