package org.almanac.nodes.internal.calendar;

import static org.almanac.core.internal.effects.CalendarColumn.businessDay;
import static org.almanac.core.internal.effects.CalendarColumn.near;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import java.util.SplittableRandom;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.junit.jupiter.api.Test;

class CalendarColumnsTest {
    private static final Frequency HOURLY = new Frequency(Frequency.Scale.ELAPSED, Moment.HOUR);
    private static final CalendarColumn CHRISTMAS = CalendarColumn.holiday("Christmas Day");
    private static final CalendarColumn EASTER = CalendarColumn.shoppingDay("Easter Sunday");
    private static final CalendarColumn SALE = CalendarColumn.event("Sale");

    private static Moment at(String time) {
        return Moment.of(LocalDateTime.parse(time.contains("T") ? time : time + "T00:00"));
    }

    private static TimeAxis axis(String start, Frequency frequency) {
        return TimeAxis.startingAt(at(start), frequency, Spelling.DATE_TIME, ColumnType.DATE_TIME);
    }

    private static SeriesCalendar calendar(String place, String saleFrom, String saleTo) {
        Event sale = new Event("Sale", List.of(at(saleFrom).clock(), at(saleTo).clock()));
        return new SeriesCalendar(Holidays.around(place, 2022, 2024), Events.NONE, List.of(sale));
    }

    private static SeriesCalendar german() {
        return calendar("DE", "2024-03-06", "2024-03-13");
    }

    private static void expect(Regressors columns, CalendarColumn column, double... values) {
        assertArrayEquals(values, columns.select(List.of(column.name())).column(0), 1e-12, column.name());
    }

    @Test
    void daysKnowTheirDateAndTheirDistanceFromAHoliday() {
        Regressors columns = german().columns(axis("2024-12-23", Frequency.DAILY), 0, 6);
        expect(columns, CalendarColumn.DATE, 1223, 1224, 1225, 1226, 1227, 1228);
        expect(columns, CalendarColumn.WEEKDAY, 1, 2, 3, 4, 5, 6);
        expect(columns, CalendarColumn.DAYS_TO_MONTH_END, 8, 7, 6, 5, 4, 3);
        expect(
                columns,
                CalendarColumn.BUSINESS_DAY,
                businessDay(16, 5),
                businessDay(17, 4),
                0,
                0,
                businessDay(18, 3),
                0);
        expect(columns, CHRISTMAS, near(-2), near(-1), near(0), near(1), near(2), near(3));
        expect(german().columns(axis("2024-12-10", Frequency.DAILY), 0, 2), CHRISTMAS, 0, near(-14));
        expect(german().columns(axis("2025-01-08", Frequency.DAILY), 0, 2), CHRISTMAS, near(14), 0);
    }

    @Test
    void aFridayIsNoBusinessDayInSaudiArabia() {
        Regressors columns =
                calendar("SA", "2024-03-06", "2024-03-13").columns(axis("2024-08-01", Frequency.DAILY), 0, 4);
        expect(columns, CalendarColumn.BUSINESS_DAY, businessDay(1, 21), 0, 0, businessDay(2, 20));
    }

    @Test
    void aBusinessDayDoesNotCoverTheWeekend() {
        Regressors columns =
                calendar("DE", "2024-03-09", "2024-03-11").columns(axis("2024-03-08", Frequency.BUSINESS_DAILY), 0, 2);
        expect(columns, CalendarColumn.DAYS, 1, 1);
        expect(columns, SALE, near(-1), near(1));
    }

    @Test
    void weeksHaveTheirShareOfAnEvent() {
        Regressors columns = german().columns(axis("2024-02-26", Frequency.WEEKLY), 0, 6);
        expect(columns, SALE, near(-9), 5 / 7.0, 2 / 7.0, near(6), near(13), 0);
        expect(columns, EASTER, 0, 0, near(-20), near(-13), near(-6), near(1));
    }

    @Test
    void hoursHaveTheirShareOfAnEvent() {
        Regressors columns =
                calendar("DE", "2024-12-25T01:30", "2024-12-25T03:00").columns(axis("2024-12-24T23:00", HOURLY), 0, 5);
        expect(columns, SALE, near(-1), 0, 0.5, 1, 0);
        expect(columns, CHRISTMAS, near(-1), near(0), near(0), near(0), near(0));
    }

    @Test
    void aMonthIsTheSameWhicheverDayLabelsIt() {
        for (String label : List.of("2024-01-01", "2024-01-15", "2024-01-31")) {
            Regressors columns = german().columns(axis(label, Frequency.MONTHLY), 1, 3);
            expect(columns, CalendarColumn.DAYS, 29, 31, 30);
            expect(columns, EASTER, 0, near(-30), near(1));
        }
        expect(german().columns(axis("2024-03-31", Frequency.QUARTERLY), 0, 2), CalendarColumn.DATE, 101, 401);
    }

    @Test
    void storedDatesOutrankTodaysRulesWhichOnlyContinueThem() {
        int moved = (int) at("2024-12-20").epochDay();
        Holidays stored = new Holidays(
                "DE", 2020, 2025, false, List.of(new Holiday("Christmas Day", true, List.of(moved))), List.of());
        SeriesCalendar calendar = new SeriesCalendar(stored, Events.NONE, List.of());
        TimeAxis axis = axis("2024-12-20", Frequency.DAILY);
        expect(calendar.columns(axis, 0, 1), CHRISTMAS, near(0));
        expect(calendar.columns(axis, (int) axis.nearest(at("2031-12-25")), 1), CHRISTMAS, near(0));
    }

    @Test
    void anyStretchEqualsThatPartOfTheWhole() {
        SplittableRandom random = new SplittableRandom(1);
        for (String place : List.of("US", "SA", "CN")) {
            SeriesCalendar calendar = calendar(place, "2022-03-06", "2022-03-13");
            for (Frequency frequency :
                    List.of(HOURLY, Frequency.DAILY, Frequency.BUSINESS_DAILY, Frequency.WEEKLY, Frequency.MONTHLY)) {
                TimeAxis axis = axis("2022-02-21", frequency);
                Regressors whole = calendar.columns(axis, 0, 600);
                for (int trial = 0; trial < 5; trial++) {
                    int from = random.nextInt(550);
                    int count = 1 + random.nextInt(50);
                    Regressors part = calendar.columns(axis, from, count);
                    assertEquals(whole.names(), part.names());
                    for (int i = 0; i < part.count(); i++) {
                        assertArrayEquals(whole.slice(from, from + count).column(i), part.column(i));
                    }
                }
            }
        }
    }
}
