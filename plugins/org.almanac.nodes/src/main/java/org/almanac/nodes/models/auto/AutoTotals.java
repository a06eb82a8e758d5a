package org.almanac.nodes.models.auto;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.Remark;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.reconcile.Models;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.internal.totals.reconcile.Reconciliation;
import org.almanac.nodes.internal.totals.reconcile.Unwarned;
import org.almanac.nodes.internal.totals.sums.TotalSeries;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.models.predictor.Newcomers;
import org.almanac.nodes.models.predictor.Predictions;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** The step after the bottom series are fitted: fits their totals in the same way, and reconciles all levels. */
final class AutoTotals {
    private final AutoPlan plan;
    private final Selections bottom;
    private final Reconciliation reconciliation;

    AutoTotals(AutoPlan plan, Selections bottom, Optional<KnownValues> future, Execution execution) {
        this.plan = plan;
        this.bottom = bottom;
        Models fitted = new Models(bottom.count(), bottom::byteCount, bottom::model);
        reconciliation = new Reconciliation(
                plan.layout(),
                bottom.hasNewKeys() ? fitted.plus(newProducts(future.orElseThrow(), execution)) : fitted,
                plan.settings().horizon(),
                ReconciliationMethod.MINT,
                new Predictions(
                        plan.layout(), plan.settings().predictor(), future, Optional.empty(), plan.withActuals()),
                (totals, keys) -> fit(totals, keys, new Unwarned(execution)),
                execution);
    }

    private Models newProducts(KnownValues future, Execution execution) {
        Spool models = new Spool();
        SharedRecords shared = new SharedRecords();
        for (int i = 0; i < bottom.count(); i++) {
            execution.checkCancelled();
            models.add(bottom.model(i).encode(shared));
        }
        ModelPortSpec spec = new ModelPortSpec("", plan.layout().spec());
        Newcomers newcomers =
                new NewProducts(plan, future, execution).find(new ModelPort(spec, bottom.spec(), models, shared));
        return new Models(newcomers.count(), i -> 0, newcomers::get);
    }

    /** As a table of their own, so that the bottom series get the models that they would get without totals. */
    private Models fit(TotalSeries totals, List<Row> keys, Execution execution) {
        TableWriter report = SpooledTable.writer(totals.layout().keySpec().plus(Building.COLUMNS));
        keys.forEach(key -> report.add(key.plus(TotalSeries.NO_HISTORY, 0, 0, 0, 0)));
        Table none = SpooledTable.writer(TableSpec.of()).finish();
        Selections selections = new Selections(
                new AutoPlan(plan.settings().withoutLimits(), totals.layout(), Optional.empty(), false),
                new TableFacts(true, false, BoundRules.Percent.NO),
                new BuiltSeries(totals.rows(), report.finish(), none, Map.of()),
                Optional.empty(),
                execution);
        return new Models(selections.count(), selections::byteCount, selections::model);
    }

    Reconciliation reconciliation() {
        return reconciliation;
    }

    AutoSpec spec() {
        return bottom.spec();
    }

    boolean isNewProduct(int series) {
        return series >= bottom.count() && !reconciliation.keys().isTotal(series);
    }

    Explained explain(int series, SeriesModel.Fit fit, Reconciled reconciled) {
        TotalKeys keys = reconciliation.keys();
        Building building = keys.isTotal(series)
                ? new Building(
                        "It is the sum of " + keys.hierarchy().members(series).length + " series.",
                        0,
                        0,
                        0,
                        0,
                        Set.of())
                : bottom.building(series);
        double[] points = reconciled.sheet().fan().points();
        return new Explained(
                fit,
                Predictions.of(reconciled),
                building,
                Stream.concat(
                                reconciled.remarks().stream(),
                                Warnings.of(
                                        fit, points, building, plan.settings().builder(), 0)
                                        .stream())
                        .sorted(Comparator.comparing(Remark::kind).reversed())
                        .toList());
    }
}
