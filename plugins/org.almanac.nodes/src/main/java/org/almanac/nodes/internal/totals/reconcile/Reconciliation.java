package org.almanac.nodes.internal.totals.reconcile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.internal.totals.ReconciliationMethod;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.internal.totals.sums.Additivity;
import org.almanac.nodes.internal.totals.sums.Timeline;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Block;

/**
 * Forecasts some series and all their totals so that they add up. Making one does the passes over the table; then each
 * series can be asked for on any thread. Series are numbered as in {@link #keys}.
 */
public final class Reconciliation {
    private final Forecaster forecaster;
    private final BaseForecasts bases;
    private final Balance balance;
    private final Notes notes;
    private final TotalBlocks blocks;

    public Reconciliation(
            SeriesLayout layout,
            Models bottom,
            int horizon,
            ReconciliationMethod method,
            Forecaster forecaster,
            TotalsLearner learner,
            Execution execution) {
        this.forecaster = forecaster;
        bases = new BaseForecasts(layout, bottom, horizon, forecaster, learner, execution);
        balance = new Balance(bases, method, forecaster, execution);
        double[] volumes = IntStream.range(0, bottom.count())
                .mapToDouble(bases.members()::volume)
                .toArray();
        notes = new Notes(bases, Additivity.countedTwice(bases.keys(), volumes));
        notes.warnings().forEach(execution::warn);
        blocks = new TotalBlocks(bases, balance, method);
    }

    public TotalKeys keys() {
        return bases.keys();
    }

    public long byteCount(int series) {
        return bases.models().bytes().applyAsLong(series);
    }

    /** With its key as text. */
    public SeriesModel model(int series) {
        SeriesModel model = bases.models().model().apply(series);
        return new SeriesModel(RowCodec.encode(keys().key(series)), model.fit(), model.problem());
    }

    /** For the overview. */
    public List<Block> overview() {
        return keys().totalCount() == 0 ? List.of() : blocks.overview();
    }

    /** Throws a {@link DataException} for a series that has no forecast, and which the totals therefore leave out. */
    public Reconciled forecast(int series, SeriesModel model) {
        boolean total = keys().isTotal(series);
        if (bases.problem(series).isEmpty()) {
            SeriesModel.Fit fit = model.requireFit();
            return !total && bases.timeline().hasStopped(bases.members().span(series))
                    ? stopped(series, fit)
                    : moved(series, bases.forecast(series, fit, true));
        }
        int[] members = total
                ? Arrays.stream(keys().hierarchy().members(series))
                        .filter(bases.members()::has)
                        .toArray()
                : new int[0];
        if (members.length == 0) {
            throw new DataException(bases.problem(series));
        }
        return summed(series, members);
    }

    private Reconciled moved(int series, Forecaster.Base base) {
        ForecastSheet own = base.sheet();
        int past = bases.timeline().pastPoints(own.axis());
        int skipped = past - own.history().length;
        double[] points = atSteps(own.axis(), step -> balance.point(series, step));
        points = Arrays.copyOf(
                points, Math.max(0, Math.min(points.length, own.fan().points().length - skipped)));
        double[] history = Arrays.copyOf(own.history(), past);
        Arrays.fill(history, own.history().length, past, Double.NaN);
        ForecastSheet sheet = new ForecastSheet(
                own.axis(),
                history,
                fans(series).moved(own.fan(), skipped, points, balance.spreads().ratio(series)),
                Arrays.copyOfRange(own.actuals(), Math.min(skipped, own.actuals().length), skipped + points.length),
                own.calendar());
        return result(series, base.model().name(), sheet, Optional.of(base));
    }

    private Reconciled stopped(int series, SeriesModel.Fit fit) {
        Row key = keys().key(series);
        int past = bases.timeline().pastPoints(fit.axis());
        double[] zeros = atSteps(fit.axis(), step -> 0);
        ForecastSheet sheet = new ForecastSheet(
                fit.axis(),
                Arrays.copyOf(forecaster.series(key, fit).values(), past),
                growing(series, zeros, 0),
                forecaster.actuals(key, fit, past, zeros.length));
        return result(series, Reconciled.STOPPED, sheet, Optional.empty());
    }

    private Reconciled summed(int total, int[] members) {
        TimeAxis axis = Arrays.stream(members)
                .mapToObj(member -> bases.members().span(member).axis())
                .max(Comparator.<TimeAxis>comparingInt(own -> atSteps(own, step -> 0).length)
                        .thenComparingInt(bases.timeline()::pastPoints))
                .orElseThrow();
        double[] values = bases.totals().along(axis, members);
        int past = bases.timeline().pastPoints(axis);
        double spread = balance.spreads().after()[total];
        ForecastSheet sheet = new ForecastSheet(
                axis,
                Arrays.copyOf(values, past),
                growing(total, atSteps(axis, step -> balance.point(total, step)), spread > 0 ? spread : Double.NaN),
                Arrays.copyOfRange(values, past, values.length));
        return result(total, "Sum of its series", sheet, Optional.empty());
    }

    private Reconciled result(int series, String form, ForecastSheet sheet, Optional<Forecaster.Base> own) {
        double[] unreconciled = Arrays.copyOf(
                atSteps(sheet.axis(), step -> bases.point(series, step)),
                sheet.fan().points().length);
        return new Reconciled(
                form, sheet, own, unreconciled, notes.of(series), () -> blocks.ofSeries(series, sheet, unreconciled));
    }

    /** For each future point of the axis, the value at that common step; 0 at a time that no series is open. */
    private double[] atSteps(TimeAxis axis, IntToDoubleFunction value) {
        Timeline timeline = bases.timeline();
        int[] places = timeline.places(axis);
        return Arrays.stream(places, Math.min(places.length, timeline.pastPoints(axis)), places.length)
                .mapToDouble(place -> place < 0 ? 0 : value.applyAsDouble(place - timeline.past()))
                .toArray();
    }

    private Fans fans(int series) {
        return new Fans(balance.bounds(series), forecaster.values().wholeNumbers());
    }

    private Fan growing(int series, double[] points, double spread) {
        return fans(series)
                .growing(
                        points,
                        spread,
                        forecaster.intervals().levels(),
                        forecaster.values().median());
    }
}
