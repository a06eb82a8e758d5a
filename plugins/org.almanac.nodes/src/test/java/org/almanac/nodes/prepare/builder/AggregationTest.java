package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** How Series Builder puts times on a grid. */
class AggregationTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private final TestRun run = new TestRun();

    private Table build(Table table, Map<String, ?> settings) {
        Map<String, Object> unfilled = new TreeMap<>(settings);
        unfilled.put("fill", "NONE");
        return run.run(new SeriesBuilderNode(), unfilled, table).table(0);
    }

    private static Table ones(String type, int count, IntFunction<Object> time) {
        return table(
                "time:" + type + "|y:INT",
                IntStream.range(0, count).mapToObj(t -> time.apply(t) + "|1").toArray(String[]::new));
    }

    @Test
    void combinesByEachMethod() {
        Table rows =
                table("date:DATE|y:INT", "2024-01-20|1", "2024-01-05|2", "2024-01-06|", "2024-01-09|9", "2024-03-01|5");
        Map.of("MEAN", 4.0, "SUM", 12.0, "MEDIAN", 2.0, "FIRST", 2.0, "LAST", 1.0, "MIN", 1.0, "MAX", 9.0)
                .forEach((method, january) -> assertEquals(
                        january + " ? 5.0",
                        text(build(rows, Map.of("frequency", "MONTH", "aggregation", method)), "y")));
        Map<String, String> count = Map.of("frequency", "MONTH", "aggregation", "COUNT");
        assertEquals("4.0 0.0 1.0", text(build(rows, count), "count"));
        assertEquals(
                "3.0 0.0 1.0",
                text(build(rows, Map.of("frequency", "MONTH", "aggregation", "COUNT", "values", "y")), "y"));
    }

    @Test
    void sumsMatchGroupingByTheJdksCalendar() {
        List<LocalDateTime> times = new SplittableRandom(3)
                .longs(400, 0, 800 * 86_400L)
                .mapToObj(LocalDateTime.of(2019, 12, 1, 0, 0)::plusSeconds)
                .toList();
        Map<List<String>, UnaryOperator<LocalDate>> starts = Map.of(
                List.of("DAY", "AUTOMATIC"), day -> day,
                List.of("BUSINESS_DAY", "AUTOMATIC"),
                        day -> day.minusDays(Math.max(0, day.getDayOfWeek().getValue() - 5)),
                List.of("WEEK", "AUTOMATIC"), day -> day.with(DayOfWeek.MONDAY),
                List.of("WEEK", "SUNDAY"), day -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY)),
                List.of("MONTH", "AUTOMATIC"), day -> day.withDayOfMonth(1),
                List.of("QUARTER", "AUTOMATIC"),
                        day -> day.withDayOfMonth(1).with(day.getMonth().firstMonthOfQuarter()),
                List.of("YEAR", "AUTOMATIC"), day -> day.withDayOfYear(1));
        Table rows = ones("DATE_TIME", times.size(), times::get);
        starts.forEach((unit, start) -> {
            Map<Object, Double> expected = new TreeMap<>();
            times.forEach(time -> expected.merge(start.apply(time.toLocalDate()), 1.0, Double::sum));
            Map<Object, Object> found = new TreeMap<>();
            build(
                            rows,
                            Map.of(
                                    "frequency",
                                    unit.get(0),
                                    "weekStart",
                                    unit.get(1),
                                    "aggregation",
                                    "SUM",
                                    "timeType",
                                    "DATE"))
                    .forEach(row -> found.compute(row.get(0), (day, absent) -> row.get(1)));
            assertEquals(expected, found, unit.toString());
        });
        assertRefused(() -> build(rows, Map.of()), "no regular spacing", "Frequency");
    }

    @Test
    void dataKeepsItsOwnDayAtItsOwnFrequency() {
        Table sundays = ones("DATE", 2, LocalDate.of(2024, 1, 7)::plusWeeks);
        assertEquals("2024-01-07 2024-01-14", text(build(sundays, Map.of("frequency", "WEEK")), "time"));
        assertEquals(
                "2024-01-01 2024-01-08",
                text(build(sundays, Map.of("frequency", "WEEK", "weekStart", "MONDAY")), "time"));
        Table ends = ones("DATE", 4, t -> YearMonth.of(2024, 1 + t).atEndOfMonth());
        assertEquals("2024-03-31 2024-06-30", text(build(ends, Map.of("frequency", "QUARTER")), "time"));
        Table weeks = table("week|y:INT", "2024-W52|1", "2025-W01|1");
        assertEquals("2024-12 2025-01", text(build(weeks, Map.of("frequency", "MONTH")), "week"));
    }

    @Test
    void incompletePeriodsAreNamedOrLeftOut() {
        Table days = ones("DATE", 70, LocalDate.of(2024, 1, 1)::plusDays);
        assertEquals("31.0 29.0 10.0", text(build(days, Map.of("frequency", "MONTH", "aggregation", "SUM")), "y"));
        assertMentions(run.warnings().toString(), "incomplete period that starts 2024-03-01");
        assertEquals(
                "31.0 29.0",
                text(
                        build(
                                days,
                                Map.of(
                                        "frequency",
                                        "MONTH",
                                        "aggregation",
                                        "SUM",
                                        "dropIncomplete",
                                        true,
                                        "extend",
                                        true)),
                        "y"));
    }

    @Test
    void summerTimeChangesTheLengthOfADayAndNotOfAnHour() {
        ZonedDateTime start = LocalDate.of(2024, 10, 26).atStartOfDay(BERLIN);
        Table quarters = ones("ZONED_DATE_TIME", 4 * 73, t -> start.plusMinutes(15L * t));
        assertEquals("96.0 100.0 96.0", text(build(quarters, Map.of("frequency", "DAY", "aggregation", "SUM")), "y"));
        double[] hours = Tables.numbers(build(quarters, Map.of("frequency", "HOUR", "aggregation", "SUM")), "y");
        assertEquals(73, Arrays.stream(hours).filter(sum -> sum == 4).count());
        Table offsets = ones("TEXT", 73, t -> start.plusHours(t).toOffsetDateTime());
        assertEquals(73, build(offsets, Map.of()).rowCount());
        assertEquals("24.0 25.0 24.0", text(build(offsets, Map.of("frequency", "DAY", "aggregation", "SUM")), "y"));
    }

    @Test
    void timesThatStrayALittleKeepTheirStep() {
        ZonedDateTime start = LocalDate.of(2024, 3, 28).atStartOfDay(BERLIN);
        SplittableRandom random = new SplittableRandom(5);
        List<Table> tables = List.of(
                ones("DATE_TIME", 48, t -> start.plusHours(3L * t).toLocalDateTime()),
                ones("DATE_TIME", 48, t -> start.toLocalDateTime().plusHours(t).plusSeconds(random.nextInt(-90, 90))),
                ones("DATE", 48, t -> LocalDate.of(2024, 1, 5).plusWeeks(t).minusDays(t % 12 == 11 ? 1 : 0)),
                ones("DATE", 48, t -> LocalDate.of(2020, 1, 1)
                        .plusMonths(t)
                        .with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY))));
        for (Table table : tables) {
            Table built = build(table, Map.of());
            assertEquals(48, built.rowCount());
            assertEquals(48, Arrays.stream(Tables.numbers(built, "y")).sum());
        }
        assertEquals(
                4,
                run.warnings().stream()
                        .filter(warning -> warning.contains("moved"))
                        .count());
    }
}
