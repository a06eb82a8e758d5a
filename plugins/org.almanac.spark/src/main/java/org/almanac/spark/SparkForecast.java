package org.almanac.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.almanac.core.DataException;
import org.almanac.nodes.models.auto.SplitForecast;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Auto Forecast for a Dataset. Immutable.
 *
 * <pre>{@code SparkForecast.of(Map.of("horizon", 6, "keys", "store,product")).run(sales).forecasts()}</pre>
 */
public final class SparkForecast {
    private static final long MOST_ROWS_PER_PARTITION = 200_000;
    private static final long FEWEST_ROWS_PER_PARTITION = 5000;
    private static final int PARTITIONS_PER_CORE = 3;
    private static final int MOST_EVENTS = 1_000_000;

    private final Map<String, ?> settings;
    private final Optional<Dataset<Row>> future;
    private final Optional<Dataset<Row>> events;
    private final OptionalInt partitions;

    private SparkForecast(
            Map<String, ?> settings,
            Optional<Dataset<Row>> future,
            Optional<Dataset<Row>> events,
            OptionalInt partitions) {
        this.settings = settings;
        this.future = future;
        this.events = events;
        this.partitions = partitions;
    }

    /**
     * @param settings those of Auto Forecast by their keys, as text, numbers, truth values or lists of column names
     * @throws SettingException if one is wrong, or is not available on Spark
     */
    public static SparkForecast of(Map<String, ?> settings) {
        SplitForecast.check(settings);
        return new SparkForecast(Map.copyOf(settings), Optional.empty(), Optional.empty(), OptionalInt.empty());
    }

    /** Keys, time and the values of the regressors at each forecast step. */
    public SparkForecast withFuture(Dataset<Row> table) {
        return new SparkForecast(settings, Optional.of(table), events, partitions);
    }

    /** Promotions, closures and the like. Every executor gets the whole of this table. */
    public SparkForecast withEvents(Dataset<Row> table) {
        return new SparkForecast(settings, future, Optional.of(table), partitions);
    }

    /** By default, there are enough to keep all cores busy and each task small. Their number changes no result. */
    public SparkForecast withPartitions(int count) {
        if (count < 1) {
            throw new SettingException("The number of partitions is " + count + ". Choose 1 or more.");
        }
        return new SparkForecast(settings, future, events, OptionalInt.of(count));
    }

    /**
     * Does all the work before it returns. A series that fails gets a status row in the summary.
     *
     * @param rows must give the same rows each time that it is read
     * @throws org.almanac.core.DataException if the table as a whole cannot be used
     */
    public ForecastTables run(Dataset<Row> rows) {
        return run(rows, message -> {}, activity -> {});
    }

    ForecastTables run(Dataset<Row> rows, Consumer<String> onMessage, Consumer<String> onRound) {
        List<String> messages = new ArrayList<>();
        Consumer<String> say = onMessage.andThen(messages::add);
        SparkTable table = SparkTable.of(rows);
        Optional<SparkTable> ahead = future.map(SparkTable::of);
        long count = rows.count();
        SplitForecast forecast = SplitForecast.plan(
                settings,
                new SplitForecast.Source(table.spec(), count, table::first),
                ahead.map(SparkTable::spec),
                events.map(SparkForecast::whole),
                say);

        Map<Integer, SparkTable> inputs = new TreeMap<>(Map.of(SplitForecast.ROWS, table));
        ahead.ifPresent(given -> inputs.put(SplitForecast.FUTURE, given));
        SparkSession session = rows.sparkSession();
        int parts = partitions.orElseGet(
                () -> usualPartitions(count, session.sparkContext().defaultParallelism()));
        SparkCluster cluster = new SparkCluster(KeyShuffle.of(inputs, forecast::keyColumns, parts), onRound);
        try {
            Map<Integer, TableSpec> specs = forecast.run(cluster, say);
            IntFunction<Dataset<Row>> output =
                    port -> SparkTable.toDataset(session, Objects.requireNonNull(specs.get(port)), cluster.rows(port));
            return new ForecastTables(
                    output.apply(SplitForecast.FORECASTS),
                    output.apply(SplitForecast.SUMMARY),
                    messages,
                    cluster::release);
        } catch (Throwable failure) {
            cluster.release();
            throw failure;
        }
    }

    private static int usualPartitions(long rows, int cores) {
        long forCores = Math.min((long) PARTITIONS_PER_CORE * cores, rows / FEWEST_ROWS_PER_PARTITION);
        return (int) Math.max(forCores, 1 + rows / MOST_ROWS_PER_PARTITION);
    }

    private static Table whole(Dataset<Row> events) {
        if (events.count() > MOST_EVENTS) {
            throw new DataException("The events table has more than " + MOST_EVENTS
                    + " rows. Give ranges in place of single days, or make the events a regressor column.");
        }
        SparkTable table = SparkTable.of(events);
        TableWriter writer = SpooledTable.writer(table.spec());
        table.first(MOST_EVENTS).forEach(writer::add);
        return writer.finish();
    }
}
