package org.almanac.nodes.models.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.NodeRunner;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.parts.Cluster;
import org.almanac.nodes.internal.parts.Piece;
import org.almanac.nodes.internal.parts.Router;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.testing.TypedRows;
import org.junit.jupiter.api.Test;

/** A table that is split into parts must give what the whole table gives, to the bit. */
class SplitForecastTest {
    private static final Map<String, ?> FAST = Map.of("effort", "FAST", "horizon", 3);
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

    /** Nothing passes between the rounds but bytes. */
    private static final class InMemory implements Cluster {
        private final List<List<byte[]>> parts = new ArrayList<>();

        InMemory(int count) {
            IntStream.range(0, count).forEach(part -> parts.add(new ArrayList<>()));
        }

        void add(SplitForecast forecast, int port, Table table) {
            new Router(
                            Tables.rows(table).iterator(),
                            port,
                            forecast.keyColumns(port).orElseThrow(),
                            parts.size())
                    .forEachRemaining(parcel -> parts.get(parcel.part()).add(parcel.piece()));
        }

        @Override
        public void run(String activity, byte[] round, boolean keeps, Consumer<byte[]> answers) {
            Collections.reverse(parts);
            for (List<byte[]> part : parts) {
                List<byte[]> made = new ArrayList<>();
                SplitForecast.runPart(round, part.iterator(), () -> {}, made::add);
                for (byte[] piece : made) {
                    if (Piece.decode(piece).isAnswer()) {
                        answers.accept(piece);
                    } else {
                        assertTrue(keeps, activity);
                        part.add(piece);
                    }
                }
            }
        }

        List<String> rows(int output) {
            return sorted(
                    parts.stream().flatMap(List::stream).flatMap(piece -> Piece.decode(piece).rowsOf(output).stream()));
        }
    }

    private record Given(Map<String, ?> settings, Table rows, Optional<Table> future, Optional<Table> events) {
        Given(Map<String, ?> settings, Table rows) {
            this(settings, rows, Optional.empty(), Optional.empty());
        }

        InMemory split(int parts, Consumer<String> warnings) {
            SplitForecast forecast = SplitForecast.plan(
                    settings,
                    new SplitForecast.Source(rows.spec(), rows.rowCount(), most -> Tables.rows(rows)),
                    future.map(Table::spec),
                    events,
                    note -> {});
            InMemory cluster = new InMemory(parts);
            cluster.add(forecast, SplitForecast.ROWS, rows);
            future.ifPresent(table -> cluster.add(forecast, SplitForecast.FUTURE, table));
            forecast.run(cluster, warnings);
            return cluster;
        }

        Result whole() {
            return NodeRunner.execute(
                    new AutoForecast(),
                    settings,
                    new Inputs(Stream.of(Optional.of(rows), future, events)
                            .map(table ->
                                    table.stream().map(PortData.class::cast).toList())
                            .toList()),
                    new TestRun(1));
        }

        Given shuffled() {
            List<Row> all = new ArrayList<>(Tables.rows(rows));
            Collections.shuffle(all, new Random(3));
            return new Given(settings, Tables.of(rows.spec(), all), future, events);
        }
    }

    private static List<String> sorted(Stream<Row> rows) {
        return rows.map(Row::toString).sorted().toList();
    }

    private static void assertSameRows(Result whole, InMemory split) {
        for (int output : List.of(SplitForecast.FORECASTS, SplitForecast.SUMMARY)) {
            assertIterableEquals(sorted(Tables.rows(whole.table(output)).stream()), split.rows(output));
        }
    }

    private static Map<String, ?> fastWith(Map<String, ?> more) {
        Map<String, Object> settings = new HashMap<>(FAST);
        settings.putAll(more);
        return settings;
    }

    /** Only one product shows that the comma is the decimal mark, one has no values, one is young and one has stopped. */
    private static Table monthlyText() {
        Random random = new Random(1);
        DateTimeFormatter month = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);
        List<String> rows = new ArrayList<>();
        for (int product = 0; product < 36; product++) {
            for (int t = product == 1 ? 36 : 0; t < (product == 2 ? 30 : 40); t++) {
                long sales = Math.round((20 + product)
                        * (1 + (product % 2 - 0.5) * Math.cos(t * Math.PI / 6) + 0.1 * random.nextGaussian()));
                rows.add(
                        (product % 2 == 0 ? "ski|" : "tent|") + product + "|" + month.format(Tables.START.plusMonths(t))
                                + "|" + (product == 0 ? "n/a" : sales + (product == 5 ? ",5" : ",125")));
            }
        }
        return TypedRows.table("family:TEXT|product:INT|month:TEXT|sales:TEXT", rows.toArray(String[]::new));
    }

    @Test
    void monthsInTextWithTreesAFailureAndANewProduct() {
        Table future = TypedRows.table(
                "family:TEXT|product:DOUBLE|month:TEXT|sales:DOUBLE", "tent|99|2018-05|", "ski|4|2018-05|7");
        Given given = new Given(
                fastWith(Map.of("keys", List.of("family", "product"))),
                monthlyText(),
                Optional.of(future),
                Optional.empty());
        Result whole = given.whole();
        assertTrue(Tables.column(whole.table(1), "model").contains("boosted"));
        assertTrue(Tables.column(whole.table(0), "product").contains(99));
        assertTrue(Tables.column(whole.table(3), "status").contains("failed"));
        assertSameRows(whole, given.shuffled().split(7, warning -> {}));
    }

    /** Order lines of shops that close on Sundays. Only one shop ever had a flyer. */
    private static Table orderLines() {
        Random random = new Random(2);
        List<String> rows = new ArrayList<>();
        for (int shop = 0; shop < 4; shop++) {
            for (int t = 0; t < 88; t++) {
                LocalDate day = MONDAY.plusDays(t);
                String promotion = shop == 3 && t % 9 == 0 ? "flyer" : t % 5 == shop ? "tv" : "web";
                int lines = day.getDayOfWeek() == DayOfWeek.SUNDAY ? 0 : t >= 84 ? 1 : 1 + random.nextInt(3);
                for (int line = 0; line < lines; line++) {
                    rows.add("s" + shop + "|" + (shop < 2 ? "DE" : "FR") + "|" + day + "|" + promotion + "|"
                            + (shop == 0 && t % 11 == 0 ? "1" : "") + "|"
                            + (t >= 84 ? "" : 0.1 * (1 + random.nextInt(90))));
                }
            }
        }
        return TypedRows.table(
                "shop:TEXT|land:TEXT|day:DATE|promotion:TEXT|display:INT|sales:DOUBLE", rows.toArray(String[]::new));
    }

    @Test
    void dailyOrderLinesWithRegressorsCountriesAndEvents() {
        Table events = TypedRows.table(
                "name:TEXT|date:DATE|shop:TEXT",
                "fair|2024-03-20|s1",
                "fair|2024-05-28|s1",
                "strike|2024-04-10|",
                "fair|2024-04-11|s9");
        Given given = new Given(
                fastWith(Map.of(
                        "keys",
                        "shop",
                        "values",
                        "sales",
                        "regressors",
                        List.of("promotion", "display"),
                        "countryColumn",
                        "land")),
                orderLines(),
                Optional.empty(),
                Optional.of(events));
        Result whole = given.whole();
        assertEquals(12, whole.table(0).rowCount());
        List<String> warnings = new ArrayList<>();
        assertSameRows(whole, given.split(9, warnings::add));
        assertEquals(2, warnings.size(), warnings.toString());
        TypedRows.assertMentions(String.join(" ", warnings), "row 4 (s9)", "4 of 4 series were summed");
    }

    @Test
    void seriesThatAllFailAreStillStatusRows() {
        Given given = new Given(
                Map.of("minValues", 5, "totals", false),
                TypedRows.table(
                        "product:TEXT|day:DATE|sales:DOUBLE", "a|2024-01-01|1", "a|2024-01-02|2", "b|2024-01-01|3"));
        Result whole = given.whole();
        assertEquals(List.of("failed", "failed"), Tables.column(whole.table(3), "status"));
        assertSameRows(whole, given.split(3, warning -> {}));
    }

    @Test
    void whatASplitTableCannotHaveIsRefusedByName() {
        Table plain = TypedRows.table("product:TEXT|day:DATE|sales:TEXT", "a|2024-01-01|1", "a|2024-01-02|many");
        assertRefused(Map.of("totals", true), plain, "\"totals\"");
        assertRefused(Map.of("skipUnreadable", true), plain, "\"skipUnreadable\"");
        assertRefused(Map.of(), plain, "\"sales\" holds \"many\", which is no number");
        assertRefused(Map.of(), TypedRows.table("year:INT|month:INT|sales:INT", "2024|1|5"), "\"timeIn\"");
        assertRefused(
                Map.of(),
                TypedRows.table(
                        "product:TEXT|day:DATE|sales:INT",
                        "a|2024-01-01|1",
                        "|2024-01-02|2",
                        "b|2024-01-01|1",
                        "|2024-01-02|2"),
                "\"repeatKeys\"");
    }

    private static void assertRefused(Map<String, ?> settings, Table rows, String words) {
        RuntimeException refusal =
                assertThrows(RuntimeException.class, () -> new Given(settings, rows).split(2, warning -> {}));
        TypedRows.assertMentions(refusal.getMessage(), words);
    }
}
