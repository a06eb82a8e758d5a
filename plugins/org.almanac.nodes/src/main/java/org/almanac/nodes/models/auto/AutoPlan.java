package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.internal.effects.PartRows;
import org.almanac.nodes.internal.history.FindingRows;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.internal.totals.reconcile.Reconciled;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.modelport.ModelPortSpec;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.TableSpec;

/** What is known before execution: the columns that are read, and the outputs. */
record AutoPlan(AutoSettings settings, SeriesLayout layout, Optional<KnownValues.Columns> future, boolean withActuals) {
    static final int FINDINGS_PORT = 4;
    static final int PARTS_PORT = 5;

    /** @param futureRows the columns of the future that Series Builder finds in the rows, for want of a table */
    static AutoPlan of(AutoSettings settings, SeriesLayout built, Optional<TableSpec> future, TableSpec futureRows) {
        SeriesLayout layout = settings.dates().applyTo(built);
        settings.intervals().checkFor(settings.horizon());
        if (settings.totals()) {
            Additivity.check(layout, Percentages.in(layout.value()));
        }
        boolean withActuals = future.flatMap(
                        spec -> ColumnGuess.find(spec, layout.value().name()))
                .isPresent();
        List<Column> numbers = new ArrayList<>(layout.regressors());
        if (withActuals) {
            numbers.add(layout.value());
        }
        return new AutoPlan(
                settings,
                layout,
                future.or(() -> Optional.of(futureRows).filter(own -> !numbers.isEmpty()))
                        .map(spec -> KnownValues.Columns.find(
                                        spec, Prediction.FUTURE, layout.keys(), layout.time(), numbers)
                                .withTimeFormat(future.isPresent() ? settings.futureTimeFormat() : "")),
                withActuals);
    }

    List<PortSpec> outputs() {
        return List.of(forecasts(), leaderboard(), port(), summary(), findings(), parts());
    }

    TableSpec forecasts() {
        TableSpec spec = ForecastColumns.spec(layout, settings.intervals().levels());
        spec = settings.predictor()
                .extend(withActuals ? spec.plus(Column.number(ForecastColumns.ACTUAL)) : spec, layout.time());
        return settings.totals() ? Reconciled.extend(spec) : spec;
    }

    TableSpec leaderboard() {
        return withLevel(layout.keySpec().plus(Explained.LEADERBOARD));
    }

    ModelPortSpec port() {
        return port(0);
    }

    ModelPortSpec port(int totalCount) {
        ModelPortSpec plain = new ModelPortSpec(settings.modelName(), layout.spec());
        return settings.totals() ? TotalsPort.of(plain, totalCount) : plain;
    }

    TableSpec findings() {
        return withLevel(FindingRows.spec(layout));
    }

    TableSpec summary() {
        return withLevel(layout.keySpec().plus(Explained.SUMMARY));
    }

    TableSpec parts() {
        return withLevel(PartRows.spec(layout));
    }

    private TableSpec withLevel(TableSpec spec) {
        return settings.totals() ? TotalColumns.extend(spec) : spec;
    }
}
