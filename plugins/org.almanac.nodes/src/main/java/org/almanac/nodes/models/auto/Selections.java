package org.almanac.nodes.models.auto;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.IntervalPool;
import org.almanac.core.internal.history.TableEnds;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.history.TableEndsPass;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.pooling.Pooling;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;

/** The pass that fits every series. The models are kept off the heap until the errors of all of them are pooled. */
final class Selections {
    private final AutoSpec spec;
    private final RowGroups report;
    private final BuiltSeries built;
    private final boolean newKeys;
    private final Fits fits;
    private final Optional<IntervalPool.Calibrations> pooled;
    private final Optional<Moment> latest;

    Selections(AutoPlan plan, TableFacts facts, BuiltSeries built, Optional<KnownValues> future, Execution execution) {
        this.built = built;
        Execution reading = new Stage(execution, 0, 0.05);
        Pooling pooling = execution.pooling();
        SeriesLayout layout = plan.layout();
        // By position, as the report renames a key that is called like one of its own columns.
        report = RowGroups.read(
                built.report(), IntStream.range(0, layout.keys().size()).toArray(), reading);
        newKeys = future.isPresent() && pooling.sum("Looking for new products", newKeyCount(future.get())) > 0;
        Optional<SeriesTable> plain =
                facts.hasSeries() ? Optional.of(SeriesTable.read(built.series(), layout, reading)) : Optional.empty();
        boolean bareIndex = layout.periods().isEmpty()
                && plain.filter(table -> table.frequency().scale() == Frequency.Scale.INDEX)
                        .isPresent();
        spec = plan.settings().spec(facts.percent()).withFindPeriods(bareIndex);
        fits = pooling.keep(
                "models",
                Fits.KEEPING,
                () -> fit(plain.map(table -> learn(plan, table, execution)), layout, new Stage(execution, 0.35, 1)));
        Fits.Totals totals =
                pooling.pool("Testing models on series", Fits.Totals.FORM, fits::totals, Fits.Totals::merge);
        pooled = plan.settings().pooled() ? Optional.of(totals.errors().calibrations()) : Optional.empty();
        latest = totals.latest();
    }

    private long newKeyCount(KnownValues future) {
        return IntStream.range(0, future.seriesCount())
                .filter(i -> report.find(future.key(i)).isEmpty())
                .count();
    }

    private TableLessons learn(AutoPlan plan, SeriesTable plain, Execution execution) {
        Execution reading = new Stage(execution, 0.05, 0.1);
        TableEnds ends = TableEndsPass.gather(plain, reading);
        TableLessons lessons =
                new TableLessons(spec, plain.withCalendar(reading).forManyPasses(), ends);
        if (plan.settings().learnAcrossSeries()) {
            lessons.learn(newKeys, new Stage(execution, 0.1, 0.35));
        }
        return lessons;
    }

    /** @param lessons empty if no series could be built */
    private Fits fit(Optional<TableLessons> lessons, SeriesLayout layout, Execution execution) {
        Fits all = new Fits(new Spool());
        new SeriesPass<Fits.One>(execution, (series, one) -> all.add(one))
                .onFailure((series, problem) -> all.addFailed(series.key(), problem))
                .over(
                        report.count(),
                        i -> lessons.map(TableLessons::table).stream()
                                .flatMapToLong(table ->
                                        table.find(report.key(i)).stream().mapToLong(table::byteCount))
                                .sum(),
                        "Testing models on",
                        i -> Attempt.of(report.key(i), SeriesTable.label(report.key(i), layout), () -> lessons.flatMap(
                                        learned -> fitOne(learned, report.key(i), all))
                                .orElseThrow(() -> new DataException(building(i).message()))));
        return all;
    }

    private static Optional<Fits.One> fitOne(TableLessons lessons, Row key, Fits all) {
        return lessons.table().find(key).stream()
                .mapToObj(position -> {
                    KeyedSeries series = lessons.table().get(position);
                    return all.encode(series, lessons.fit(position, series));
                })
                .findFirst();
    }

    AutoSpec spec() {
        return spec;
    }

    /** Whether the future table has series with no history. */
    boolean hasNewKeys() {
        return newKeys;
    }

    int count() {
        return report.count();
    }

    long byteCount(int index) {
        return fits.byteCount(index);
    }

    Building building(int index) {
        return Building.of(
                report.rows(index).get(0),
                built.report().spec(),
                built.concerns().getOrDefault(report.key(index), Set.of()));
    }

    /** How many points before the end of the table's latest series this one ends. */
    long pointsBehind(SeriesModel.Fit fit) {
        return fit.axis().containing(latest.orElseThrow()) - (fit.values().length - 1);
    }

    /** With its final calibration. Safe on any thread. */
    SeriesModel model(int index) {
        SeriesModel stored = fits.get(index);
        SeriesModel.Fit fit = stored.fit();
        if (fit == null || pooled.isEmpty()) {
            return stored;
        }
        return new SeriesModel(
                stored.encodedKey(), fit.withParameters(pooled.get().applyTo((AutoParameters) fit.parameters())), "");
    }
}
