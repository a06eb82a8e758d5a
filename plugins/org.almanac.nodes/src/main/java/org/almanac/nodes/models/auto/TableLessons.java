package org.almanac.nodes.models.auto;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.almanac.core.auto.AutoFit;
import org.almanac.core.auto.AutoFitter;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.BacktestResult;
import org.almanac.core.auto.TableCandidate;
import org.almanac.core.auto.TableTrees;
import org.almanac.core.auto.TableWeights;
import org.almanac.core.internal.history.TableEnds;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.history.TableEndsPass;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.table.TablePasses;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;

/** What Auto Forecast learns from the whole table before it fits each series: the trees, and how each model does. */
final class TableLessons {
    /** The weights are learned from a sample, whose backtests are kept until their series are fitted. */
    private static final int MOST_SAMPLED = 400;

    private static final int LEAST_SAMPLED = 8;
    private static final int MOST_SAMPLED_STEPS = 20_000;

    private final AutoSpec spec;
    private final SeriesTable table;
    private final TableEnds ends;
    private final Map<Integer, BacktestResult> backtests = new ConcurrentHashMap<>();
    private Optional<TableTrees> trees = Optional.empty();
    private TableWeights weights = TableWeights.NONE;

    TableLessons(AutoSpec spec, SeriesTable table, TableEnds ends) {
        this.spec = spec;
        this.table = table;
        this.ends = ends;
    }

    /** @param newKeys whether the future table has series that this one lacks */
    void learn(boolean newKeys, Execution execution) {
        Execution training = new Stage(execution, 0, 0.6);
        // For one long series the trees take longer than all else together, and add little.
        if (table.wholeCount() > 1 || spec.effort() == AutoSpec.Effort.THOROUGH) {
            trees = TableTrees.learn(
                    spec,
                    TablePasses.of(table, training),
                    new CleanedSeries(spec, table, ends, training)::before,
                    newKeys);
        }
        int size = Math.max(LEAST_SAMPLED, Math.min(MOST_SAMPLED, MOST_SAMPLED_STEPS / spec.horizon()));
        int[] sample = SeriesSample.draw(table, size, execution.pooling());
        weights = execution
                .pooling()
                .pool(
                        "Comparing models",
                        TableWeights.FORM,
                        () -> compare(sample, new Stage(execution, 0.6, 1)),
                        TableWeights::merge);
    }

    private TableWeights compare(int[] sample, Execution execution) {
        new SeriesPass<Optional<BacktestResult>>(
                        execution,
                        (one, result) -> result.ifPresent(backtest -> backtests.put(sample[one.index()], backtest)))
                .over(
                        sample.length,
                        i -> table.byteCount(sample[i]),
                        "Comparing models on",
                        i -> Attempt.of(table.key(sample[i]), table.label(sample[i]), () -> fitter(table.get(sample[i]))
                                .backtest()));
        return backtests.values().stream().map(TableWeights::of).reduce(TableWeights.NONE, TableWeights::merge);
    }

    SeriesTable table() {
        return table;
    }

    private AutoFitter fitter(KeyedSeries series) {
        return new AutoFitter(spec, series.series(), TableEndsPass.evidence(ends, series), candidate(series));
    }

    private Optional<TableCandidate> candidate(KeyedSeries series) {
        return trees.map(model -> model.candidateFor(CommonClock.place(series)));
    }

    /** Safe on any thread. */
    AutoFit fit(int position, KeyedSeries series) {
        BacktestResult sampled = backtests.remove(position);
        if (sampled != null) {
            return new AutoFitter(spec, series.series(), sampled, candidate(series)).fit(Optional.of(sampled), weights);
        }
        AutoFitter fitter = fitter(series);
        return fitter.fit(fitter.backtest(), weights);
    }
}
