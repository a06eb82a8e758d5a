package org.almanac.nodes.internal.review;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Actuals as users have them. */
class ActualsTest {
    private static final String FORECASTS = "product|date:DATE|model|step:INT|forecast:DOUBLE";
    /** Of the order lines below. November 2025 ends on a Sunday. */
    private static final Table AUTUMN = table(
            FORECASTS, "a|2025-10-01|m|1|100", "a|2025-11-01|m|2|100", "b|2025-10-01|m|1|10", "b|2025-11-01|m|2|10");

    private final TestRun run = new TestRun(1);

    /** Five units of a on each weekday, in one or two lines. */
    private static Table orders(String value, String from, String to) {
        return table(
                "invoice|date:DATE|customer|product|" + value + ":DOUBLE",
                LocalDate.parse(from)
                        .datesUntil(LocalDate.parse(to).plusDays(1))
                        .filter(day -> day.getDayOfWeek().getValue() < 6)
                        .flatMap(day -> (day.getDayOfMonth() % 3 == 0
                                        ? Stream.of("x|a|1.5", "y|a|3.5")
                                        : Stream.of("x|a|5"))
                                .map(line -> "i" + day + "|" + day + "|" + line))
                        .toArray(String[]::new));
    }

    private Table points(Table forecasts, Table actuals, Object... settings) {
        Map<String, Object> given = settings.length == 0 ? Map.of() : Map.of((String) settings[0], settings[1]);
        return run.run(new ForecastReview(), given, forecasts, actuals).table(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      2025-01-01 | 2025-11-28 | 115.0 100.0 0.0 0.0 | counts as nothing sold
      2025-01-01 | 2025-11-27 | 115.0 0.0           | 2025-11 is incomplete, as its rows end on 2025-11-27
      2025-01-01 | 2025-11-03 | 115.0 0.0           | 2025-11 is incomplete
      2025-10-02 | 2025-10-31 | 110.0 0.0           | counts as nothing sold
      2025-10-15 | 2025-11-28 | 100.0 0.0           | 2025-10 is incomplete, as its rows start on 2025-10-15
      2025-01-01 | 2025-10-10 | ''                  | 2025-10 is incomplete
      2025-01-01 | 2025-09-30 | ''                  | Nothing could be scored
      """)
    void orderLinesAreSummedOverWholePeriodsOnly(String from, String to, String actuals, String warning) {
        assertEquals(actuals, text(points(AUTUMN, orders("quantity", from, to)), "actual"));
        assertMentions(run.warnings().toString(), warning);
    }

    @Test
    void theSettingsOverruleWhatIsJudged() {
        assertEquals(
                "115.0 95.0 0.0 0.0",
                text(
                        points(AUTUMN, orders("quantity", "2025-09-01", "2025-11-27"), "lastPeriod", "COMPLETE"),
                        "actual"));
        Table whole = orders("quantity", "2025-09-01", "2025-11-28");
        assertEquals("115.0 0.0", text(points(AUTUMN, whole, "lastPeriod", "INCOMPLETE"), "actual"));
        assertEquals("115.0 100.0", text(points(AUTUMN, whole, "noRow", "UNKNOWN"), "actual"));
    }

    @Test
    void aMistypedYearCompletesNoPeriod() {
        List<Row> rows = new ArrayList<>(Tables.rows(orders("quantity", "2025-01-01", "2025-10-15")));
        rows.add(Row.of("typo", LocalDate.of(2052, 10, 14), "x", "a", 1.0));
        assertEquals(
                0,
                points(
                                AUTUMN,
                                Tables.of(
                                        orders("quantity", "2025-01-01", "2025-01-01")
                                                .spec(),
                                        rows))
                        .rowCount());
    }

    @Test
    void aValueWhoseNameSaysNothingIsCombinedAsTheForecastWas() {
        assertEquals("115.0 0.0", text(points(AUTUMN, orders("kg", "2025-09-01", "2025-10-31")), "actual"));
        assertMentions(run.warnings().toString(), "were summed");
    }

    @Test
    void aLastRowThatIsFarTooLowEverywhereIsNotScoredButOneFallIs() {
        Table forecasts = table(
                FORECASTS,
                IntStream.range(0, 12)
                        .mapToObj(i -> "p" + i / 2 + "|2025-1" + i % 2 + "-01|m|" + (i % 2 + 1) + "|100")
                        .toArray(String[]::new));
        IntFunction<Table> falling = count -> table(
                "product|month|sales:INT",
                IntStream.range(0, 12)
                        .mapToObj(i -> "p" + i / 2 + "|2025-1" + i % 2 + "|" + (i % 2 == 1 && i / 2 < count ? 30 : 100))
                        .toArray(String[]::new));
        assertEquals(12, points(forecasts, falling.apply(3)).rowCount());
        assertEquals(List.of(), run.warnings());
        assertEquals(6, points(forecasts, falling.apply(6)).rowCount());
        assertMentions(run.warnings().toString(), "2025-11 looks incomplete", "30% of the forecast");
    }

    @Test
    void timesAndKeysMatchHoweverAFileSpellsThem() {
        Table forecasts =
                table("Werk:INT|month|model|step:INT|forecast:DOUBLE", "7|Oct-25|m|1|100", "7|Nov-25|m|2|100");
        assertEquals(
                "90.0 95.0",
                text(
                        points(forecasts, table("werk|Datum|Menge", "007|31.10.2025|90", "007|30.11.2025|95,0")),
                        "actual"));
        assertEquals(
                "90.0 95.0", text(points(forecasts, table("Werk:INT|2025-10:INT|2025-11:INT", "7|90|95")), "actual"));
        assertEquals(
                "90.0 95.0",
                text(
                        points(
                                forecasts,
                                table("Werk:INT|year:INT|month:INT|sales:INT", "7|2025|10|90", "7|2025|11|95")),
                        "actual"));
    }

    @Test
    void otherCalendars() {
        Table days = table(
                "product|date:DATE|sales:INT",
                LocalDate.of(2025, 9, 1)
                        .datesUntil(LocalDate.of(2025, 12, 10))
                        .map(day -> "a|" + day + "|1")
                        .toArray(String[]::new));
        assertEquals(
                "7.0 7.0",
                text(
                        points(
                                table(FORECASTS, "a|2025-11-23|m|1|7", "a|2025-11-30|m|2|7", "a|2025-12-07|m|3|7"),
                                days),
                        "actual"));
        assertEquals(
                "30.0 31.0",
                text(points(table(FORECASTS, "a|2025-09-30|m|1|30", "a|2025-10-31|m|2|30"), days), "actual"));
        // Too few periods of 4-4-5 weeks to show that calendar.
        assertEquals(
                "28.0 28.0 35.0",
                text(
                        points(
                                table(
                                        FORECASTS,
                                        "a|2025-09-01|m|1|30",
                                        "a|2025-09-29|m|2|30",
                                        "a|2025-10-27|m|3|30",
                                        "a|2025-12-01|m|4|30"),
                                days),
                        "actual"));
        assertEquals(
                "6.0",
                text(
                        points(table("t:INT|forecast:DOUBLE", "3|5", "4|5"), table("t:INT|y:INT", "2|4", "3|6")),
                        "actual"));
        assertEquals(
                "6.0",
                text(
                        points(
                                table("time|forecast:DOUBLE", "FY2025 P12|5", "FY2026 P01|5"),
                                table("period|sales:INT", "FY25 P11|4", "FY25 P12|6")),
                        "actual"));
        Table months = table("month|sales:INT", "2025-07|1", "2025-08|2", "2025-09|3", "2025-10|4", "2025-11|5");
        assertEquals("6.0", text(points(table("quarter|forecast:DOUBLE", "2025-Q3|5", "2025-Q4|9"), months), "actual"));
    }

    @Test
    void whatSeriesBuilderEstimatedIsNotScored() {
        Table built = run.run(
                        new SeriesBuilderNode(),
                        Map.of("fill", "LINEAR"),
                        table("product|date:DATE|sales:INT", "a|2025-08-01|90", "a|2025-09-01|90", "a|2025-11-01|110"))
                .table(0);
        assertEquals("110.0", text(points(AUTUMN, built), "actual"));
    }

    @Test
    void tablesThatDoNotBelongTogetherAreRefused() {
        assertRefused(
                () -> points(AUTUMN, table("item|month|sales:INT", "a|2025-10|1")), "lack the key column product");
        assertRefused(
                () -> points(AUTUMN, table("product|month|sales:INT", "z|2025-10|1")),
                "such as \"a\"",
                "such as \"z\"");
        assertRefused(() -> points(AUTUMN, table("product|quarter|sales:INT", "a|2025-Q4|1")), "quarterly", "monthly");
        assertRefused(() -> points(AUTUMN, table("product|t:INT|sales:INT", "a|5|1")), "cannot be matched");
        points(AUTUMN, table("product|month|revenue:INT", "a|2025-10|9000"));
        assertMentions(run.warnings().toString(), "Check that \"revenue\" is what was forecast");
    }
}
