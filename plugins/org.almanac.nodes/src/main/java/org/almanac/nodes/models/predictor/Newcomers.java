package org.almanac.nodes.models.predictor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.table.TableLearning;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.calendar.TableCalendar;
import org.almanac.nodes.internal.table.CommonClock;
import org.almanac.nodes.internal.totals.TotalsPort;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyIndex;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/** The keys that a model of the whole table can forecast although the table did not hold them: new products. */
@Internal
public final class Newcomers {
    private final SeriesLayout layout;
    private final Optional<KnownValues> future;
    private final Optional<KnownValues> observations;
    private final List<Row> keys = new ArrayList<>();

    /** Of the series that hold the table's model, the one that ends last. It lends its grid of times. */
    private Optional<SeriesModel.Fit> latest = Optional.empty();

    /** There are none unless the port holds a model of the whole table. */
    public Newcomers(
            ModelPort port, Optional<KnownValues> future, Optional<KnownValues> observations, Execution execution) {
        this.layout = SeriesLayout.of(port.spec().columns());
        this.future = future;
        this.observations = observations;
        KeyIndex known = new KeyIndex();
        Template own = new Template(null);
        for (int i = TotalsPort.totalCount(port.spec());
                i < port.seriesCount() && (future.isPresent() || observations.isPresent());
                i++) {
            execution.checkCancelled();
            SeriesModel stored = SeriesModel.read(port, i);
            known.add(stored.key());
            SeriesModel.Fit fit = stored.fit();
            if (fit != null) {
                if (!(fit.parameters() instanceof TableLearning learning)) {
                    return;
                }
                if (learning.forNewSeries(CommonClock.keys(stored.key()), 0).isPresent()) {
                    own = own.later(new Template(stored));
                }
            }
        }
        Template ownLatest = own;
        latest = Optional.ofNullable(execution
                        .pooling()
                        .pool("Preparing new products", Template.class, () -> ownLatest, Template::later)
                        .model())
                .map(SeriesModel::requireFit);
        if (latest.isPresent()) {
            observations.ifPresent(table -> addUnknown(table, known, execution));
            future.ifPresent(table -> addUnknown(table, known, execution));
        }
    }

    private record Template(@Nullable SeriesModel model) {
        /** Keys break ties, so that the order of the series does not matter. */
        private static final Comparator<SeriesModel> BY_END = Comparator.comparingLong(Template::end)
                .thenComparing(model -> model.key().toString(), Comparator.reverseOrder());

        private static long end(SeriesModel model) {
            SeriesModel.Fit fit = model.requireFit();
            return fit.axis().moment(fit.values().length).instant();
        }

        Template later(Template other) {
            return other.model == null || (model != null && BY_END.compare(model, other.model) >= 0) ? this : other;
        }
    }

    /** Whether the port holds a model of the whole table. */
    public boolean canBeForecast() {
        return latest.isPresent();
    }

    private void addUnknown(KnownValues table, KeyIndex known, Execution execution) {
        List<Row> unfit = new ArrayList<>();
        for (int i = 0; i < table.seriesCount(); i++) {
            Row key = table.key(i);
            if (known.find(key).isEmpty()) {
                known.add(key);
                inModelTypes(key).ifPresentOrElse(keys::add, () -> unfit.add(key));
            }
        }
        if (!unfit.isEmpty()) {
            execution.warn(unfit.size() + " new keys, such as " + SeriesTable.label(unfit.get(0), layout)
                    + ", have no forecast, as they do not fit the type of the model's key columns. Make those"
                    + " columns text before the Learner.");
        }
    }

    /** Readers give the same key column different types in different files. */
    private Optional<Row> inModelTypes(Row key) {
        List<String> texts = CommonClock.keys(key);
        @Nullable Object[] cells = key.cells().toArray();
        for (int i = 0; i < cells.length; i++) {
            ColumnType type = layout.keys().get(i).type();
            String text = texts.get(i);
            if (cells[i] == null || type.cellClass().isInstance(cells[i])) {
                continue;
            }
            if (type == ColumnType.TEXT) {
                cells[i] = text;
            } else if (type == ColumnType.INT && text.matches("0|-?[1-9]\\d{0,8}")) {
                cells[i] = Integer.valueOf(text);
            } else if (type == ColumnType.LONG && text.matches("0|-?[1-9]\\d{0,17}")) {
                cells[i] = Long.valueOf(text);
            } else if (type == ColumnType.DOUBLE && text.matches("0|-?[1-9]\\d{0,14}")) {
                cells[i] = Double.valueOf(text);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(Row.of(cells));
    }

    public int count() {
        return keys.size();
    }

    /** As a series with no points, which begins with its first new observation, or else its first future row. */
    public SeriesModel get(int index) {
        Row key = keys.get(index);
        try {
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
                    ((TableLearning) template.parameters())
                            .forNewSeries(CommonClock.keys(key), start)
                            .orElseThrow(),
                    new TableCalendar(layout.time(), layout.keySpec().names())
                            .of(key, axis, 1)
                            .orElse(null));
            return new SeriesModel(RowCodec.encode(key), fit, "");
        } catch (DataException e) {
            return SeriesModel.failed(key, String.valueOf(e.getMessage()));
        }
    }

    private static OptionalInt firstPoint(Optional<KnownValues> table, Row key, TimeAxis axis, int earliest) {
        return table.map(values -> values.of(key)).orElse(List.of()).stream()
                .flatMapToInt(entry -> axis.indexOf(entry.time()).stream())
                .filter(point -> point >= earliest)
                .min();
    }
}
