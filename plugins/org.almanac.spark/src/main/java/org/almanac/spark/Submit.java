package org.almanac.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.almanac.core.DataException;
import org.almanac.nodes.settings.SettingException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The entry point for {@code spark-submit}: from Parquet or CSV files to the forecasts and the summary. */
public final class Submit {
    private static final int UNUSABLE_DATA = 1;
    private static final int WRONG_USAGE = 2;
    private static final String FORECAST = "forecast";
    private static final String SUMMARY = "summary";

    private final Arguments arguments;
    private final SparkSession session;
    private final PrintStream console;

    private Submit(Arguments arguments, SparkSession session, PrintStream console) {
        this.arguments = arguments;
        this.session = session;
        this.console = console;
    }

    public static void main(String[] arguments) throws IOException {
        List<SparkSession> started = new ArrayList<>();
        int code;
        try {
            code = run(
                    List.of(arguments),
                    () -> {
                        started.add(SparkSession.builder().appName("Almanac").getOrCreate());
                        return started.get(0);
                    },
                    System.err);
        } finally {
            // Otherwise the cluster takes the executors that end with this process for lost, and starts others.
            started.forEach(SparkSession::stop);
        }
        if (code != 0) {
            System.exit(code);
        }
    }

    /** Returns the exit code. */
    static int run(List<String> given, Supplier<SparkSession> session, PrintStream console) throws IOException {
        try {
            Arguments arguments = Arguments.parse(given);
            SparkForecast forecast = SparkForecast.of(arguments.settings());
            new Submit(arguments, session.get(), console).run(forecast);
            return 0;
        } catch (DataException refusal) {
            console.println("Almanac: Error: " + refusal.getMessage());
            return refusal instanceof SettingException ? WRONG_USAGE : UNUSABLE_DATA;
        }
    }

    private void run(SparkForecast plain) throws IOException {
        for (String name : List.of(FORECAST, SUMMARY)) {
            Path folder = new Path(arguments.output(), name);
            if (folder.getFileSystem(session.sparkContext().hadoopConfiguration())
                    .exists(folder)) {
                throw new SettingException(folder + " exists already. Remove it, or choose another output.");
            }
        }
        SparkForecast forecast =
                arguments.partitions().map(plain::withPartitions).orElse(plain);
        forecast = arguments
                .option(Arguments.FUTURE)
                .map(this::read)
                .map(forecast::withFuture)
                .orElse(forecast);
        forecast = arguments
                .option(Arguments.EVENTS)
                .map(this::read)
                .map(forecast::withEvents)
                .orElse(forecast);
        try (ForecastTables tables =
                forecast.run(read(arguments.input()), this::say, activity -> say(activity + " ..."))) {
            write(tables.forecasts(), FORECAST);
            write(tables.summary(), SUMMARY);
            Row counts = tables.summary()
                    .selectExpr(
                            "count(*)",
                            "count_if(status = 'failed')",
                            "count_if(needs_attention and status != 'failed')")
                    .first();
            say("Of " + counts.getLong(0) + " series, " + counts.getLong(1) + " failed and " + counts.getLong(2)
                    + " need attention; the summary says why.");
        }
    }

    private Dataset<Row> read(String path) {
        try {
            return arguments.isCsv(path)
                    ? arguments.csvFiles().read(session, path)
                    : session.read().parquet(path);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception unreadable) {
            // Spark throws checked exceptions without declaring them.
            throw new DataException(
                    path + " cannot be read as " + (arguments.isCsv(path) ? "CSV" : "Parquet")
                            + ". Check the path, --input-format and --delimiter. Spark says: "
                            + innermostMessage(unreadable),
                    unreadable);
        }
    }

    private static String innermostMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : innermostMessage(cause);
    }

    private void write(Dataset<Row> table, String name) {
        String folder = new Path(arguments.output(), name).toString();
        table.write()
                .format(arguments.outputFormat())
                .option("header", true)
                .option("escape", "\"")
                .save(folder);
        say("Wrote " + folder);
    }

    private void say(String message) {
        console.println("Almanac: " + message);
    }
}
