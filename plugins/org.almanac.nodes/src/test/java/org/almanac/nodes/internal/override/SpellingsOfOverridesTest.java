package org.almanac.nodes.internal.override;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What planners type is read as they mean it, or refused with the cause. */
class SpellingsOfOverridesTest {
    private static final Table YEAR = Plans.year();

    private final TestRun run = new TestRun(1);

    private Table report(Table forecasts, String header, String... rows) {
        return run.run(new ForecastOverride(), Map.of(), forecasts, table(header, rows))
                .table(1);
    }

    private void assertRead(Table report, String column, String status, String expected) {
        assertEquals(status, text(report, "status"), text(report, "message"));
        assertEquals(status.equals("applied"), run.warnings().isEmpty(), run.warnings()::toString);
        if (status.equals("not applied")) {
            assertMentions(text(report, "message"), expected);
        } else {
            assertEquals(expected, text(report, column));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      2026-03                  | applied     | 2026-03
      Mar-26                   | applied     | 2026-03
      März 2026                | applied     | 2026-03
      March                    | applied     | 2026-03
      3/2026                   | applied     | 2026-03
      202603                   | applied     | 2026-03
      46082                    | applied     | 2026-03
      01/03/2026               | applied     | 2026-03
      03/01/2026               | applied     | 2026-03
      2026-03-31               | applied     | 2026-03
      2026-03-01T00:00         | applied     | 2026-03
      2026-03-17               | check       | 2026-03
      Q1                       | applied     | 2026-01 to 2026-03
      1Q26                     | applied     | 2026-01 to 2026-03
      H1 2026                  | applied     | 2026-01 to 2026-06
      2026                     | applied     | 2026-01 to 2026-10
      Dec - Feb                | applied     | 2025-12 to 2026-02
      Jan-Mar 2026             | applied     | 2026-01 to 2026-03
      2026-01..2026-02         | applied     | 2026-01 to 2026-02
      2026-01-2026-02          | applied     | 2026-01 to 2026-02
      from Q2 to Q3            | applied     | 2026-04 to 2026-09
      2026-01-01 to 2026-02-28 | applied     | 2026-01 to 2026-02
      from March               | applied     | 2026-03 to 2026-10
      2026-09 onwards          | applied     | 2026-09 to 2026-10
      until Jan 2026           | applied     | 2025-11 to 2026-01
      All                      | applied     | 2025-11 to 2026-10
      Mar-25                   | not applied | is over
      2027-01                  | not applied | run from 2025-11 to 2026-10
      Q4                       | not applied | with its year
      2026-W10                 | not applied | only a part
      2026-05 to 2026-02       | not applied | ends before it starts
      3                        | not applied | cannot be read
      Easter                   | not applied | Write it like 2025-11
      """)
    void periodsOfAMonthlyForecast(String period, String status, String expected) {
        assertRead(report(YEAR, "period|override", period + "|+10%"), "period", status, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      7 | March 2026 | applied     | 2026-03-02 to 2026-03-23
      7 | W10        | applied     | 2026-03-02
      7 | 2026-03-04 | check       | 2026-03-02
      1 | 2026-W07   | applied     | 2026-02-09 to 2026-02-15
      1 | 14 Feb     | applied     | 2026-02-14
      1 | 05.02.2026 | applied     | 2026-02-05
      1 | 02/03/2026 | not applied | could be 2026-03-02 or 2026-02-03
      1 | 02/10/2026 | check       | 2026-02-10
      1 | Feb 26     | not applied | could be
      """)
    void periodsOfWeeklyAndDailyForecasts(int days, String period, String status, String expected) {
        Table forecasts = Plans.over("date:DATE", IntStream.range(0, 40).mapToObj(i -> LocalDate.of(2026, 2, 2)
                .plusDays((long) days * i)));
        assertRead(report(forecasts, "period|override", period + "|+10%"), "period", status, expected);
    }

    @Test
    void periodsOfOtherCalendars() {
        assertEquals(
                "8 to 9", text(report(Plans.over("t:INT", Stream.of(7, 8, 9, 10)), "t|override", "8-9|+1"), "period"));
        Table fiscal = Plans.over("time", Stream.of("FY2025 P11", "FY2025 P12", "FY2026 P01", "FY2026 P02"));
        assertEquals("1 2", text(report(fiscal, "period|percent", "P12|10%", "FY26|5%"), "period_count"));
        Table hours = Plans.over(
                "time:DATE_TIME",
                IntStream.range(0, 48).mapToObj(LocalDate.of(2026, 2, 2).atStartOfDay()::plusHours));
        assertEquals(
                "24 1 3",
                text(
                        report(
                                hours,
                                "time|percent",
                                "2026-02-03|1%",
                                "2026-02-02 00:00|2%",
                                "2026-02-02 08:00 to 2026-02-02 10:00|3%"),
                        "period_count"));
        Table quarterEnds = Plans.over("date:DATE", Stream.of("2026-03-31", "2026-06-30", "2026-09-30"));
        assertEquals("2026-06-30", text(report(quarterEnds, "period|percent", "Q2|1%"), "period"));
    }

    /** On South Coffee in one month, whose forecast is 400. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      override        | +10%          | applied     | up 10%
      override        | − 7,5 %       | applied     | down 7.5%
      override        | (5%)          | applied     | down 5%
      override        | 10%           | applied     | up 10%
      override        | 90%           | check       | up 90%
      override        | x1.1          | applied     | up 10%
      override        | down 10 pct   | applied     | down 10%
      override        | +50           | applied     | add 50
      override        | -50           | applied     | subtract 50
      override        | 450           | applied     | set to 450
      override        | 0             | applied     | set to 0
      override        | 1,200         | applied     | set to 1200
      override        | 1.200,5       | applied     | set to 1200.5
      override        | 1.2k units    | applied     | set to 1200
      override        | =50           | applied     | set to 50
      override        | 5.005E+02     | applied     | set to 500.5
                    override        | 200           | check       | set to 200
      override:INT    | 50            | not applied | new value, or an amount
      override:DOUBLE | 0.1           | not applied | percentage from a spreadsheet
      override:DOUBLE | -0.25         | not applied | percentage from a spreadsheet
      override        | a lot         | not applied | cannot be read
      override        | 10-20%        | not applied | cannot be read
      override        | 100 per week  | not applied | the forecast is monthly
      value:INT       | 50            | applied     | set to 50
      value:INT       | -50           | not applied | would be negative
      value:DOUBLE    | 1.1           | not applied | percentage from a spreadsheet
      value           | +50           | applied     | add 50
      override:INT    | -1            | check       | subtract 1
                    value:INT       | 45000         | check       | set to 45000
      amount:INT      | 50            | applied     | add 50
      amount:INT      | 420           | check       | add 420
      New forecast    | 50            | applied     | set to 50
      forecast:DOUBLE | 50            | applied     | set to 50
      kg:INT          | 450           | applied     | set to 450
      Change %:INT    | 10            | applied     | up 10%
      percent:DOUBLE  | 0.1           | check       | up 10%
      percent:DOUBLE  | -0.07         | check       | down 7%
      percent:DOUBLE  | 1.5           | check       | up 1.5%
      percent:INT     | -1            | not applied | could be -1% or -100%
      percent         | 0.5%          | applied     | up 0.5%
      factor:DOUBLE   | 0.9           | applied     | down 10%
      """)
    void numbers(String column, String cell, String status, String expected) {
        assertRead(
                report(YEAR, "region|product|period|" + column, "South|Coffee|2026-01|" + cell),
                "override",
                status,
                expected);
    }

    @Test
    void plainPercentagesAreJudgedTogetherOrByTheSetting() {
        Table mixed = table("period|percent:DOUBLE", "Jan|10", "Feb|0.5");
        assertEquals(
                "applied not applied",
                text(run.run(new ForecastOverride(), Map.of(), YEAR, mixed).table(1), "status"));
        assertEquals(
                "up 10% up 0.5%",
                text(
                        run.run(new ForecastOverride(), Map.of("percentages", "POINTS"), YEAR, mixed)
                                .table(1),
                        "override"));
        assertEquals("up 10% down 100%", text(report(YEAR, "period|percent:DOUBLE", "Jan|0.1", "Feb|-1"), "override"));
    }

    @Test
    void aValueIsForAllItsPeriodsTogetherUnlessItSaysEach() {
        Table report = report(
                YEAR,
                "region|product|period|value",
                "North|Tea|Q1|110",
                "North|Coffee|Q1|210 each",
                "South|Tea|Q4 2025|900");
        assertEquals("check applied not applied", text(report, "status"));
        assertEquals("110.0 630.0 ?", text(report, "after"));
        assertMentions(text(report, "message"), "sum of 3 periods", "only 2025-11 to 2025-12 has a forecast");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
      |              ; applied     ; 4
      Total|TOTAL    ; applied     ; 4
      north |*       ; applied     ; 2
      South|Tea, Coffee ; applied  ; 2
      North|Cofee    ; not applied ; Did you mean "Coffee"?
      Tea|           ; not applied ; That is a product
      Mars|Tea       ; not applied ; No region is named "Mars".
      """)
    void keys(String cells, String status, String expected) {
        assertRead(report(YEAR, "Region|Products|percent", cells + "|5%"), "series_count", status, expected);
    }

    @Test
    void aCodeMatchesWithoutTheZerosThatASpreadsheetDrops() {
        Table forecasts = table("sku|month|forecast:DOUBLE", "007|2026-01|10", "070|2026-01|20");
        assertEquals("10.0", text(report(forecasts, "sku:DOUBLE|percent", "7|10%"), "before"));
    }

    @Test
    void aKeyUnderAnotherNameIsFoundByItsCellsAndNeverPassedOver() {
        assertEquals("2", text(report(YEAR, "Item|month|percent|Entered by", "Tea|Jan|5%|AB"), "series_count"));
        assertRefused(() -> report(YEAR, "Item|month|percent", "T-100|Jan|5%"), "\"Item\"", "region, product");
        assertRefused(
                () -> report(YEAR, "region|product|Zeitraum|percent", "North|Tea|Jan|5%"), "\"Zeitraum\"", "period");
    }

    @Test
    void aSumUnderTheAmountsIsNoOverride() {
        Table report = report(YEAR, "region|month|amount:INT", "North|Jan|50", "South|Feb|-20", "Total||30");
        assertEquals("applied applied not applied", text(report, "status"));
    }

    @Test
    void otherLayouts() {
        assertEquals(
                "2026-01 to 2026-02 2026-09 to 2026-10",
                text(report(YEAR, "from|to|percent", "Jan|Feb|5%", "Sep||5%"), "period"));
        assertEquals("2026-03", text(report(YEAR, "year:INT|month:INT|percent", "2026|3|5%"), "period"));
        assertEquals("add 50 up 10%", text(report(YEAR, "month|type|value:INT", "Jan|add|50", "Feb|%|10"), "override"));
        assertEquals(
                "2026-01 2026-03", text(report(YEAR, "region|2026-01|2026-02|2026-03", "North|+5%||350"), "period"));
        assertEquals(
                "applied not applied",
                text(report(YEAR, "month|value:INT|amount:INT|percent:INT", "Jan||0|10", "Feb|900|5|"), "status"));
        // A copy of the forecasts, with one more column that is mostly empty.
        assertEquals(
                "set to 120",
                text(
                        report(
                                YEAR,
                                Plans.HEADER + "|override",
                                "North|Tea|2025-11|auto|1|100|80|140|",
                                "North|Tea|2025-12|auto|2|100|80|140|120"),
                        "override"));
    }
}
