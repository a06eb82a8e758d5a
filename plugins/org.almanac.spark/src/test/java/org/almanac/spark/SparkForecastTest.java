package org.almanac.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.almanac.cli.command.Commands;
import org.almanac.cli.host.Console;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a Spark inside this process, which listens on the loopback address alone. */
class SparkForecastTest {
    private static final int NEWEST_JAVA = 21;

    private static SparkSession spark;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void start() {
        boolean runs = Runtime.version().feature() <= NEWEST_JAVA;
        if (!runs) {
            System.err.println("The Spark tests are skipped, as Spark 3.5 does not run on Java "
                    + Runtime.version().feature() + ".");
        }
        assumeTrue(runs);
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.local.dir", folder.resolve("local").toString())
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .config("spark.sql.shuffle.partitions", 1)
                .config("spark.sql.session.timeZone", "Europe/Berlin")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        if (spark != null) {
            spark.stop();
        }
    }

    private static String submit(int expectedCode, Object... arguments) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int code = Submit.run(
                Stream.of(arguments).map(String::valueOf).toList(),
                () -> spark,
                new PrintStream(printed, true, StandardCharsets.UTF_8));
        String text = printed.toString(StandardCharsets.UTF_8);
        assertEquals(expectedCode, code, text);
        return text;
    }

    /** The products 7 and 007 differ, and product 0 has no values. */
    private static Path monthlySales() throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        for (int product = 0; product < 40; product++) {
            for (int t = 0; t < 40; t++) {
                double sales = (20 + product)
                        * (1 + (product % 2 - 0.5) * Math.cos(t * Math.PI / 6) + 0.1 * random.nextGaussian());
                lines.add((product == 39 ? "007" : product) + ","
                        + LocalDate.of(2020, 1, 1).plusMonths(t) + "," + (product == 0 ? "n/a" : sales));
            }
        }
        Collections.shuffle(lines, random);
        lines.add(0, "product,month,net sales");
        return Files.write(folder.resolve("sales.csv"), lines);
    }

    @Test
    void csvToParquetGivesTheBitsOfTheCommandLine() throws IOException {
        Path sales = monthlySales();
        Path expected = folder.resolve("expected");
        StringWriter log = new StringWriter();
        int code = Commands.run(
                List.of(
                        "forecast",
                        sales.toString(),
                        "--horizon",
                        "3",
                        "--set",
                        "auto.effort=fast",
                        "--out",
                        expected.toString()),
                new PrintWriter(log),
                new Console(new PrintWriter(log), false));
        assertEquals(0, code, log.toString());

        Path out = folder.resolve("out");
        String printed = submit(0, sales, out, "horizon=3", "effort=fast", "--partitions", 4);
        assertTrue(printed.contains("Sampling") && printed.contains("Of 40 series, 1 failed"), printed);
        Dataset<Row> forecasts = spark.read().parquet(out.resolve("forecast").toString());
        Dataset<Row> ofCommandLine = spark.read()
                .option("header", true)
                .option("enforceSchema", false)
                .schema(forecasts.schema())
                .csv(expected.resolve("forecast.csv").toString());
        assertEquals(39 * 3, sorted(forecasts).size());
        assertEquals(sorted(ofCommandLine), sorted(forecasts));
        assertTrue(submit(2, sales, out).contains("exists already"));
    }

    private static List<String> sorted(Dataset<Row> table) {
        return table.collectAsList().stream()
                .map(row -> row.mkString(" "))
                .sorted()
                .toList();
    }

    @Test
    void timestampsKeepTheSessionsMidnightsAndTheFutureTableMeetsItsSeries() {
        Dataset<Row> days = spark.range(0, 3 * 32, 1, 3)
                .selectExpr(
                        "cast(id % 3 as short) as store",
                        "cast(date_add(date'2024-03-01', cast(id / 3 as int)) as timestamp) as `the day`",
                        "cast(100 * (1 + id % 3) as decimal(9, 2)) as sales",
                        "array(id) as tags");
        Dataset<Row> future = days.where("`the day` >= timestamp'2024-03-31 00:00:00'")
                .selectExpr("cast(store as string) as store", "`the day`", "sales + 1 as sales");
        try (ForecastTables tables = SparkForecast.of(
                        Map.of("horizon", 2, "keys", List.of("store"), "learnAcrossSeries", false))
                .withFuture(future)
                .withPartitions(2)
                .run(days.where("`the day` < timestamp'2024-03-31 00:00:00'"))) {
            assertEquals(List.of("time: the day; value: sales; keys: store"), tables.messages());
            assertEquals(
                    List.of("2 2024-03-31 00:00:00 300.0 301.0", "2 2024-04-01 00:00:00 300.0 301.0"),
                    sorted(tables.forecasts()
                            .where("store = 2")
                            .selectExpr("store", "cast(`the day` as string)", "round(forecast, 6)", "actual")));
            assertEquals(
                    List.of("0 ok", "1 ok", "2 ok"), sorted(tables.summary().select("store", "status")));
        }
    }

    @Test
    void aCellThatIsNoNumberIsNamedAndLeavesNothingStored() throws IOException {
        Path file = Files.write(
                folder.resolve("bad.csv"), List.of("product,day,sales", "a,2024-01-01,1", "a,2024-01-02,many"));
        assertTrue(submit(1, file, folder.resolve("none")).contains("\"sales\" holds \"many\""));
        assertEquals(0, spark.sparkContext().getPersistentRDDs().size());
        assertTrue(submit(1, folder.resolve("absent.parquet"), folder.resolve("none"))
                .contains("absent.parquet"));
    }
}
