package org.almanac.nodes.learn;

import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.store.EarlierForm;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.core.model.FittedModel;
import org.almanac.core.model.ModelParameters;
import org.almanac.core.series.Regressors;
import org.almanac.core.series.TimeSeries;
import org.almanac.nodes.internal.calendar.SeriesCalendar;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.time.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * One series' entry in a model port. Saved workflows hold these component names.
 *
 * @param problem why there is no fit; otherwise empty
 */
public record SeriesModel(byte[] encodedKey, @Nullable Fit fit, String problem) {
    /**
     * The parameters, and the data to run them over.
     *
     * @param regressorNames the user's own; the calendar's columns are made again from the calendar
     */
    public record Fit(
            TimeAxis axis,
            double[] values,
            List<Double> periods,
            List<String> regressorNames,
            List<double[]> regressors,
            ModelParameters parameters,
            @Nullable SeriesCalendar calendar) {
        @EarlierForm
        public Fit(
                TimeAxis axis,
                double[] values,
                List<Double> periods,
                List<String> regressorNames,
                List<double[]> regressors,
                ModelParameters parameters) {
            this(axis, values, periods, regressorNames, regressors, parameters, null);
        }

        public FittedModel restore() {
            return parameters.applyTo(series());
        }

        /** As it was fitted, with the calendar's columns. */
        @Internal
        public TimeSeries series() {
            TimeSeries own = TimeSeries.of(values)
                    .withPeriods(periods)
                    .withRegressors(Regressors.of(regressorNames, regressors));
            return calendar == null ? own : calendar.addTo(own, axis, 0);
        }

        /** The user's regressors at some points, past or future, and after them the calendar's. */
        @Internal
        public Regressors withCalendar(Regressors own, int from, int count) {
            return calendar == null ? own : own.plus(calendar.columns(axis, from, count));
        }

        @Internal
        public Fit withParameters(ModelParameters replacement) {
            return new Fit(axis, values, periods, regressorNames, regressors, replacement, calendar);
        }
    }

    public static SeriesModel of(Row key, TimeAxis axis, FittedModel model) {
        return of(key, axis, model.series(), model.parameters(), null);
    }

    /** For parameters that were fitted to the whole of this series. It keeps the calendar in place of its columns. */
    @Internal
    public static SeriesModel of(KeyedSeries series, ModelParameters parameters) {
        return of(
                series.key(),
                series.axis(),
                series.series(),
                parameters,
                series.calendar().orElse(null));
    }

    private static SeriesModel of(
            Row key, TimeAxis axis, TimeSeries series, ModelParameters parameters, @Nullable SeriesCalendar calendar) {
        Regressors regressors = calendar == null ? series.regressors() : CalendarColumn.without(series.regressors());
        List<double[]> columns = IntStream.range(0, regressors.count())
                .mapToObj(regressors::column)
                .toList();
        Fit fit = new Fit(axis, series.values(), series.periods(), regressors.names(), columns, parameters, calendar);
        return new SeriesModel(RowCodec.encode(key), fit, "");
    }

    public static SeriesModel failed(Row key, String problem) {
        return new SeriesModel(RowCodec.encode(key), null, problem);
    }

    /** Safe on any thread. */
    public static SeriesModel read(ModelPort port, int index) {
        return port.entry(index, SeriesModel.class);
    }

    public byte[] encode() {
        return ModelPort.encode(this, SeriesModel.class);
    }

    /** Stores what the series share only once. The port needs the same {@code shared}. Safe on any thread. */
    @Internal
    public byte[] encode(SharedRecords shared) {
        return ModelPort.encode(this, SeriesModel.class, shared);
    }

    public Row key() {
        return RowCodec.decode(encodedKey);
    }

    /** Throws the Learner's reason if there is no fit. */
    public Fit requireFit() {
        if (fit == null) {
            throw new DataException("No model was fitted. " + problem);
        }
        return fit;
    }
}
