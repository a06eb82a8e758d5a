package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.spec;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** Roles that only the data can show. The columns' names say nothing, on purpose. */
class RoleAdviceTest {
    private static final LocalDate START = LocalDate.of(2023, 1, 2);
    private static final BuilderSettings DEFAULTS =
            SettingsSchema.of(BuilderSettings.class).defaults();

    private final SplittableRandom random = new SplittableRandom(7);

    private static Table rows(String header, int count, IntFunction<String> row) {
        return table(header, IntStream.range(0, count).mapToObj(row).toArray(String[]::new));
    }

    private static Map<String, Object> advice(Table table) {
        return RoleAdvice.of(table, DEFAULTS).settings();
    }

    private static void assertKeys(Table table, String... keys) {
        assertEquals(List.of(keys), advice(table).get("keys"));
    }

    @Test
    void whatNumbersTheSalesIsNoKeyAndTheNodeSaysSo() {
        Table lines = rows(
                "ref|date:DATE|fruit|qty:INT",
                300,
                i -> "R" + i / 2 + "|" + START.plusDays(i / 6) + "|f" + random.nextInt(3) + "|1");
        assertKeys(lines, "fruit");
        assertRefused(
                () -> new TestRun().run(new SeriesBuilderNode(), Map.of(), lines),
                "\"ref\" is new",
                "choose \"fruit\" under \"Key columns\"");
    }

    @Test
    void whatChangesAlongASeriesIsNoKeyButItsLabelsStay() {
        assertKeys(
                rows(
                        "land|zone|date:DATE|sky|y:INT",
                        120,
                        i -> "l" + i % 4 + "|z" + i % 2 + "|" + START.plusDays(i / 4) + "|s" + random.nextInt(3)
                                + "|1"),
                "land",
                "zone");
        assertKeys(rows("date:DATE|basis|y:INT", 40, i -> START.plusMonths(i) + (i < 37 ? "|final|1" : "|early|1")));
        assertKeys(rows("date:DATE|a|b|y:INT", 40, i -> START.plusMonths(i) + (i % 9 == 5 ? "|E|estimate|1" : "|||1")));
    }

    @Test
    void keysThatMakeSenseAreLeftAlone() {
        assertEquals(
                Map.of(),
                advice(rows("product|date:DATE|y:INT", 40, i -> "p" + i / 20 + "|" + START.plusDays(i) + "|1")));
        assertEquals(
                Map.of(),
                advice(rows(
                        "date:DATE|fruit|till:INT|qty:INT",
                        400,
                        i -> START.plusDays(random.nextInt(60)) + "|f" + random.nextInt(3) + "|" + random.nextInt(9)
                                + "|1")));
    }

    @Test
    void numbersThatSeparateRepeatedTimesAreKeys() {
        assertKeys(
                rows(
                        "a:INT|b:INT|date:DATE|c:INT",
                        120,
                        i -> i % 2 + "|" + (70 + i % 3) + "|" + START.plusWeeks(i / 6) + "|" + random.nextInt(1000)),
                "a",
                "b");
        assertKeys(rows("a:INT|2023-01:INT|2023-02:INT", 3, i -> 4711 + i + "|1|2"), "a");
    }

    @Test
    void fullyDescribedOrderLinesAreGroupedByWhatWasSold() {
        Table lines = rows("date:DATE|buyer|city|Category|Product Name|sales:INT", 900, i -> {
            int product = random.nextInt(400);
            return START.plusDays(random.nextInt(200)) + "|b" + random.nextInt(90) + "|c" + random.nextInt(30) + "|k"
                    + product % 3 + "|p" + product + "|5";
        });
        assertKeys(lines, "Category");
    }

    @Test
    void findsTheTimeWhereverItIs() {
        assertEquals(
                "b",
                advice(rows("a|b|y:INT", 40, i -> "x" + i % 2 + "|" + START.plusDays(i / 2) + "|1"))
                        .get("time"));
        assertEquals(
                "HE",
                advice(rows("date:DATE|HE:INT|mw:DOUBLE", 72, i -> START.plusDays(i / 24) + "|" + (1 + i % 24) + "|5"))
                        .get("timeOfDay"));
        assertEquals(
                Map.of("timeIn", TimeSource.Place.PARTS, "month", ""),
                advice(rows("Year:INT|Period:INT|y:INT", 24, i -> 2020 + i / 12 + "|" + (1 + i % 12) + "|1")));
        assertEquals(
                Map.of(), advice(rows("Year:INT|Period:INT|y:INT", 24, i -> 2020 + i / 12 + "|" + (1 + i) + "|1")));
    }

    @Test
    void twelveNumbersBesideAYearAreMonthsOnlyIfTheirNameAllows() {
        IntFunction<String> row = i -> 2020 + i / 12 + "|" + (1 + i % 12) + "|" + random.nextInt(99);
        assertEquals("mo", advice(rows("year:INT|mo:INT|y:INT", 48, row)).get("month"));
        assertKeys(rows("year:INT|till:INT|y:INT", 48, row), "till");
    }

    @Test
    void aRowNumberIsNotTheValue() {
        Table table = rows("n:INT|date:DATE|a:INT", 20, i -> i + "|" + START.plusDays(i) + "|" + random.nextInt(50));
        assertEquals(List.of("a"), advice(table).get("values"));
    }

    @Test
    void theValueIsWhatHappenedAndWhatIsCounted() {
        Map.of(
                        "Budget:INT|Spend:INT", "Spend",
                        "Forecast Qty:INT|Shipped Qty:INT", "Shipped Qty",
                        "Plan:DOUBLE|Ist:DOUBLE", "Ist",
                        "Target:INT|Revenue:INT", "Revenue",
                        "price:DOUBLE|target:INT", "target",
                        "Sales Price:DOUBLE|Units Sold:INT", "Units Sold",
                        "price:DOUBLE|tickets:INT", "tickets",
                        "Volume:INT|Close/Last:DOUBLE|Open:DOUBLE|High:DOUBLE", "Close/Last")
                .forEach((columns, value) -> assertEquals(
                        value,
                        SeriesLayout.of(spec("date:DATE|" + columns)).value().name()));
    }
}
