package org.almanac.nodes.models.predictor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.table.TableLearning;
import org.almanac.core.internal.table.TableModel;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.calendar.TableCalendar;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.time.TimeAxis;

/** The keys that a model of the whole table can forecast although the table did not hold them: new products. */
@Internal
public final class Newcomers {
    private final SeriesLayout layout;
    private final Optional<KnownValues> future;
    private final Optional<KnownValues> observations;
    private final List<Row> keys = new ArrayList<>();
    private Optional<TableModel> model = Optional.empty();

    /** The series that ends last lends its grid of times. */
    private Optional<SeriesModel.Fit> latest = Optional.empty();

    /** There are none unless the port holds a model of the whole table. */
    public Newcomers(
            ModelPort port, Optional<KnownValues> future, Optional<KnownValues> observations, Execution execution) {
        this.layout = SeriesLayout.of(port.spec().columns());
        this.future = future;
        this.observations = observations;
        KeyIndex known = new KeyIndex();
        for (int i = 0; i < port.seriesCount() && (future.isPresent() || observations.isPresent()); i++) {
            execution.checkCancelled();
            SeriesModel stored = SeriesModel.read(port, i);
            known.add(stored.key());
            SeriesModel.Fit fit = stored.fit();
            if (fit != null) {
                if (!(fit.parameters() instanceof TableLearning learning)) {
                    return;
                }
                model = model.or(learning::tableModel);
                latest = latest.filter(other -> end(other) >= end(fit)).or(() -> Optional.of(fit));
            }
        }
        if (model.isPresent()) {
            observations.ifPresent(table -> addUnknown(table, known));
            future.ifPresent(table -> addUnknown(table, known));
        }
    }

    private static long end(SeriesModel.Fit fit) {
        return fit.axis().moment(fit.values().length).instant();
    }

    private void addUnknown(KnownValues table, KeyIndex known) {
        for (int i = 0; i < table.seriesCount(); i++) {
            Row key = table.key(i);
            if (known.find(key).isEmpty()) {
                known.add(key);
                keys.add(key);
            }
        }
    }

    public int count() {
        return keys.size();
    }

    /** As a series with no points, which begins with its first new observation, or else its first future row. */
    public SeriesModel get(int index) {
        Row found = keys.get(index);
        try {
            Row key = KeyCells.as(layout.keys(), found);
            SeriesModel.Fit template = latest.orElseThrow();
            int start = firstPoint(observations, key, template.axis(), Integer.MIN_VALUE)
                    .orElseGet(() -> firstPoint(future, key, template.axis(), template.values().length)
                            .orElseThrow(() -> new DataException("The series is new, and has no row at a time after"
                                    + " those of the model. Add one for the time at which it starts.")));
            TimeAxis axis = template.axis().shift(start);
            SeriesModel.Fit fit = new SeriesModel.Fit(
                    axis,
                    new double[0],
                    template.periods(),
                    template.regressorNames(),
                    Collections.nCopies(template.regressorNames().size(), new double[0]),
                    model.orElseThrow().parametersFor(CommonClock.keys(key), CommonClock.start(axis)),
                    new TableCalendar(layout.time(), layout.keySpec().names())
                            .of(key, axis, 1)
                            .orElse(null));
            return new SeriesModel(RowCodec.encode(key), fit, "");
        } catch (DataException e) {
            return SeriesModel.failed(found, String.valueOf(e.getMessage()));
        }
    }

    private static OptionalInt firstPoint(Optional<KnownValues> table, Row key, TimeAxis axis, int earliest) {
        return table.map(values -> values.of(key)).orElse(List.of()).stream()
                .flatMapToInt(entry -> axis.indexOf(entry.time()).stream())
                .filter(point -> point >= earliest)
                .min();
    }
}
