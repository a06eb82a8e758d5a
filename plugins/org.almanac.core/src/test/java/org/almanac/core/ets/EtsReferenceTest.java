package org.almanac.core.ets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.Shocks;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Distributions;
import org.almanac.core.testing.Datasets;
import org.almanac.core.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

class EtsReferenceTest {
    private static final ReferenceTable R = ReferenceTable.load("ets.csv");

    @Test
    void allThirtyFormsGiveRsLikelihoodAndErrors() {
        assertEquals(30, FixedModels.FORMS.size());
        double[] values = FixedModels.SERIES.values();
        ScaledSeries sample = new ScaledSeries(values, values.length, 4, 1, 1);
        for (EtsForm form : FixedModels.FORMS) {
            String key = FixedModels.key(form);
            WeightSpace weights = new WeightSpace(form, Variant.ETS, FixedModels.weights(form), 4);
            FitObjective objective =
                    new FitObjective(form, Variant.ETS, Loss.LIKELIHOOD, sample, weights, new Tape(values));
            double[] x = objective.vector(new double[4], FixedModels.states(form));
            // R takes the logarithm of the sum of squares, not of their mean.
            assertEquals(R.number(key, "lik"), objective.value(x) + 40 * Math.log(40), 1e-8, key);
            assertArrayEquals(
                    R.numbers(key, "residuals"),
                    FixedModels.model(form, Variant.ETS, 1).innovations(),
                    1e-8,
                    key);
            if (!form.trend().isDamped()) {
                assertEquals(R.number(key, "amse"), Math.exp(objective.multiStepLoss(x, 3) / 40) / 3, 1e-8, key);
            }
        }
    }

    @Test
    void allThirtyFormsFollowRsPathWithoutErrors() {
        for (EtsForm form : FixedModels.FORMS) {
            String key = FixedModels.key(form);
            assertArrayEquals(
                    R.numbers(key, "path"),
                    FixedModels.model(form, Variant.ETS, 0).forecast(10).points(),
                    1e-8,
                    key);
        }
    }

    /** In the eight damped forms left out here, R's forecast() departs from its own state equations. */
    @Test
    void forecastsAndIntervalsMatchR() {
        int compared = 0;
        for (EtsForm form : FixedModels.FORMS) {
            if (form.trend().isDamped() && (form.trend().isMultiplicative() || form.hasSeasonalFactors())) {
                continue;
            }
            compared++;
            String key = FixedModels.key(form);
            Forecast forecast = FixedModels.model(form, Variant.ETS, form.hasRelativeErrors() ? 0.004 : 50)
                    .forecast(10);
            assertArrayEquals(R.numbers(key, "points"), forecast.points(), 1e-8, key);
            // With an additive season and no trend, R lets gamma widen the interval one step too early.
            int steps = !form.hasTrend() && form.season() == SeasonType.ADDITIVE ? 3 : 10;
            for (int step = 0; R.has(key, "upper95") && step < steps; step++) {
                assertEquals(R.numbers(key, "upper95")[step], forecast.upper(step, 95), 1e-8, key);
            }
        }
        assertEquals(22, compared);
    }

    /** The closed form in chapter 6 of Hyndman, Koehler, Ord and Snyder (2008). */
    @Test
    void theVarianceOfASeasonWithoutTrendIsThePublishedOne() {
        EtsForm form = new EtsForm(ErrorType.ADDITIVE, TrendType.NONE, SeasonType.ADDITIVE);
        Forecast forecast = FixedModels.model(form, Variant.ETS, 50).forecast(10);
        for (int step = 0; step < 10; step++) {
            int cycles = step / 4;
            double variance = 50 * (1 + 0.2 * 0.2 * step + 0.25 * cycles * (2 * 0.2 + 0.25));
            assertEquals(
                    Distributions.normalQuantile(0.975) * Math.sqrt(variance),
                    forecast.upper(step, 95) - forecast.point(step),
                    1e-8);
        }
    }

    @Test
    void momentsOfDampedSeasonalFactorsMatchSimulation() {
        EtsForm form = new EtsForm(ErrorType.MULTIPLICATIVE, TrendType.DAMPED, SeasonType.MULTIPLICATIVE);
        for (Variant variant : List.of(Variant.ETS, Variant.HOLT_WINTERS)) {
            FittedModel model = FixedModels.model(form, variant, 0.02);
            Forecast forecast = model.forecast(14);
            double[] last = Arrays.stream(model.simulate(Future.of(14).withPaths(50_000), Shocks.NORMAL))
                    .mapToDouble(path -> path[13])
                    .toArray();
            double spread = (forecast.upper(13, 95) - forecast.point(13)) / Distributions.normalQuantile(0.975);
            assertEquals(Descriptive.mean(last), forecast.point(13), 0.02 * spread);
            assertEquals(Descriptive.standardDeviation(last), spread, 0.02 * spread);
        }
    }

    @Test
    void estimatesReachRsLikelihood() {
        int fits = 0;
        for (String name :
                R.cases().stream().filter(name -> name.startsWith("fit ")).toList()) {
            TimeSeries series = Datasets.series(name.substring(4));
            double constant = 0.5 * series.length() * (Math.log(2 * Math.PI / series.length()) + 1);
            for (EtsForm form : FormChoice.USUAL.forms()) {
                if (R.has(name, FixedModels.key(form))) {
                    fits++;
                    FittedModel model =
                            EtsSpec.AUTOMATIC.withForms(FormChoice.only(form)).fit(series);
                    double miss = R.number(name, FixedModels.key(form))
                            - model.criteria().logLikelihood()
                            - constant;
                    String fit = name + " " + form.label();
                    assertTrue(miss <= 0.01, fit + " misses by " + miss);
                }
            }
        }
        assertEquals(93, fits);
    }
}
