package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** What "Automatic" makes of repeated and absent rows. */
class AutomaticTest {
    private static final LocalDate START = LocalDate.of(2023, 1, 2);

    private final TestRun run = new TestRun();

    private Result build(Table table, Map<String, ?> settings) {
        return run.run(new SeriesBuilderNode(), settings, table);
    }

    private double[] values(Table table, String column) {
        return Tables.numbers(build(table, Map.of()).table(0), column);
    }

    private static Table rows(String header, int count, IntFunction<String> row) {
        return table(header, IntStream.range(0, count).mapToObj(row).toArray(String[]::new));
    }

    private static Table orders(String value, int count, int days) {
        SplittableRandom random = new SplittableRandom(count);
        return rows("date:DATE|" + value + ":INT", count, i -> START.plusDays(random.nextInt(days)) + "|7");
    }

    @Test
    void quantitiesKeepTheirTotalAndPricesTheirLevel() {
        for (String name : List.of("Menge", "Net Revenue", "units_sold", "TotalPrice", "widgets")) {
            double[] values = values(orders(name, 150, 100), name);
            assertEquals(7 * 150, Arrays.stream(values).sum(), name);
        }
        for (String name : List.of("Unit Price", "Sales per visit", "temperature", "Conversion %", "unit_cost")) {
            double[] values = values(orders(name, 150, 100), name);
            assertTrue(Arrays.stream(values).allMatch(value -> value == 7 || Double.isNaN(value)), name);
        }
    }

    @Test
    void theFrequencyFollowsHowOftenSomethingIsSold() {
        Map.of(400, "daily", 60, "weekly", 9, "monthly").forEach((count, frequency) -> {
            SplittableRandom random = new SplittableRandom(count);
            Table orders = rows(
                    "ordered:DATE_TIME|qty:INT",
                    count,
                    i -> START.atStartOfDay().plusSeconds(random.nextLong(1400 * 86_400L)) + "|1");
            Result built = build(orders, Map.of());
            assertEquals(frequency, text(built.table(1), "frequency"));
            assertEquals(
                    (double) count,
                    Arrays.stream(Tables.numbers(built.table(0), "qty")).sum());
        });
        assertMentions(run.warnings().toString(), "irregular times");
    }

    @Test
    void aProductThatStoppedSellingGetsZerosToTheEnd() {
        SplittableRandom random = new SplittableRandom(2);
        Table orders = rows(
                "date:DATE|item|qty:INT",
                300,
                i -> i % 2 == 0 ? START.plusDays(i / 5) + "|new|1" : START.plusDays(random.nextInt(30)) + "|old|1");
        assertEquals("2023-03-02 2023-03-02", text(build(orders, Map.of()).table(1), "end"));
    }

    @Test
    void emptyCellsAndLostRowsStayGaps() {
        Table sparse = rows(
                "date:DATE|sales:INT",
                20,
                i -> START.plusDays(3L * i + (i % 3 == 1 ? 1 : 0)) + "|" + (i == 1 ? "" : "4"));
        assertTrue(text(build(sparse, Map.of()).table(0), "sales").startsWith("4.0 0.0 0.0 0.0 ? 0.0 4.0"));
        Table lost = rows("month:DATE|sales:INT", 30, i -> START.plusMonths(i + i / 12) + "|" + (1000 + i));
        assertEquals(
                2, Arrays.stream(values(lost, "sales")).filter(Double::isNaN).count());
        Table withZeros = rows("date:DATE|sales:INT", 30, i -> START.plusDays(i + i / 3) + "|" + i % 4);
        assertEquals(
                9,
                Arrays.stream(values(withZeros, "sales")).filter(Double::isNaN).count());
    }

    @Test
    void aRepeatedHourOrACopiedRowIsNoSecondSale() {
        LocalDateTime start = START.atStartOfDay();
        Table meter = rows("time:DATE_TIME|demand:INT", 99, i -> start.plusHours(i > 50 ? i - 1 : i) + "|" + (500 + i));
        assertEquals(550.5, values(meter, "demand")[50]);
        Table pasted = rows("month:DATE|sales:INT", 30, i -> START.plusMonths(i % 24) + "|" + (100 + i % 24));
        assertEquals(100, values(pasted, "sales")[0]);
    }

    @Test
    void valuesOfAnUnknownKindAreAveragedWithAWarning() {
        Table days = rows("date:DATE|y:DOUBLE", 58, i -> START.plusDays(i) + "|1.5");
        assertEquals("1.5 1.5", text(build(days, Map.of("frequency", "MONTH")).table(0), "y"));
        assertMentions(run.warnings().toString(), "were averaged", "Combine values by");
    }
}
