package org.almanac.core.auto;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.series.TimeSeries;
import org.junit.jupiter.api.Test;

class TableTreesTest {
    private static final AutoSpec SPEC = AutoSpec.DEFAULT.withEffort(AutoSpec.Effort.FAST);
    private static final int LENGTH = 60;
    private static final int FIRST_ORIGIN = 40;

    /** Every series but the first is multiplied from the first origin on. */
    private static List<TableSeries> table(double laterFactor) {
        Random random = new Random(1);
        return IntStream.range(0, 40)
                .mapToObj(i -> new TableSeries(
                        List.of("s" + i),
                        0,
                        TimeSeries.of(IntStream.range(0, LENGTH)
                                        .mapToDouble(
                                                t -> (100 + 20 * Math.sin(t * Math.PI / 6) + 5 * random.nextGaussian())
                                                        * (i > 0 && t >= FIRST_ORIGIN ? laterFactor : 1))
                                        .toArray())
                                .withPeriods(12)))
                .toList();
    }

    private static AutoFitter fitterOfFirst(List<TableSeries> table) {
        SeriesSet all = SeriesSet.of(table);
        TableTrees trees = TableTrees.learn(SPEC, all, all::before, false).orElseThrow();
        return new AutoFitter(
                SPEC, table.get(0).series(), TableEvidence.NONE, Optional.of(trees.candidateFor(table.get(0))));
    }

    @Test
    void theBacktestSeesNoLaterRowOfAnotherSeriesButTheForecastDoes() {
        List<Object[]> backtests = new ArrayList<>();
        List<Double> forecasts = new ArrayList<>();
        for (double factor : new double[] {1, 1.5}) {
            List<TableSeries> table = table(factor);
            AutoFitter fitter = fitterOfFirst(table);
            BacktestResult result = fitter.backtest().orElseThrow();
            TestedCandidate trees = result.candidates.get(result.candidates.size() - 1);
            assertEquals(Contender.BOOSTED, trees.contender());
            assertTrue(trees.isTested());
            assertEquals(FIRST_ORIGIN, result.backtest.known(0));
            backtests.add(trees.forecasts().stream().map(Outlook::points).toArray());
            forecasts.add(fitter.fit(Optional.of(result), TableWeights.NONE)
                    .parameters()
                    .applyTo(table.get(0).series())
                    .forecast(1)
                    .point(0));
        }
        assertArrayEquals(backtests.get(0), backtests.get(1));
        assertNotEquals(forecasts.get(0), forecasts.get(1));
    }
}
