package org.almanac.benchmarks.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.almanac.benchmarks.speed.Launch;
import org.almanac.benchmarks.support.Printout;
import org.almanac.benchmarks.support.Scratch;

/** Runs the same tables through {@code ./almanac forecast} and through Spark. Both learn across series, by default. */
public final class SparkComparison {
    private static final int MONTHLY_SERIES = 400;
    private static final int DAILY_SERIES = 24;
    private static final int MANY_PARTITIONS = 16;

    /** The options are for the command line, and the settings say the same to Spark. */
    private record Sales(String name, Path file, List<String> options, List<String> settings) {
        Sales shuffled() {
            return new Sales(
                    name + ", shuffled",
                    StoreSales.shuffled(file, file.resolveSibling("shuffled.csv")),
                    options,
                    settings);
        }
    }

    private record Expected(RowDigest forecasts, double cpuSeconds) {}

    private final Scratch scratch;
    private final Map<Sales, Expected> expected = new HashMap<>();
    private int runs;
    private boolean allSame = true;

    public SparkComparison(Scratch scratch) {
        this.scratch = scratch;
    }

    public boolean allSame() {
        return allSame;
    }

    private Sales monthly(int series) {
        return new Sales(
                "monthly",
                StoreSales.monthly(series, scratch.resolve("monthly-" + series + ".csv")),
                List.of(),
                List.of());
    }

    private Sales daily() {
        return new Sales(
                "daily",
                StoreSales.daily(DAILY_SERIES, scratch.resolve("daily.csv")),
                List.of(
                        "--values",
                        "sales",
                        "--regressors",
                        "price,promotion",
                        "--country",
                        "DE",
                        "--horizon",
                        "" + StoreSales.DAYS_AHEAD),
                List.of(
                        "values=sales",
                        "regressors=price,promotion",
                        "country=DE",
                        "horizon=" + StoreSales.DAYS_AHEAD));
    }

    /** The shuffled rows too are held against the command line's result for the sorted ones. */
    public void printPartitions(SparkHome home) {
        Printout.table(
                "Partitions, on Spark " + home.version(),
                "table",
                "partitions",
                "forecast rows",
                "same bits",
                "same summary");
        for (Sales sales : List.of(monthly(MONTHLY_SERIES), daily())) {
            List<RowDigest> summaries = new ArrayList<>();
            for (int partitions : List.of(1, 4, MANY_PARTITIONS)) {
                for (Sales given : partitions == 4 ? List.of(sales, sales.shuffled()) : List.of(sales)) {
                    submit(home, SparkRun.LOCAL, given, partitions, false);
                    summaries.add(latest("summary"));
                    Printout.row(
                            given.name(),
                            partitions,
                            latest("forecast").rows(),
                            same(commandLine(sales).forecasts(), latest("forecast")),
                            same(summaries.get(0), latest("summary")));
                }
            }
        }
    }

    public void printCluster(List<SparkHome> homes) {
        Printout.table(
                "Two executor processes",
                "Spark",
                "table",
                "one is ended",
                "executors started",
                "same bits",
                "same summary");
        Sales sales = monthly(MONTHLY_SERIES);
        Sales daily = daily();
        for (SparkHome home : homes) {
            List<RowDigest> summaries = new ArrayList<>();
            for (boolean lose : List.of(false, true)) {
                SparkRun run = submit(home, SparkRun.TWO_EXECUTORS, sales, MANY_PARTITIONS, lose);
                summaries.add(latest("summary"));
                Printout.row(
                        home.version(),
                        sales.name(),
                        lose ? "yes" : "no",
                        run.executors(),
                        same(commandLine(sales).forecasts(), latest("forecast")),
                        same(summaries.get(0), latest("summary")));
            }
            SparkRun run = submit(home, SparkRun.TWO_EXECUTORS, daily, 4, false);
            Printout.row(
                    home.version(),
                    daily.name(),
                    "no",
                    run.executors(),
                    same(commandLine(daily).forecasts(), latest("forecast")),
                    "");
        }
    }

    public void printCost(SparkHome home, int series) {
        Printout.table(
                series + " series of " + StoreSales.MONTHS + " months",
                "host",
                "CPU s",
                "of the driver",
                "CPU ms a series",
                "ratio",
                "same bits");
        Sales sales = monthly(series);
        double alone = commandLine(sales).cpuSeconds();
        Printout.row("command line", Printout.fixed(alone, 0), "", Printout.fixed(1000 * alone / series, 2), "", "");
        SparkRun run = submit(home, SparkRun.TWO_EXECUTORS, sales, 0, false);
        Printout.row(
                "Spark " + home.version(),
                Printout.fixed(run.cpuSeconds(), 0),
                Printout.fixed(run.driverSeconds(), 0),
                Printout.fixed(1000 * run.cpuSeconds() / series, 2),
                Printout.fixed(run.cpuSeconds() / alone, 2),
                same(commandLine(sales).forecasts(), latest("forecast")));
    }

    private Expected commandLine(Sales sales) {
        return expected.computeIfAbsent(sales, absent -> {
            Path out = scratch.resolve("command-line-" + expected.size());
            List<Object> arguments = new ArrayList<>(List.of("forecast", sales.file(), "--out", out));
            arguments.addAll(sales.options());
            double seconds = Launch.of(arguments.toArray()).cpuSeconds();
            return new Expected(RowDigest.of(out.resolve("forecast.csv")), seconds);
        });
    }

    /** @param partitions 0 for a large table, which gets the default */
    private SparkRun submit(SparkHome home, String master, Sales sales, int partitions, boolean loseExecutor) {
        runs++;
        List<String> arguments = new ArrayList<>(List.of(
                sales.file().toString(), scratch.resolve("spark-" + runs).toString(), "--output-format", "csv"));
        arguments.addAll(sales.settings());
        if (partitions > 0) {
            arguments.addAll(List.of("--partitions", "" + partitions));
        }
        return SparkRun.of(
                home.submit(master, scratch.resolve(""), partitions > 0, arguments),
                scratch.resolve("spark-" + runs + ".log"),
                loseExecutor);
    }

    private RowDigest latest(String table) {
        return RowDigest.of(scratch.resolve("spark-" + runs).resolve(table));
    }

    private String same(RowDigest wanted, RowDigest found) {
        boolean same = wanted.rows() > 0 && wanted.equals(found);
        allSame &= same;
        return same ? "yes" : "NO";
    }
}
