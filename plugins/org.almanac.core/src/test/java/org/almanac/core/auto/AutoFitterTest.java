package org.almanac.core.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.Forecast;
import org.almanac.core.model.Future;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.theta.ThetaSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoFitterTest {
    private static final AutoSpec FAST = AutoSpec.DEFAULT.withEffort(AutoSpec.Effort.FAST);

    private record Faulty(int fromLength, RuntimeException fault) implements ModelSpec {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public FittedModel fit(TimeSeries series) {
            if (series.length() >= fromLength) {
                throw fault;
            }
            return ThetaSpec.DYNAMIC.fit(series);
        }
    }

    private static TimeSeries monthly(int length, long seed, double noise, IntToDoubleFunction signal) {
        Random random = new Random(seed);
        return TimeSeries.of(IntStream.range(0, length)
                        .mapToDouble(t -> signal.applyAsDouble(t) + noise * random.nextGaussian())
                        .toArray())
                .withPeriods(12);
    }

    private static AutoParameters withThetaAs(ModelSpec faulty, TimeSeries series) {
        AutoFitter fitter = new AutoFitter(
                FAST, Profile.of(FAST, series, TableEvidence.NONE), Optional.empty(), entries -> entries.stream()
                        .map(entry -> entry.contender() == Contender.THETA
                                ? new Shortlist.Entry(Contender.THETA, faulty, faulty)
                                : entry)
                        .toList());
        return fitter.fit(fitter.backtest(), TableWeights.NONE).parameters();
    }

    private static BacktestResult backtest(TimeSeries series) {
        return new AutoFitter(FAST, series, TableEvidence.NONE, Optional.empty())
                .backtest()
                .orElseThrow();
    }

    private static Verdict verdict(TimeSeries series) {
        return FAST.select(series).parameters().findings().verdict();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void aMemberThatBreaksInTheBacktestOrTheLastFitDropsOutWithARemark(int fromLength) {
        TimeSeries series = monthly(60, 1, 2, t -> 50);
        AutoParameters parameters = withThetaAs(new Faulty(fromLength, new ArrayIndexOutOfBoundsException(7)), series);
        assertTrue(parameters.members().stream().noneMatch(member -> member.contender() == Contender.THETA));
        assertEquals(
                1,
                parameters.members().stream()
                        .mapToDouble(AutoParameters.Member::weight)
                        .sum(),
                1e-12);
        FittedModel model = parameters.applyTo(series);
        assertEquals(50, model.forecast(1).point(0), 3);
        assertTrue(String.join(" ", model.notes()).contains("\"Theta\" hit an internal error"));
    }

    @Test
    void cancellingIsNoFaultOfAMember() {
        assertThrows(
                CancellationException.class,
                () -> withThetaAs(new Faulty(0, new CancellationException()), monthly(60, 1, 2, t -> 50)));
    }

    @Test
    void noBacktestForecastDependsOnLaterValuesNotEvenThroughTheirTreatment() {
        for (int seed = 0; seed < 8; seed++) {
            int jump = 50 + seed;
            TimeSeries spike = monthly(72, seed, 2, t -> t == jump ? 300 : 100);
            TimeSeries shift = monthly(72, seed, 2, t -> t >= jump ? 300 : 100);
            BacktestResult one = backtest(spike);
            BacktestResult other = backtest(shift);
            assertEquals(one.candidates.size(), other.candidates.size());
            for (int i = 0; i < one.candidates.size(); i++) {
                for (int origin = 0; one.backtest.known(origin) <= jump + 1; origin++) {
                    assertArrayEquals(
                            one.candidates.get(i).forecasts().get(origin).points(),
                            other.candidates.get(i).forecasts().get(origin).points());
                }
            }
        }
    }

    @Test
    void effectsThatStoppedHoldingAreGivenUpWithAnAlert() {
        double[] offer =
                new Random(4).doubles(120).map(draw -> draw < 0.5 ? 1 : 0).toArray();
        TimeSeries series = monthly(120, 4, 2, t -> 100 + (t < 70 ? 150 * offer[t] : 0))
                .withRegressors(Regressors.of("offer", offer));
        FittedModel model = FAST.fit(series);
        Forecast forecast = model.forecast(Future.of(2).withRegressors(Regressors.of("offer", new double[] {0, 1})));
        assertArrayEquals(new double[] {100, 100}, forecast.points(), 20);
        assertTrue(
                String.join(" ", model.notes()).contains("the forecast ignores them"),
                model.notes().toString());
    }

    @Test
    void aSeasonalSeriesIsJudgedAgainstLastSeasonWhichAlsoCompetes() {
        TimeSeries series = monthly(84, 2, 3, t -> 200 + 60 * Math.sin(t * Math.PI / 6));
        Findings findings = FAST.select(series).parameters().findings();
        assertEquals(Verdict.Yardstick.LAST_SEASON, findings.verdict().yardstick());
        assertTrue(findings.gain() > 0.9 && findings.verdict().gain() < 0.5, findings.toString());
        assertTrue(findings.standings().stream()
                .anyMatch(standing -> standing.contender() == Contender.SEASONAL_LAST_VALUE));
        // The mean absolute value of the noise, over the level.
        assertEquals(3 * 0.8 / 200, findings.verdict().wape(), 0.005);
    }

    @Test
    void aSeriesThatIsOffByMuchOfItsLevelIsPoorHoweverItCompares() {
        Random random = new Random(5);
        Verdict verdict = verdict(monthly(84, 0, 0, t -> 100 * Math.exp(random.nextGaussian())));
        assertTrue(verdict.gain() > 0 && verdict.wape() > 0.5, verdict.toString());
        assertEquals(Verdict.Grade.POOR, verdict.grade());
    }

    @Test
    void aForecastThatLagsBehindShowsItsBias() {
        assertTrue(verdict(monthly(60, 3, 1, t -> 100 + Math.pow(Math.max(0, t - 36), 2) / 3))
                        .bias()
                < -0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 0.01, 0.2, false, GOOD",
        "0.05, 0.01, -0.05, false, FAIR",
        "0.15, 0.14, 0.3, false, FAIR",
        "0.3, 0, 0.3, false, FAIR",
        "0.15, 0, -0.5, false, POOR",
        "0.62, 0, 0.3, false, POOR",
        "1.4, 0.1, 0.3, true, FAIR",
        "1.4, 0.6, 0.3, true, POOR"
    })
    void onlyASmallUnbiasedErrorThatBeatsTheYardstickIsGood(
            double wape, double bias, double gain, boolean occasional, Verdict.Grade grade) {
        assertEquals(grade, Verdict.grade(wape, bias, gain, occasional));
    }

    @Test
    void theVerdictDoesNotFlatterTheWinnerOfABacktest() {
        double chosenOn = 0;
        double judgedOn = 0;
        for (int seed = 0; seed < 40; seed++) {
            Findings findings = FAST.withStrategy(AutoSpec.Strategy.BEST)
                    .select(monthly(48, seed, 10, t -> 100))
                    .parameters()
                    .findings();
            chosenOn += findings.score().mae();
            judgedOn += findings.verdict().error();
        }
        assertTrue(judgedOn > 1.02 * chosenOn, judgedOn / chosenOn + "");
    }

    @Test
    void aModelThatDidBadlyAcrossTheTableLosesWeightWhateverTheOrder() {
        List<TableWeights> summaries = IntStream.range(0, 30)
                .mapToObj(seed -> TableWeights.of(backtest(monthly(60, seed, 2, t -> 100 + 3 * t))))
                .toList();
        TableWeights forward = summaries.stream().reduce(TableWeights.NONE, TableWeights::merge);
        TableWeights backward = summaries.stream().reduce(TableWeights.NONE, (all, one) -> one.merge(all));
        BacktestResult flat = backtest(monthly(60, 99, 2, t -> 100));
        List<TestedCandidate> field = flat.candidates.subList(1, flat.candidates.size());
        Function<TableWeights, double[]> weights = table ->
                new Weighing(flat, AutoSpec.Strategy.COMBINE, table, false).weights(field, Backtest.Part.WHOLE);
        assertEquals(Contender.SEASONAL_LAST_VALUE, field.get(0).contender());
        assertTrue(weights.apply(forward)[0] < 0.5 * weights.apply(TableWeights.NONE)[0]);
        assertArrayEquals(weights.apply(forward), weights.apply(backward));
    }
}
