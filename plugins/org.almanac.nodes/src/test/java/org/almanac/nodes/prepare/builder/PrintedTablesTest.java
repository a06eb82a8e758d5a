package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** Tables that were laid out for people: fiscal years, pivot tables and footnotes. */
class PrintedTablesTest {
    private final TestRun run = new TestRun();

    private String built(Table table, Map<String, ?> settings, String column) {
        return text(run.run(new SeriesBuilderNode(), settings, table).table(0), column);
    }

    @Test
    void aFiscalYearShowsInTheOrderOfColumnsOrRows() {
        Table backwards = table("Feb:INT|Jan:INT|Dec:INT|Nov:INT|FY", "4|3|2|1|FY21");
        assertEquals("2021-11 2021-12 2022-01 2022-02", built(backwards, Map.of(), "time"));
        assertEquals("2020-11 2020-12 2021-01 2021-02", built(backwards, Map.of("yearName", "END"), "time"));
        Table quarters = table("year|Q3:INT|Q4:INT|Q1:INT|Q2:INT", "2020/21|1|2|3|4");
        assertEquals("2020-Q3 2020-Q4 2021-Q1 2021-Q2", built(quarters, Map.of("yearName", "END"), "time"));
        Table rows = table("year:INT|month:INT|y:INT", "2020|11|1", "2020|12|2", "2020|1|3");
        assertEquals("2020-11 2020-12 2021-01", built(rows, Map.of(), "time"));
    }

    @Test
    void aFiscalYearInAnyOtherOrderNeedsItsStart() {
        Table sorted = table("Year|Dec:INT|Feb:INT|Jan:INT|Nov:INT", "2020-21|2|4|3|1");
        assertRefused(() -> built(sorted, Map.of(), "time"), "The year starts in");
        assertEquals("1.0 2.0 3.0 4.0", built(sorted, Map.of("yearStart", "JULY"), "value"));
        Table periods = table("Fiscal Year:INT|Posting Period:INT|y:INT", "2020|9|1", "2020|10|2");
        assertEquals("2020-12 2021-01", built(periods, Map.of("yearStart", "APRIL"), "time"));
    }

    @Test
    void yearsThatSpanTwoAreNamedAfterTheFirst() {
        assertEquals("2010 2011", built(table("year|y:INT", "2010-11|1", "2011-12|2"), Map.of(), "year"));
        assertEquals("1999 2000", built(table("area|1999/00:INT|2000/01:INT", "a|1|2"), Map.of(), "time"));
    }

    @Test
    void seriesThatStartInDifferentMonthsAreNoFiscalYear() {
        Table rows = table("id|year:INT|month:INT|y:INT", "a|2020|11|1", "a|2020|12|1", "b|2020|1|1", "b|2020|2|1");
        assertEquals("2020-11 2020-12 2020-01 2020-02", built(rows, Map.of(), "time"));
    }

    @Test
    void aPeriodIsWhatItsLetterOrItsRangeSays() {
        Map<String, String> parts = Map.of("timeIn", "PARTS");
        assertEquals(
                "2020-Q4 2021-Q1", built(table("Year:INT|Period:INT|y:INT", "2020|4|1", "2021|1|1"), parts, "time"));
        Table labour = table("Year:INT|Period|y:INT", "2020|M12|1", "2020|M13|9", "2021|M01|2", "2021|M13|9");
        assertEquals("1.0 2.0", built(labour, parts, "y"));
    }

    @Test
    void blankLabelsRepeatOnlyInAPivotTable() {
        Table pivot = table("region|product|2024-01:INT|2024-02:INT", "N|a|1|1", "|b|1|1", "S|a|1|1", "|b|1|1");
        assertEquals("N N N N S S S S", built(pivot, Map.of(), "region"));
        assertEquals(
                "2023-12 2024-01 2024-02",
                built(table("Year:INT|Month|y:INT", "2023|Dec|1", "2024|Jan|1", "|Feb|1"), Map.of(), "time"));
        Table unknown = table("region|t:INT|y:INT", "N|1|1", "N|2|1", "|1|1", "|2|1");
        assertEquals("N N ? ?", built(unknown, Map.of(), "region"));
    }

    @Test
    void marksAreDroppedAndSignsAreGaps() {
        Table table = table("t:INT|value", "1|5.8 p", "2|[x]", "3|<1", "4|7*", "5|: c", "6|6.5 (r)");
        assertEquals("5.8 ? 0.5 7.0 ? 6.5", built(table, Map.of(), "value"));
        assertMentions(run.warnings().toString(), "\"5.8 p\" in row 1", "half that limit", "\"[x]\" in row 2");
        assertRefused(() -> built(table("t:INT|value", "1|5", "2|5 bn"), Map.of(), "value"), "\"5 bn\" in row 2");
    }

    @Test
    void furtherCodesAndUnreadableValuesBecomeGapsOnRequest() {
        assertEquals(
                "1.0 ? 3.0",
                built(table("t:INT|y:DOUBLE", "1|1", "2|-99.9", "3|3"), Map.of("missingCodes", "x, -99.9"), "y"));
        Table typo = table("t:INT|y", "1|1", "2|1O0", "3|3");
        assertRefused(() -> built(typo, Map.of(), "y"), "\"1O0\" in row 2", "Skip unreadable rows");
        assertEquals("1.0 ? 3.0", built(typo, Map.of("skipUnreadable", true), "y"));
    }

    @Test
    void yearlyTotalsAmongQuartersAreLeftOut() {
        Table table = table("date|y:INT", "2022|9", "2023|9", "2023 Q3|1", "2023 Q4|2", "2024 Q1|3");
        assertEquals("1.0 2.0 3.0", built(table, Map.of(), "y"));
        assertMentions(run.warnings().toString(), "\"2022\" in row 1");
    }

    @Test
    void readsEastAsianDigitsAndDates() {
        Table table = table("date|y", "２０２４年１月|１２．５", "2024년 2월|－３");
        assertEquals("2024-01 2024-02", built(table, Map.of(), "date"));
        assertEquals("12.5 -3.0", built(table, Map.of(), "y"));
    }
}
