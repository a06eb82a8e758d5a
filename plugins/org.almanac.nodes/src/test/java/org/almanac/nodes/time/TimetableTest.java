package org.almanac.nodes.time;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.store.RecordCodec;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.series.TimeSettings;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** Each calendar is made with java.time, and must be recognised from its first part, with gaps, and then continued. */
class TimetableTest {
    private static final LocalDate START = LocalDate.of(2023, 1, 4);

    /** The first days of the retail years 2016 to 2025, as the National Retail Federation publishes them. */
    private static final List<LocalDate> RETAIL_YEARS = Stream.of(
                    "2016-01-31 2017-01-29 2018-02-04 2019-02-03 2020-02-02 2021-01-31 2022-01-30 2023-01-29 2024-02-04 2025-02-02"
                            .split(" "))
            .map(LocalDate::parse)
            .toList();

    private static Table table(List<Row> rows) {
        ColumnType type = Stream.of(ColumnType.values())
                .filter(one -> one.cellClass().isInstance(rows.get(0).get(1)))
                .findFirst()
                .orElseThrow();
        return Tables.of(TableSpec.of(Column.text("shop"), Column.of("time", type), Column.number("value")), rows);
    }

    private static List<Row> rows(String shop, List<?> times) {
        return times.stream().map(time -> Row.of(shop, time, 1.0)).toList();
    }

    private static SeriesTable read(List<Row> rows) {
        Table table = table(rows);
        return SeriesTable.read(table, SeriesLayout.of(table.spec()), new TestRun());
    }

    private static TimeAxis axis(List<?> times) {
        return read(rows("a", times)).get(0).axis();
    }

    private static TimeAxis continues(List<?> calendar, int known, String name, Double... periods) {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        List<Object> times = new ArrayList<>();
        for (int t = 0; t < known; t++) {
            if (t == 0 || t == known - 1 || random.nextDouble() > 0.05) {
                times.add(random.nextInt(times.size() + 1), calendar.get(t));
            }
        }
        KeyedSeries series = read(rows("a", times)).get(0);
        RecordCodec codec = new RecordCodec(Map.of());
        TimeAxis axis = codec.read(codec.write(series.axis(), TimeAxis.class), TimeAxis.class);
        assertEquals(name, axis.describe());
        assertEquals(known, series.series().length());
        assertEquals(List.of(periods), series.series().periods());
        assertEquals(
                Optional.of(axis.frequency()),
                Frequency.fromCode(axis.frequency().code()));
        for (int t = 0; t < calendar.size(); t++) {
            assertEquals(calendar.get(t), axis.cell(t), name + " " + t);
            assertEquals(OptionalInt.of(t), axis.indexOf(calendar.get(t)), name + " " + t);
            assertEquals(calendar.get(t), axis.shift(7).cell(t - 7));
        }
        return axis;
    }

    private static List<LocalDate> days(int count, Predicate<LocalDate> open) {
        return START.datesUntil(START.plusDays(count)).filter(open).toList();
    }

    private static List<LocalDate> daysWithout(DayOfWeek... closed) {
        return days(400, day -> !Set.of(closed).contains(day.getDayOfWeek()));
    }

    private static List<LocalDateTime> times(int minutes, Predicate<LocalDateTime> open) {
        return IntStream.range(0, 120 * 1440 / minutes)
                .mapToObj(t -> START.atTime(0, 30).plusMinutes((long) t * minutes))
                .filter(open)
                .toList();
    }

    private static <T> List<T> each(int count, IntFunction<T> time) {
        return IntStream.range(0, count).mapToObj(time).toList();
    }

    private static List<LocalDate> periods(List<LocalDate> years, List<Integer> weeks, int perYear) {
        List<LocalDate> starts = new ArrayList<>();
        for (LocalDate year : years) {
            LocalDate start = year;
            for (int period = 0; period < perYear; period++) {
                starts.add(start);
                start = start.plusWeeks(weeks.get(period % weeks.size()));
            }
        }
        return starts;
    }

    @Test
    void weekdaysWithoutRowsAreClosed() {
        TimeAxis axis = continues(daysWithout(SUNDAY), 60, "daily, closed on Sundays", 6.0, 313.07);
        assertTrue(axis.isClosed("2023-01-08"));
        continues(daysWithout(MONDAY), 60, "daily, closed on Mondays", 6.0, 313.07);
        continues(daysWithout(FRIDAY, SATURDAY), 60, "daily, closed on Fridays, Saturdays", 5.0, 260.89);
        continues(daysWithout(SATURDAY, SUNDAY), 60, "business days", 5.0, 260.89);
        continues(
                daysWithout(FRIDAY, SATURDAY, SUNDAY), 60, "daily, closed on Fridays, Saturdays, Sundays", 4.0, 208.71);
    }

    @Test
    void hoursWithoutRowsAreClosed() {
        Predicate<LocalDateTime> day = time -> time.getHour() >= 9 && time.getHour() < 18;
        Predicate<LocalDateTime> week = day.and(time -> time.getDayOfWeek() != SUNDAY);
        continues(times(60, day), 50, "hourly from 09:00 to 17:00", 9.0, 63.0);
        continues(times(15, week), 900, "every 15 minutes from 09:00 to 17:45, closed on Sundays", 36.0, 216.0);
        continues(
                times(60, week.and(time -> time.getDayOfWeek() != SATURDAY || time.getHour() < 13)),
                300,
                "hourly at 49 times of the week, closed on Sundays",
                49.0);
        continues(
                times(60, week).stream()
                        .map(time -> time.atZone(ZoneId.of("Europe/Berlin")))
                        .toList(),
                300,
                "hourly from 09:00 to 17:00, closed on Sundays",
                9.0,
                54.0);
    }

    @Test
    void eachSeriesHasItsOwnClosedDaysAndAShortOneThoseOfTheTable() {
        List<Row> rows = new ArrayList<>(rows("a", daysWithout(SUNDAY)));
        rows.addAll(rows("b", daysWithout(SUNDAY, MONDAY)));
        rows.addAll(rows("new", days(3, day -> true)));
        SeriesTable table = read(rows);
        assertEquals("daily, closed on Mondays, Sundays", table.get(1).axis().describe());
        assertEquals("daily, closed on Sundays", table.get(2).axis().describe());
        rows.addAll(rows("station", daysWithout()));
        assertEquals("daily, closed on Sundays", read(rows).get(0).axis().describe());
        assertEquals("daily", read(rows).get(2).axis().describe());
    }

    @Test
    void aGivenWeekOfSevenLosesItsClosedDays() {
        Table table = table(rows("a", daysWithout(SUNDAY)));
        SeriesLayout layout = SeriesLayout.of(table.spec()).with(new TimeSettings(List.of(7.0, 30.0), ""));
        assertEquals(
                List.of(6.0, 30.0),
                SeriesTable.read(table, layout, new TestRun()).get(0).series().periods());
    }

    @Test
    void rowsThatAreMissingByChanceSeldomCloseADay() {
        SplittableRandom random = new SplittableRandom(17);
        int closed = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double share = 0.1 + 0.9 * random.nextDouble();
            List<Moment> times =
                    days(14 + random.nextInt(100), day -> day.equals(START) || random.nextDouble() < share).stream()
                            .map(Moment::of)
                            .toList();
            TimeAxis daily = TimeAxis.through(times, Frequency.DAILY, Spelling.DATE, ColumnType.DATE);
            ClosedTimes found = new Spacing(Spelling.DATE).add(times).closedTimes();
            closed += found.leftOutOf(daily, times).equals(daily) ? 0 : 1;
        }
        assertTrue(closed <= 10, closed + " of 1000");
    }

    @Test
    void halfMonthsKeepTheirDays() {
        for (int[] days : new int[][] {{1, 15}, {1, 16}, {15, 31}, {15, 30}, {10, 25}, {1, 11, 21}}) {
            List<LocalDate> calendar = each(200, t -> {
                YearMonth month = YearMonth.of(2019, 11).plusMonths(t / days.length);
                return month.atDay(Math.min(days[t % days.length], month.lengthOfMonth()));
            });
            String name = days.length == 2 ? "twice a month" : "three times a month";
            TimeAxis axis = continues(calendar, 41, name, (double) days.length, 12.0 * days.length);
            LocalDate third = days[1] >= 30 ? calendar.get(1).plusDays(1) : calendar.get(2);
            assertEquals(Moment.of(third).clock(), axis.periodStart(2));
        }
    }

    @Test
    void retailYearsGetTheirNextWeek53() {
        List<LocalDate> starts = periods(RETAIL_YEARS, List.of(4, 5, 4), 12);
        continues(starts, 72, "fiscal periods of 4-5-4 weeks", 12.0);
        TimeAxis ends = continues(
                starts.stream().map(start -> start.minusDays(1)).toList(), 72, "fiscal periods of 4-5-4 weeks", 12.0);
        assertEquals(Moment.of(starts.get(0)).clock(), ends.periodStart(1));
        continues(periods(RETAIL_YEARS, List.of(4), 13), 78, "13 fiscal periods a year", 13.0);
        continues(periods(RETAIL_YEARS, List.of(13), 4), 24, "fiscal quarters of 13 weeks", 4.0);
    }

    @Test
    void yearsMayStartInAnyMonth() {
        for (int month = 1; month <= 12; month++) {
            YearMonth last = YearMonth.of(2001, month);
            List<LocalDate> years = each(25, year -> last.plusYears(year)
                    .atEndOfMonth()
                    .with(TemporalAdjusters.previousOrSame(SUNDAY))
                    .plusDays(1));
            continues(periods(years, List.of(4, 4, 5), 12), 150, "fiscal periods of 4-4-5 weeks", 12.0);
            continues(periods(years, List.of(5, 4, 4), 12), 150, "fiscal periods of 5-4-4 weeks", 12.0);
        }
    }

    @Test
    void withoutAWeek53InTheDataNoneIsMadeUp() {
        List<LocalDate> years = each(8, year -> LocalDate.of(2020, 1, 5).plusWeeks(52L * year));
        continues(periods(years, List.of(4, 4, 5), 12), 48, "fiscal periods of 4-4-5 weeks", 12.0);
    }

    @Test
    void otherCalendarsAreNotTakenForThese() {
        List<LocalDate> firstMondays = each(30, t -> START.plusMonths(t).with(TemporalAdjusters.firstInMonth(MONDAY)));
        List<Moment> moments = firstMondays.stream().map(Moment::of).toList();
        assertEquals(
                Optional.of(Frequency.MONTHLY),
                new Spacing(Spelling.DATE).add(moments).frequency());
        assertEquals(
                "every 2 weeks", axis(each(9, t -> START.plusWeeks(2L * t))).describe());
        List<Row> rows =
                new ArrayList<>(rows("a", each(20, t -> LocalDate.of(2020, 1, 1).plusMonths(t))));
        rows.addAll(rows("b", each(20, t -> LocalDate.of(2020, 1, 15).plusMonths(t))));
        assertEquals(Frequency.MONTHLY, read(rows).frequency());
    }

    @Test
    void fiscalLabelsContinue() {
        continues(labels("FY%d P%02d", 13), 52, "13 fiscal periods a year", 13.0);
        continues(labels("FY%d P%02d", 12), 30, "12 fiscal periods a year", 12.0);
        continues(labels("FY%d Q%d", 4), 14, "fiscal quarters", 4.0);
        continues(labels("FY%d", 1), 6, "fiscal years");
        List<String> weeks = new ArrayList<>(labels("FY%d W%02d", 52));
        weeks.add(52, "FY2020 W53");
        continues(weeks, 120, "fiscal weeks", 52.18);
        for (String cell : List.of("2024-P3", "P03 2024", "fy24p03", "FY2024/25 P3", "2024-25 Period 3", "FY24 M03")) {
            assertEquals("FY2024 P03", axis(List.of(cell)).cell(0), cell);
        }
        assertEquals("FY2013", axis(List.of("2010/11", "2011/12", "2012/13")).cell(3));
        assertNull(FiscalLabel.of("2019/22"));
        DataException mixed =
                assertThrows(DataException.class, () -> axis(List.of("FY2020 P01", "FY2020 P02", "FY2020")));
        assertTrue(mixed.getMessage().contains("row 3"), mixed.getMessage());
    }

    private static List<String> labels(String format, int perYear) {
        return each(8 * perYear, t -> String.format(Locale.ROOT, format, 2020 + t / perYear, t % perYear + 1));
    }

    @Test
    void spreadsheetYearsHaveWeek53() {
        String name = "weekly, numbered 1 to 53 in every year";
        TimeAxis axis = continues(labels("%d-W%02d", 53), 180, name, 53.0);
        continues(each(400, t -> 202_101 + 100 * (t / 53) + t % 53), 180, name, 53.0);
        // WEEKNUM gives 1 for 1 and 2 January 2021, and 53 from 26 December on.
        assertEquals(Moment.of(LocalDate.of(2021, 1, 3)).clock(), axis.periodStart(54));
        assertEquals(105, axis.containing(Moment.of(LocalDate.of(2021, 12, 26))));
        assertEquals(106, axis.containing(Moment.of(LocalDate.of(2022, 1, 1))));
    }

    @Test
    void januaryDaysInWeek53OfTheWrongYearAreRefused() {
        List<String> weeks = new ArrayList<>(Collections.singleton("2021-W53"));
        weeks.addAll(each(20, t -> "2021-W" + (t + 1)));
        DataException refusal = assertThrows(DataException.class, () -> axis(weeks));
        assertTrue(refusal.getMessage().contains("row 1, but that year has only 52"), refusal.getMessage());
    }
}
