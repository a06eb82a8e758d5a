package org.almanac.nodes.internal.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.evaluate.scoring.ForecastLayout;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;

/** Makes series of a history that Series Builder has not seen, so that the table behind Auto Forecast can be connected. */
final class RawHistory {
    private static final SeriesBuilderNode BUILDER = new SeriesBuilderNode();

    private RawHistory() {}

    static Table built(Table history, ForecastLayout forecasts, Execution execution) {
        if (!Role.TIME.in(history.spec()).isEmpty()) {
            return history;
        }
        Inputs inputs = new Inputs(List.of(List.of(history)));
        try {
            return NodeRunner.execute(BUILDER, settings(inputs, forecasts), inputs, new Remarking(execution))
                    .table(0);
        } catch (DataException e) {
            throw new DataException("The history needs Series Builder before this node. " + e.getMessage(), e);
        }
    }

    private static Map<String, Object> settings(Inputs inputs, ForecastLayout forecasts) {
        TableSpec spec = inputs.table(0).spec();
        List<String> keys = forecasts.keys().stream()
                .flatMap(key -> namesake(spec, key).stream())
                .toList();
        Map<String, Object> settings = new HashMap<>(Map.of(
                "keys",
                keys,
                "singleSeries",
                keys.isEmpty(),
                "timeFormat",
                forecasts.choice().timeFormat()));
        if (!forecasts.choice().value().isBlank()) {
            settings.put("values", List.of(forecasts.choice().value().strip()));
        }
        // A guess may also join columns, such as a date and an hour, so it stands if it agrees.
        forecasts.time().flatMap(time -> namesake(spec, time)).ifPresent(time -> {
            TableSpec guessed = (TableSpec)
                    NodeRunner.configure(BUILDER, settings, inputs.specs()).get(0);
            if (!SeriesLayout.of(guessed).time().name().equals(time)) {
                settings.put("time", time);
            }
        });
        return settings;
    }

    private static Optional<String> namesake(TableSpec spec, Column column) {
        return ColumnGuess.find(spec, TableSpec.inputName(column.name())).map(Column::name);
    }

    /** Says whose warnings these are, as they name Series Builder's settings. */
    private record Remarking(Execution host) implements Execution {
        @Override
        public TableWriter newTable(TableSpec spec) {
            return SpooledTable.writer(spec);
        }

        @Override
        public void progress(double fraction, String message) {
            host.progress(0, message);
        }

        @Override
        public void checkCancelled() {
            host.checkCancelled();
        }

        @Override
        public void warn(String message) {
            host.warn("The history was built with defaults, which a Series Builder before this node can change: "
                    + message);
        }

        @Override
        public int threads() {
            return host.threads();
        }
    }
}
