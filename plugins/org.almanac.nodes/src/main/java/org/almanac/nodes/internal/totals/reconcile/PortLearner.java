package org.almanac.nodes.internal.totals.reconcile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.almanac.core.DataException;
import org.almanac.core.auto.AutoRules;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.internal.table.TableModel;
import org.almanac.core.internal.table.TableModelSpec;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.model.ModelSpec;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.table.TablePasses;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.internal.totals.sums.TotalSeries;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;

/** Gives the totals the models that a port holds for them, or else fits its Learner's spec to them. */
public record PortLearner(ModelPort port, Execution execution) implements TotalsLearner {
    /** Estimates for gaps change a little with each new observation. More than this, and it is another total. */
    private static final double SAME_TOTAL = 0.01;

    @Override
    public Models fit(TotalSeries totals, List<Row> keys) {
        // Its warnings about the calendar were given for the bottom series.
        SeriesTable table =
                SeriesTable.read(totals.rows(), totals.layout(), execution).withCalendar(new Unwarned(execution));
        KeyIndex stored = new KeyIndex();
        for (int i = 0; i < TotalsPort.totalCount(port.spec()); i++) {
            execution.checkCancelled();
            stored.add(SeriesModel.read(port, i).key());
        }
        Function<KeyedSeries, FittedModel> learner = learner(table);
        Spool models = new Spool();
        SharedRecords shared = new SharedRecords();
        new SeriesPass<byte[]>(execution, (series, model) -> models.add(model))
                .onFailure((series, problem) ->
                        models.add(SeriesModel.failed(series.key(), problem).encode()))
                .over(
                        keys.size(),
                        i -> table.find(keys.get(i)).stream()
                                .mapToLong(table::byteCount)
                                .sum(),
                        "Fitting the totals,",
                        i -> Attempt.of(keys.get(i), "", () -> {
                            KeyedSeries series = table.get(table.find(keys.get(i))
                                    .orElseThrow(() -> new DataException(TotalSeries.NO_HISTORY)));
                            ModelParameters parameters = stored.find(series.key()).stream()
                                    .mapToObj(index ->
                                            SeriesModel.read(port, index).fit())
                                    .filter(fit -> fit != null && continues(series, fit))
                                    .findFirst()
                                    .map(SeriesModel.Fit::parameters)
                                    .orElseGet(() -> learner.apply(series).parameters());
                            return SeriesModel.of(series, parameters).encode(shared);
                        }));
        return Models.of(new ModelPort(port.spec(), port.modelSpec(), models, shared), 0, keys.size());
    }

    private static boolean continues(KeyedSeries series, SeriesModel.Fit fit) {
        int length = fit.values().length;
        if (!series.axis().equals(fit.axis()) || series.series().length() < length) {
            return false;
        }
        double[] changes = new double[length];
        Arrays.setAll(changes, t -> series.series().value(t) - fit.values()[t]);
        return size(changes) <= SAME_TOTAL * size(fit.values());
    }

    private static double size(double[] values) {
        return Arrays.stream(Descriptive.observed(values)).map(Math::abs).sum();
    }

    private Function<KeyedSeries, FittedModel> learner(SeriesTable table) {
        ModelSpec spec = port.modelSpec() instanceof AutoSpec auto
                ? auto.withRules(new AutoRules(auto.rules().treatments(), BoundRules.AUTOMATIC))
                : port.modelSpec();
        if (spec instanceof TableModelSpec ofTable) {
            Outcome<TableModel> model = Outcome.of(() -> ofTable.fit(TablePasses.of(table, execution)));
            return series -> model.value()
                    .orElseThrow(() -> new DataException(model.problem()))
                    .applyTo(CommonClock.place(series));
        }
        return series -> spec.fit(series.series());
    }
}
