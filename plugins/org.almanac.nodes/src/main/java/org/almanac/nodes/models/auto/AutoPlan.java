package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.almanac.nodes.forecast.ForecastColumns;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.effects.PartRows;
import org.almanac.nodes.internal.history.FindingRows;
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
        return List.of(forecasts(), leaderboard(), port(), summary(), findings(), PartRows.spec(layout));
    }

    TableSpec forecasts() {
        TableSpec spec = ForecastColumns.spec(layout, settings.intervals().levels());
        return settings.predictor()
                .extend(withActuals ? spec.plus(Column.number(ForecastColumns.ACTUAL)) : spec, layout.time());
    }

    TableSpec leaderboard() {
        return layout.keySpec().plus(Explained.LEADERBOARD);
    }

    ModelPortSpec port() {
        return new ModelPortSpec(settings.modelName(), layout.spec());
    }

    TableSpec findings() {
        return FindingRows.spec(layout);
    }

    TableSpec summary() {
        return layout.keySpec().plus(Explained.SUMMARY);
    }
}
