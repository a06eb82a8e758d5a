package org.almanac.nodes.text;

import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TypedRows;
import org.junit.jupiter.api.Test;

class TimeColumnTest {
    private static String read(String header, String format, String cells) {
        Table table = TypedRows.table(header, cells.split("\\|"));
        TimeColumn column = TimeColumn.read(table, 0, format);
        return Tables.rows(table).stream()
                .map(column::moment)
                .map(moment -> moment == null ? "?" : column.spelling().text(moment))
                .collect(Collectors.joining(" "));
    }

    private static String read(String cells) {
        return read("date", "", cells);
    }

    private static void assertAll(String iso, String... spellings) {
        for (String spelling : spellings) {
            assertEquals(iso, read(spelling), spelling);
        }
    }

    @Test
    void readsDays() {
        assertAll(
                "2024-12-31",
                "2024-12-31",
                "31/12/2024",
                "12/31/2024",
                "31.12.2024",
                "2024/12/31",
                "20241231",
                "31-Dec-24",
                "31DEC2024",
                "Dec 31, 2024",
                "Tuesday, December 31st 2024",
                "31 de diciembre de 2024",
                "mar 31 dic 2024",
                "31. Dezember 2024",
                "31 déc. 2024",
                "12/31/24",
                "31.12.24",
                " 2024-12-31\u00a0");
    }

    @Test
    void readsLongerPeriods() {
        assertAll("2024-01", "2024-01", "2024/1", "01/2024", "Jan 2024", "ene-2024", "Jan-24", "2024M01", "202401");
        assertAll("2024-Q1", "2024Q1", "2024-Q1", "Q1 2024", "1Q24", "1T2024", "Q1-24", "24Q1");
        assertAll("2024-W05", "2024-W05", "2024W5", "KW 5/2024");
        assertAll("2024-01-31", "2024-W05-3");
        assertAll("1949-01 1960-12", "Jan-49|Dec-60");
        assertAll("2023 2024", "2023|2024");
    }

    @Test
    void readsTimesOfDay() {
        assertAll("2024-12-31T13:05:00", "2024-12-31 13:05", "2024-12-31T13:05:00.000", "12/31/2024 1:05 PM");
        assertAll(
                "2024-12-31T00:00:00 2024-12-31T01:00:00",
                "31/12/2024|31/12/2024 01:00",
                "2024-12-30 24:00|2024-12-31 1:00");
        assertAll("2024-12-31T00:30:00", "12/31/2024 12:30:00 a.m.");
        assertAll("2024-12-31T13:05:00+01:00", "2024-12-31 13:05:00+0100", "2024-12-31T13:05+01");
        assertAll("2024-12-31T13:05:00Z", "2024-12-31 13:05:00 UTC");
        assertAll("2024-12-31T13:05:00+01:00[Europe/Berlin]", "2024-12-31T13:05+01:00[Europe/Berlin]");
    }

    @Test
    void readsNumbersByTheirDigitsAndTheirName() {
        assertEquals("2024-11 2024-12 2025-01", read("period:INT", "", "202411|202412|202501"));
        assertEquals("2024-W51 2024-W52 2025-W01", read("period:INT", "", "202451|202452|202501"));
        assertEquals("2024-W01 2024-W02", read("week:INT", "", "202401|202402"));
        assertEquals("2024-01-01T00:00:00 2024-01-01T12:00:00", read("date:DOUBLE", "", "45292|45292.5"));
        assertEquals("45292 45293", read("t:INT", "", "45292|45293"));
        assertEquals("2024-01-01T00:00:00", read("timestamp:LONG", "", "1704067200"));
        assertEquals("2024-01-31T23:00:00", read("time:LONG", "", "2024013123"));
        assertEquals("1949-01 1949-02", read("time:DOUBLE", "", "1949|1949.083"));
        assertEquals("1 2 ?", read("month", "", "1|2|NA"));
        assertEquals("202401 202402", read("period:INT", "index", "202401|202402"));
    }

    @Test
    void theSpacingTellsDayFromMonth() {
        for (String pattern : List.of("dd/MM/yyyy", "MM/dd/yyyy", "M/d/yy", "d-M-yyyy", "yy-MM-dd")) {
            for (int months : new int[] {1, 3}) {
                List<LocalDate> dates = IntStream.range(0, 30)
                        .mapToObj(i -> LocalDate.of(2020, 1, 1).plusMonths((long) months * i))
                        .toList();
                DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
                assertEquals(
                        dates.stream().map(LocalDate::toString).collect(Collectors.joining(" ")),
                        read(dates.stream().map(format::format).collect(Collectors.joining("|"))),
                        pattern);
            }
        }
    }

    @Test
    void whereNothingTellsDayFromMonthTheSettingIsNamed() {
        String cells = "01/01/2024|01/02/2024|01/03/2024";
        assertRefused(() -> read(cells), "\"date\"", "\"01/02/2024\" in row 2", "Time format", "day-first");
        for (String format : List.of("day-first", "dd/MM/yyyy", "DD/MM/YYYY", "%d/%m/%Y")) {
            assertEquals("2024-01-01 2024-02-01 2024-03-01", read("date", format, cells), format);
        }
        assertEquals("2024-01-01 2024-01-02 2024-01-03", read("date", "month-first", cells));
        assertEquals("2023-01-01 2024-01-01", read("01/01/2023|01/01/2024"));
        assertEquals("2024-01-01 2024-02-01", read("01.01.2024|01.02.2024"));
    }

    @Test
    void patternsReadUnusualSpellings() {
        assertEquals("2024-W37", read("date", "yyyy-ww", "2024-37"));
        assertEquals("2024-03", read("date", "MM/yy", "03/24"));
        assertEquals("2024-03-05T14:30:00", read("date", "ddMMyyyy_HHmm", "05032024_1430"));
        assertEquals("2024-03-05", read("date", "dd/MM/yyyy", "2024-03-05"));
        assertRefused(() -> read("date", "german", "2024-03-05"), "Time format", "german");
    }

    @Test
    void namesTheRowThatCannotBeRead() {
        assertRefused(() -> read("2024-02-28|2024-02-30"), "\"date\"", "\"2024-02-30\" in row 2", "Time format");
        assertRefused(() -> read("13/01/2024|01/14/2024"), "row 2");
        assertRefused(() -> read("1|2|Total"), "\"Total\" in row 3");
        assertRefused(() -> read("2024-01|2024-02|2024"), "row 3", "another kind");
        assertRefused(() -> read("2016-W01|2016-W53"), "row 2", "52 ISO weeks");
        assertRefused(() -> read("05-Jan|06-Jan|07-Jan"), "without a year");
        assertRefused(() -> read("t:DOUBLE", "", "1|1.5"), "\"1.5\" in row 2");
        assertRefused(() -> read("period:INT", "", "202310|202311|202312|202401|202402|202431"), "202431", "row 6");
    }

    @Test
    void joinKeysMatchAcrossSpellings() {
        Table typed = TypedRows.table("date:DATE", "2024-12-31");
        Object expected =
                TimeColumn.read(typed, 0, "").joinKey(Tables.rows(typed).get(0));
        for (Table other : List.of(
                TypedRows.table("date", "31/12/2024"),
                TypedRows.table("date:DATE_TIME", "2024-12-31T00:00"),
                TypedRows.table("date:INT", "45657"))) {
            assertEquals(
                    expected,
                    TimeColumn.read(other, 0, "").joinKey(Tables.rows(other).get(0)));
        }
    }
}
