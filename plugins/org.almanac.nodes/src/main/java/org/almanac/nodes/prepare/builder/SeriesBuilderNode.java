package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.calendar.input.CalendarInput;
import org.almanac.nodes.internal.pass.Attempt;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.WatchedTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.RowCursor;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.time.Frequency;
import org.jspecify.annotations.Nullable;

/** Turns raw rows into regular series. */
public final class SeriesBuilderNode implements Node<BuilderSettings> {
    @Internal
    public static final int FUTURE_OUTPUT = 2;

    private static final int EVENTS_PORT = 1;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "series-builder",
                        "Series Builder",
                        Folder.PREPARE,
                        "Turns raw rows into regular time series, ready for every other Almanac node.")
                .withParagraphs(
                        "It finds the time, value and key columns, reads dates and numbers from text, sorts the rows,"
                                + " and puts each series on a regular grid. It detects the frequency, or aggregates to"
                                + " the one you choose. Order lines are summed, with zero where nothing was sold; prices and"
                                + " measurements are averaged, and keep their gaps.",
                        "The time may be one column, separate year and month or week columns, the column names of a"
                                + " wide table, or just the order of the rows.",
                        "It knows fiscal periods such as 4-4-5 or FY2024 P03, half-months and spreadsheet week numbers. Weekdays or hours that never have a row are closed, and get no points.",
                        "A country and a table of events travel on with the series. Every Learner then estimates their effects, and forecasts need no future table for them.",
                        "Series that are too short, too gappy or discontinued can be screened out. The second output"
                                + " says for each series what was done and why.")
                .withKeywords(
                        "time series",
                        "resample",
                        "aggregate",
                        "missing values",
                        "gaps",
                        "frequency",
                        "unpivot",
                        "holidays")
                .withInputs(Port.table("Rows", "Any table with times and numbers, in any order."), CalendarInput.EVENTS)
                .withOutputs(
                        Port.table(
                                "Series",
                                "A row for each point: keys, time, value, regressors, and whether the value was filled."),
                        Port.table(
                                "Report",
                                "A row for each series: its status (ok, screened out or failed), what was done, its"
                                        + " frequency and periods, and its counts of rows, points and gaps."),
                        Port.table(
                                        "Future",
                                        "Keys, time and regressors of the rows after each series' last value, for the"
                                                + " second input of Forecast Predictor.")
                                .optional())
                .withView("Each series with its filled points, and what was done to it.");
    }

    @Override
    public Class<BuilderSettings> settingsType() {
        return BuilderSettings.class;
    }

    @Override
    public List<PortSpec> configure(BuilderSettings settings, InputSpecs inputs) {
        Plan plan = Plan.of(inputs.table(0), settings);
        return List.of(calendar(settings, inputs, plan).spec(), Report.spec(plan.written()), plan.future());
    }

    private static CalendarInput calendar(BuilderSettings settings, InputSpecs inputs, Plan plan) {
        return new CalendarInput(
                settings.calendar(), inputs.table(0), plan.output(), inputs.optionalTable(EVENTS_PORT));
    }

    private static List<Row> writtenKeys(ObservationTable table, Plan plan) {
        Stream<Row> own = IntStream.range(0, table.keys().count()).mapToObj(table.keys()::key);
        return (plan.seriesPerKey() == 1
                        ? own
                        : own.flatMap(key -> plan.values().stream().map(value -> key.plus(value.name()))))
                .toList();
    }

    @Override
    public Result execute(BuilderSettings settings, Inputs inputs, Execution execution) {
        return execute(settings, inputs, execution, (key, concerns) -> {});
    }

    /** For a node that builds its own series: the listener hears the concerns about each one that has any. */
    public Result execute(
            BuilderSettings settings,
            Inputs inputs,
            Execution execution,
            BiConsumer<Row, Set<Built.Concern>> listener) {
        return inputs.table(0) instanceof RememberedRows rows
                ? rows.build(settings, listener, heard -> build(settings, inputs, execution, heard))
                : build(settings, inputs, execution, listener);
    }

    private static Result build(
            BuilderSettings given, Inputs inputs, Execution execution, BiConsumer<Row, Set<Built.Concern>> listener) {
        ForeignTimes readable = ForeignTimes.in(inputs.table(0).spec(), given);
        BuilderSettings settings = readable.settings();
        Plan plan = Plan.of(readable.spec(), settings);
        Table input = surveyed(readable.read(inputs.table(0), execution), plan, settings, execution);
        RegressorPoints regressors = RegressorPoints.of(new WatchedTable(input, execution), plan, settings);
        ObservationTable table = new LongRows(input, plan, settings, execution).read(regressors);
        plan.doubt().ifPresent(execution::warn);
        if (plan.origin() instanceof TimeOrigin.RowOrder && Roles.of(settings).guessesTime()) {
            execution.warn("No column looks like the time, so the first row was taken as the oldest and the last as the"
                    + " newest. Choose the \"Time column\", or set \"The time is in\" to the order of the rows.");
        }
        table.untimedRows().ifPresent(rows -> execution.warn(rows + " Such rows were left out."));
        Recipe recipe = Recipe.of(table, plan, settings, execution);
        Periods periods = recipe.periods();
        Assembly.Context context =
                new Assembly.Context(settings, plan.written(), periods, regressors, table.first(), table.last());
        TableSpec dated = calendar(settings, inputs.specs(), plan)
                .read(
                        input,
                        inputs.optionalTable(EVENTS_PORT),
                        writtenKeys(table, plan),
                        periods.frequency(),
                        execution);
        TableWriter series = execution.newTable(regressors.describe(withDetected(dated, periods.frequency())));
        TableWriter future = execution.newTable(plan.future());
        Report report = new Report(plan.written(), execution, (key, built) -> {
            if (!built.concerns().isEmpty()) {
                listener.accept(key, built.concerns());
            }
            if (built.screenedOut().isEmpty()) {
                write(key, built, regressors, series, execution);
                built.future().forEach(row -> future.add(key.concat(row)));
            }
        });
        report.pass()
                .overGroups(
                        table.keys().count(),
                        table::byteCount,
                        "Building",
                        index -> buildAll(context, plan, recipe, table.keys().key(index), table.get(index), report));
        return Result.of(series.finish(), report.finish(execution), future.finish())
                .withView(report.page());
    }

    /** If none of the series was built, a sentence with the first one's cause. */
    @Internal
    public static Optional<String> whyNoSeries(Result built) {
        Table report = built.table(1);
        if (built.table(0).rowCount() > 0 || report.rowCount() == 0) {
            return Optional.empty();
        }
        SeriesLayout layout = SeriesLayout.of(built.table(0).spec());
        try (RowCursor rows = report.rows()) {
            Row first = rows.next();
            Row key = first.select(IntStream.range(0, layout.keys().size()).toArray());
            return Optional.of("No series could be forecast. "
                    + (report.rowCount() > 1 ? "The first of " + report.rowCount() + " is " : "")
                    + SeriesTable.label(key, layout) + ": "
                    + first.text(report.spec().indexOf(Outcome.MESSAGE.name())));
        }
    }

    /** A host that splits a table has checked its shape and roles before. */
    private static Table surveyed(Table rows, Plan plan, BuilderSettings settings, Execution execution) {
        if (execution.pooling().isSplit()) {
            return SplitRows.surveyed(rows, plan, execution.pooling());
        }
        Table input = BlankLabels.repeated(rows, plan, settings.reading(), execution::warn);
        new RoleSurvey(input, settings, plan).advice().passOn(execution);
        return input;
    }

    private static TableSpec withDetected(TableSpec spec, Frequency frequency) {
        return new TableSpec(spec.columns().stream()
                .map(column -> Role.TIME.marks(column) && frequency.timetable() != null
                        ? column.withProperty(ObservationTable.DETECTED_FREQUENCY, frequency.code())
                        : column)
                .toList());
    }

    private static List<Attempt<Report.Entry>> buildAll(
            Assembly.Context context, Plan plan, Recipe recipe, Row key, Observations rows, Report report) {
        int perKey = plan.seriesPerKey();
        List<Attempt<Report.Entry>> attempts = new ArrayList<>();
        for (int i = 0; i < perKey; i++) {
            List<double[]> columns = new ArrayList<>(List.of(rows.columns().get(i)));
            columns.addAll(rows.columns().subList(perKey, rows.columns().size()));
            Treatment treatment = recipe.treatments().get(i);
            attempts.add(report.attempt(
                    perKey == 1 ? key : key.plus(plan.values().get(i).name()),
                    () -> Assembly.build(context, treatment, new Observations(rows.times(), columns))));
        }
        return attempts;
    }

    private static void write(Row key, Built built, RegressorPoints columns, TableWriter series, Execution execution) {
        Regressors regressors = built.observed().regressors();
        for (int t = 0; t < built.values().length; t++) {
            if (t % 10_000 == 0) {
                execution.checkCancelled();
            }
            @Nullable Object[] cells = new Object[regressors.count() + 3];
            cells[0] = built.axis().cell(t);
            cells[1] = built.values()[t];
            for (int i = 0; i < regressors.count(); i++) {
                cells[i + 2] = columns.columns().get(i).cell(regressors.value(t, i));
            }
            cells[cells.length - 1] = built.isFilled(t);
            series.add(key.plus(cells));
        }
    }
}
