package org.almanac.nodes.models.auto;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.parts.Cluster;
import org.almanac.nodes.internal.parts.Coordinator;
import org.almanac.nodes.internal.parts.Job;
import org.almanac.nodes.internal.parts.PartRun;
import org.almanac.nodes.internal.temp.TempFiles;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.prepare.builder.RoleAdvice;
import org.almanac.nodes.prepare.builder.SplitRows;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/** Auto Forecast for a host that splits the table by series. The node itself runs on every part. */
@Internal
public final class SplitForecast {
    public static final int ROWS = 0;
    public static final int FUTURE = 1;
    private static final int EVENTS = 2;
    public static final int FORECASTS = 0;
    public static final int SUMMARY = 3;

    private static final SettingsSchema<AutoSettings> SCHEMA = SettingsSchema.of(AutoSettings.class);

    private final Job job;
    private final int[] keyColumns;
    private final Optional<int[]> futureKeyColumns;

    /** The table of rows, as far as it is needed to settle the roles of its columns. */
    public record Source(TableSpec spec, long rowCount, IntFunction<List<Row>> firstRows) {}

    private SplitForecast(Job job, int[] keyColumns, Optional<int[]> futureKeyColumns) {
        this.job = job;
        this.keyColumns = keyColumns;
        this.futureKeyColumns = futureKeyColumns;
    }

    /** Refuses settings that are wrong, or that a split table cannot have, before any data is read. */
    public static void check(Map<String, ?> settings) {
        if (SCHEMA.read(settings).totals()) {
            throw new SettingException(
                    "The setting \"totals\" is not available for a table that is split, as totals need all series in one place. Leave it out, and add the forecasts up afterwards.");
        }
        for (String key : settings.keySet()) {
            if (!SCHEMA.isShown(key, settings)) {
                throw new SettingException("The setting \"" + key + "\" has an effect only with "
                        + SCHEMA.field(key).conditions().stream()
                                .map(condition -> condition.key() + " = " + String.join(" or ", condition.values()))
                                .collect(Collectors.joining(" and "))
                        + ". Choose that, or leave it out.");
            }
        }
    }

    /** Settles the roles of the columns as the command line does, by the first rows. */
    public static SplitForecast plan(
            Map<String, ?> given,
            Source rows,
            Optional<TableSpec> future,
            Optional<Table> events,
            Consumer<String> notes) {
        check(given);
        Map<String, Object> settings = new HashMap<>();
        given.forEach((key, value) -> settings.put(key, SCHEMA.field(key).plain(value)));
        Table head =
                new FirstRows(rows.spec(), rows.rowCount(), rows.firstRows().apply(RoleAdvice.rowsRead(rows.spec())));
        RoleAdvice advice = RoleAdvice.of(head, SCHEMA.read(settings).builder());
        advice.reasons().forEach(notes);
        advice.settings()
                .forEach((key, value) -> settings.put(key, value instanceof Enum<?> choice ? choice.name() : value));
        AutoSettings settled = SCHEMA.read(settings);
        SplitRows.check(head, settled.builder());

        Map<Integer, Job.Input> inputs = new TreeMap<>(Map.of(ROWS, Job.Input.split(rows.spec())));
        future.ifPresent(spec -> inputs.put(FUTURE, Job.Input.split(spec)));
        events.ifPresent(table -> inputs.put(EVENTS, Job.Input.whole(table)));
        AutoPlan plan = new AutoForecast()
                .plan(
                        settled,
                        new InputSpecs(Stream.of(Optional.of(rows.spec()), future, events.map(Table::spec))
                                .map(spec -> spec.stream()
                                        .<PortSpec>map(PortSpec.class::cast)
                                        .toList())
                                .toList()));
        SeriesLayout layout = plan.layout();
        notes.accept(
                "time: " + layout.time().name() + "; value: " + layout.value().name() + "; keys: "
                        + (layout.keys().isEmpty()
                                ? "none"
                                : String.join(", ", layout.keySpec().names())));
        int[] keys = SplitRows.keyColumns(rows.spec(), settled.builder());
        // Several value columns add a key that the rows do not have.
        return new SplitForecast(
                Job.of(settings, inputs, List.of(FORECASTS, SUMMARY)),
                keys,
                future.flatMap(spec -> plan.future()).map(columns -> Arrays.copyOf(columns.keys(), keys.length)));
    }

    /** For a {@link Router}; empty if that input is not read. */
    public Optional<int[]> keyColumns(int input) {
        return input == ROWS ? Optional.of(keyColumns) : futureKeyColumns;
    }

    /** Returns the columns of {@link #FORECASTS} and {@link #SUMMARY} by port, whose rows the parts then hold. */
    public Map<Integer, TableSpec> run(Cluster cluster, Consumer<String> warnings) {
        TempFiles files = TempFiles.open();
        try {
            Result result = Coordinator.run(new AutoForecast(), job, cluster, warnings);
            return job.outputs().stream().collect(Collectors.toMap(port -> port, port -> result.table(port)
                    .spec()));
        } finally {
            files.close();
        }
    }

    /** What a {@link Cluster} does with each part; see {@link PartRun#run}. */
    public static void runPart(byte[] round, Iterator<byte[]> pieces, Runnable cancellation, Consumer<byte[]> made) {
        PartRun.run(new AutoForecast(), round, pieces, cancellation, made);
    }
}
