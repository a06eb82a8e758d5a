package org.almanac.core.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.model.Forecast;
import org.almanac.core.series.TimeSeries;
import org.almanac.core.stats.Descriptive;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pooled intervals hold on tables of many kinds, at the default effort. */
class CoverageTest {
    private static final int SERIES = 120;
    private static final int LENGTH = 60;
    private static final int HORIZON = 6;
    private static final int COUNT = SERIES * HORIZON;

    enum Kind {
        HEAVY_TAILED_SEASON,
        GROWTH_IN_PER_CENT,
        SKEWED_AMOUNTS,
        LOW_COUNTS,
        OCCASIONAL_AMOUNTS;

        double draw(int t, double level, Random random) {
            double normal = random.nextGaussian();
            return switch (this) {
                case HEAVY_TAILED_SEASON ->
                    100 + 20 * Math.sin(t * Math.PI / 6) + 3 * normal * Math.exp(0.5 * random.nextGaussian());
                case GROWTH_IN_PER_CENT -> 100 * level * Math.exp(0.01 * t + 0.08 * normal);
                case SKEWED_AMOUNTS -> 100 * level * Math.exp(0.7 * normal);
                case LOW_COUNTS ->
                    IntStream.range(0, 100)
                            .filter(customer -> random.nextDouble() < 0.02 * level)
                            .count();
                case OCCASIONAL_AMOUNTS -> random.nextDouble() < 0.3 ? 100 * level * Math.exp(0.5 * normal) : 0;
            };
        }
    }

    private record Run(List<Forecast> forecasts, double[] actuals) {
        /** How often the actual value was under a quantile, or also equal to it. */
        double share(double probability, boolean orEqual) {
            return IntStream.range(0, COUNT)
                            .filter(i -> {
                                double quantile = forecasts.get(i / HORIZON).quantile(i % HORIZON, probability);
                                return actuals[i] < quantile || (orEqual && actuals[i] == quantile);
                            })
                            .count()
                    / (double) COUNT;
        }
    }

    private static Run run(Kind kind) {
        Random random = new Random(7);
        List<TimeSeries> table = random.doubles(SERIES, 0.5, 1.5).boxed().toList().stream()
                .map(level -> TimeSeries.of(IntStream.range(0, LENGTH + HORIZON)
                                .mapToDouble(t -> kind.draw(t, level, random))
                                .toArray())
                        .withPeriods(12))
                .toList();
        List<AutoFitter> fitters = table.stream()
                .map(series -> new AutoFitter(
                        AutoSpec.DEFAULT.withHorizon(HORIZON),
                        series.slice(0, LENGTH),
                        TableEvidence.NONE,
                        Optional.empty()))
                .toList();
        List<Optional<BacktestResult>> backtests =
                fitters.stream().map(AutoFitter::backtest).toList();
        TableWeights weights = backtests.stream()
                .flatMap(Optional::stream)
                .map(TableWeights::of)
                .reduce(TableWeights.NONE, TableWeights::merge);
        List<AutoFit> fits = IntStream.range(0, SERIES)
                .mapToObj(i -> fitters.get(i).fit(backtests.get(i), weights))
                .toList();
        IntervalPool pool = new IntervalPool();
        fits.forEach(fit -> pool.merge(IntervalPool.of(fit)));
        IntervalPool.Calibrations pooled = pool.calibrations();
        return new Run(
                IntStream.range(0, SERIES)
                        .mapToObj(i -> pooled.applyTo(fits.get(i).parameters())
                                .applyTo(table.get(i).slice(0, LENGTH))
                                .forecast(HORIZON))
                        .toList(),
                IntStream.range(0, COUNT)
                        .mapToDouble(i -> table.get(i / HORIZON).value(LENGTH + i % HORIZON))
                        .toArray());
    }

    /** Four standard errors, as the steps of one series share the error of its level. */
    private static double slack(double probability) {
        return 4 * Math.sqrt(probability * (1 - probability) / COUNT);
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_TAILED_SEASON", "GROWTH_IN_PER_CENT"})
    void symmetricIntervalsHoldAsOftenAsTheyClaim(Kind kind) {
        Run run = run(kind);
        for (double level : new double[] {0.5, 0.8, 0.95}) {
            assertEquals(level, run.share(0.5 + level / 2, true) - run.share(0.5 - level / 2, false), slack(level));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SKEWED_AMOUNTS", "LOW_COUNTS", "OCCASIONAL_AMOUNTS"})
    void eachQuantileOfSkewedDemandHoldsAndTheMeansAddUp(Kind kind) {
        Run run = run(kind);
        for (double probability : new double[] {0.025, 0.1, 0.5, 0.9, 0.975}) {
            double under = run.share(probability, false);
            double upTo = run.share(probability, true);
            assertTrue(
                    under <= probability + slack(probability) && upTo >= probability - slack(probability),
                    probability + ": " + under + " to " + upTo);
        }
        assertEquals(
                kind == Kind.LOW_COUNTS,
                run.forecasts().stream().allMatch(forecast -> forecast.quantile(0, 0.9) % 1 == 0));
        double mean = run.forecasts().stream()
                        .flatMapToDouble(one -> Arrays.stream(one.points()))
                        .sum()
                / COUNT;
        assertEquals(
                Descriptive.mean(run.actuals()),
                mean,
                3 * Descriptive.standardDeviation(run.actuals()) / Math.sqrt(COUNT));
    }
}
