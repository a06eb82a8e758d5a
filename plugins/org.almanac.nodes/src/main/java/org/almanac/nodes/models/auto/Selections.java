package org.almanac.nodes.models.auto;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.almanac.core.auto.AutoFit;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.AutoSpec;
import org.almanac.core.auto.IntervalPool;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.core.internal.history.TableEnds;
import org.almanac.core.internal.store.SharedRecords;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.history.TableEndsPass;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.prepare.builder.Built;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.RowGroups;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;

/** The pass that fits every series. The models are kept off the heap until the errors of all of them are pooled. */
final class Selections {
    private final AutoSpec spec;
    private final RowGroups report;
    private final TableSpec reportSpec;
    private final Map<Row, Set<Built.Concern>> concerns;
    private final boolean newKeys;
    private final Spool models = new Spool();
    private final SharedRecords shared = new SharedRecords();
    private final IntervalPool pool = new IntervalPool();
    private Optional<IntervalPool.Calibrations> pooled = Optional.empty();
    private Optional<Moment> latest = Optional.empty();

    private record Selected(byte[] stored, IntervalPool errors, Moment end) {}

    private Selections(
            AutoSpec spec,
            RowGroups report,
            TableSpec reportSpec,
            Map<Row, Set<Built.Concern>> concerns,
            boolean newKeys) {
        this.newKeys = newKeys;
        this.concerns = concerns;
        this.spec = spec;
        this.report = report;
        this.reportSpec = reportSpec;
    }

    /** @param built the series and the report of Series Builder */
    static Selections of(
            AutoPlan plan,
            BoundRules.Percent percent,
            Result built,
            Optional<KnownValues> future,
            Map<Row, Set<Built.Concern>> concerns,
            Execution execution) {
        Execution reading = new Stage(execution, 0, 0.05);
        SeriesLayout layout = plan.layout();
        // By position, as the report renames a key that is called like one of its own columns.
        int[] keys = IntStream.range(0, layout.keys().size()).toArray();
        RowGroups report = RowGroups.read(built.table(1), keys, reading);
        SeriesTable plain = SeriesTable.read(built.table(0), layout, reading);
        boolean bareIndex = layout.periods().isEmpty() && plain.frequency().scale() == Frequency.Scale.INDEX;
        AutoSpec spec = plan.settings().spec(percent).withFindPeriods(bareIndex);
        TableEnds ends = TableEndsPass.gather(plain, new Stage(execution, 0.05, 0.1));
        SeriesTable series = plain.withCalendar(reading);
        TableLessons learning = new TableLessons(spec, series, ends);
        boolean newKeys = future.stream().anyMatch(table -> IntStream.range(0, table.seriesCount())
                .anyMatch(i -> report.find(table.key(i)).isEmpty()));
        if (plan.settings().learnAcrossSeries()) {
            learning.learn(newKeys, new Stage(execution, 0.1, 0.35));
        }

        Selections selections = new Selections(spec, report, built.table(1).spec(), concerns, newKeys);
        new SeriesPass<Selected>(new Stage(execution, 0.35, 1), (one, selected) -> selections.keep(selected))
                .onFailure((one, problem) -> selections.models.add(
                        SeriesModel.failed(one.key(), problem).encode()))
                .over(
                        report.count(),
                        i -> series.find(report.key(i)).stream()
                                .mapToLong(series::byteCount)
                                .sum(),
                        "Testing models on",
                        i -> selections.select(series, learning, i));
        if (plan.settings().pooled()) {
            selections.pooled = Optional.of(selections.pool.calibrations());
        }
        return selections;
    }

    private Attempt<Selected> select(SeriesTable table, TableLessons learning, int index) {
        Row key = report.key(index);
        return Attempt.of(key, SeriesTable.label(key, table.layout()), () -> {
            int position = table.find(key)
                    .orElseThrow(() -> new DataException(building(index).message()));
            KeyedSeries series = table.get(position);
            AutoFit fit = learning.fit(position, series);
            return new Selected(
                    SeriesModel.of(series, fit.parameters()).encode(shared),
                    IntervalPool.of(fit),
                    series.axis().moment(series.series().length() - 1));
        });
    }

    private void keep(Selected selected) {
        models.add(selected.stored());
        pool.merge(selected.errors());
        if (latest.isEmpty() || selected.end().clock() > latest.get().clock()) {
            latest = Optional.of(selected.end());
        }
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
        return models.byteCount(index);
    }

    Building building(int index) {
        return Building.of(report.rows(index).get(0), reportSpec, concerns.getOrDefault(report.key(index), Set.of()));
    }

    /** How many points before the end of the table's latest series this one ends. */
    long pointsBehind(SeriesModel.Fit fit) {
        return fit.axis().containing(latest.orElseThrow()) - (fit.values().length - 1);
    }

    /** With its final calibration. Safe on any thread. */
    SeriesModel model(int index) {
        SeriesModel stored = ModelPort.decode(models.get(index), SeriesModel.class, shared);
        SeriesModel.Fit fit = stored.fit();
        if (fit == null || pooled.isEmpty()) {
            return stored;
        }
        return new SeriesModel(
                stored.encodedKey(), fit.withParameters(pooled.get().applyTo((AutoParameters) fit.parameters())), "");
    }
}
