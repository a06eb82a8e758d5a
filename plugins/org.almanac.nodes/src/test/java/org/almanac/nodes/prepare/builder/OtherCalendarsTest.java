package org.almanac.nodes.prepare.builder;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.baseline.BaselineLearner;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

/** Every row holds 1, so a sum counts the days of its period. */
class OtherCalendarsTest {
    private static final Map<String, Object> RETAIL =
            Map.of("frequency", "FISCAL_454", "weekStart", "SUNDAY", "yearStart", "FEBRUARY");

    private final TestRun run = new TestRun();

    private static Table ones(ColumnType type, Stream<?> times) {
        return Tables.of(
                TableSpec.of(Column.of("date", type), Column.number("sales")),
                times.map(time -> Row.of(time, 1.0)).toList());
    }

    private static Stream<LocalDate> dates(String from, String until) {
        return LocalDate.parse(from).datesUntil(LocalDate.parse(until));
    }

    private static Table days(String from, String until) {
        return ones(ColumnType.DATE, dates(from, until));
    }

    private static Table withoutSundays(String from, String until) {
        return ones(ColumnType.DATE, dates(from, until).filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY));
    }

    private static Map<String, Object> with(Map<String, Object> settings, String key, Object value) {
        Map<String, Object> more = new HashMap<>(settings);
        more.put(key, value);
        return more;
    }

    private Table build(Table rows, Map<String, Object> settings) {
        return run.run(new SeriesBuilderNode(), settings, rows).table(0);
    }

    private KeyedSeries series(Table built) {
        return SeriesTable.read(built, SeriesLayout.of(built.spec()), run)
                .withCalendar(run)
                .get(0);
    }

    private static double[] calendar(KeyedSeries series, CalendarColumn column) {
        Regressors regressors = series.series().regressors();
        return regressors.column(regressors.names().indexOf(column.name()));
    }

    /** The National Retail Federation's 2023 ran from 29 January 2023 to 3 February 2024, with 53 weeks. */
    @Test
    void daysGoIntoTheRetailCalendar() {
        Table built = build(days("2023-01-29", "2024-03-03"), with(RETAIL, "country", "US"));
        double[] lengths = {28, 35, 28, 28, 35, 28, 28, 35, 28, 28, 35, 35, 28};
        assertArrayEquals(lengths, Tables.numbers(built, "sales"));
        assertArrayEquals(lengths, calendar(series(built), CalendarColumn.DAYS));
        double christmas = calendar(series(built), CalendarColumn.holiday("Christmas Day"))[10];
        assertEquals(CalendarColumn.near(-29), christmas, "the period from 26 November");
        assertEquals(LocalDate.of(2025, 2, 2), series(built).axis().cell(24));
        assertArrayEquals(
                new double[] {91, 91, 91, 98, 28},
                Tables.numbers(build(built, with(RETAIL, "frequency", "FISCAL_QUARTER")), "sales"));
    }

    @Test
    void aChosenCalendarForeseesWeek53() {
        Table periods = build(days("2019-02-03", "2023-01-29"), RETAIL);
        Table bare = ones(ColumnType.DATE, Tables.column(periods, "date").stream());
        Result detected = run.run(new SeriesBuilderNode(), Map.of(), bare);
        assertEquals(LocalDate.of(2024, 1, 28), series(detected.table(0)).axis().cell(60));
        assertTrue(Tables.column(detected.table(1), "message").toString().contains("53 weeks"));
        assertEquals(
                LocalDate.of(2024, 2, 4), series(build(bare, RETAIL)).axis().cell(60));
        DataException refusal =
                assertThrows(DataException.class, () -> build(bare, with(RETAIL, "frequency", "FISCAL_445")));
        assertTrue(refusal.getMessage().contains("not the first or last days"), refusal.getMessage());
    }

    @Test
    void everyFiscalCalendarKeepsAllDaysAndIsDetectedAgain() {
        SplittableRandom random = new SplittableRandom(445);
        for (String pattern : List.of("FISCAL_445", "FISCAL_454", "FISCAL_544", "FISCAL_13", "FISCAL_QUARTER")) {
            Map<String, Object> settings = Map.of(
                    "frequency", pattern,
                    "weekStart", DayOfWeek.of(1 + random.nextInt(4)).name(),
                    "yearStart", ReadingSettings.YearStart.values()[1 + random.nextInt(12)].name(),
                    "yearEnd", GridSettings.YearEnd.values()[random.nextInt(3)].name());
            Table rows = days("2010-03-17", "2024-01-01");
            Table built = build(rows, settings);
            assertEquals(
                    rows.rowCount(),
                    Arrays.stream(Tables.numbers(built, "sales")).sum());
            KeyedSeries again = series(ones(ColumnType.DATE, Tables.column(built, "date").stream()));
            KeyedSeries chosen = series(built);
            for (int t = 0; t < built.rowCount() + 24; t++) {
                assertEquals(chosen.axis().cell(t), again.axis().cell(t), settings.toString());
            }
        }
    }

    @Test
    void salesGrowWithA53rdWeekAndStocksDoNot() {
        List<Object> starts = Tables.column(build(days("2016-01-31", "2024-02-05"), RETAIL), "date");
        for (int first : new int[] {0, 36}) {
            for (boolean flow : new boolean[] {true, false}) {
                SplittableRandom random = new SplittableRandom(first);
                double[] truth = new double[96];
                Arrays.setAll(
                        truth,
                        t -> (t % 12 == 10 ? 1500 : 1000)
                                * (flow
                                        ? ChronoUnit.WEEKS.between(
                                                (LocalDate) starts.get(t), (LocalDate) starts.get(t + 1))
                                        : 1));
                Table rows = Tables.of(
                        TableSpec.of(Column.of("date", ColumnType.DATE), Column.number("sales")),
                        IntStream.range(first, 84)
                                .mapToObj(t -> Row.of(starts.get(t), truth[t] * (1 + 0.02 * random.nextGaussian())))
                                .toList());
                Result result = run.run(new AutoForecast(), with(RETAIL, "effort", "FAST"), rows);
                double[] forecasts = Tables.numbers(result.table(0), "forecast");
                for (int step = 0; step < 12; step++) {
                    assertEquals(1, forecasts[step] / truth[84 + step], 0.05, first + " " + flow + " " + step);
                }
            }
        }
    }

    @Test
    void yearsAndQuartersStartInTheChosenMonth() {
        Table years = build(days("2022-04-01", "2024-04-01"), Map.of("frequency", "YEAR", "yearStart", "APRIL"));
        assertEquals(List.of(LocalDate.of(2022, 4, 1), LocalDate.of(2023, 4, 1)), Tables.column(years, "date"));
        assertArrayEquals(new double[] {365, 366}, Tables.numbers(years, "sales"));
        Table months = ones(ColumnType.TEXT, Stream.of("2023-02", "2023-03", "2023-04", "2023-05"));
        assertEquals(
                List.of("2023-02", "2023-05"),
                Tables.column(build(months, Map.of("frequency", "QUARTER", "yearStart", "FEBRUARY")), "date"));
    }

    @Test
    void daysGoIntoHalfMonthsAndThoseIntoMonths() {
        Table halves = build(days("2024-01-01", "2024-03-01"), Map.of("frequency", "HALF_MONTH"));
        assertArrayEquals(new double[] {15, 16, 15, 14}, Tables.numbers(halves, "sales"));
        assertEquals(LocalDate.of(2024, 3, 16), series(halves).axis().cell(5));
        assertArrayEquals(new double[] {31, 29}, Tables.numbers(build(halves, Map.of("frequency", "MONTH")), "sales"));
    }

    /** WEEKNUM gives 53 for 25 to 31 December 2022, and for 31 December 2023 alone. */
    @Test
    void daysGoIntoSpreadsheetWeeks() {
        Table weeks = build(days("2022-12-25", "2024-01-07"), Map.of("frequency", "SPREADSHEET_WEEK"));
        assertEquals(
                List.of("2022-W53", "2023-W01"), Tables.column(weeks, "date").subList(0, 2));
        assertArrayEquals(new double[] {7, 1, 6}, Arrays.copyOfRange(Tables.numbers(weeks, "sales"), 52, 55));
        assertEquals("2024-W53", series(weeks).axis().cell(106));
    }

    @Test
    void closedDaysStayOnlyOnRequest() {
        Table rows = withoutSundays("2024-01-01", "2024-01-29");
        assertEquals(24, build(rows, Map.of()).rowCount());
        assertEquals(24, build(rows, Map.of("frequency", "DAY")).rowCount());
        assertEquals(27, build(rows, Map.of("fill", "ZERO")).rowCount());
        assertEquals(
                27,
                build(rows, Map.of("frequency", "DAY", "fill", "LAST_VALUE")).rowCount());
        assertEquals(27, build(rows, Map.of("dropClosed", false)).rowCount());
    }

    @Test
    void aWeekIsCompleteWithoutItsClosedDay() {
        Map<String, Object> weeks = Map.of("frequency", "WEEK", "dropIncomplete", true);
        assertEquals(4, build(withoutSundays("2024-01-01", "2024-01-28"), weeks).rowCount());
        assertEquals(3, build(withoutSundays("2024-01-01", "2024-01-27"), weeks).rowCount());
    }

    @Test
    void quarterHoursOfAnOpenShopAreNotTakenForIrregularTimes() {
        List<LocalDateTime> open = IntStream.range(0, 96 * 14)
                .mapToObj(t -> LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(15L * t))
                .filter(time -> time.getHour() >= 9 && time.getHour() < 17)
                .toList();
        assertEquals(open, Tables.column(build(ones(ColumnType.DATE_TIME, open.stream()), Map.of()), "date"));
    }

    @Test
    void holidaysKeepTheirPlaceBetweenClosedDays() {
        Table built = build(withoutSundays("2023-11-01", "2024-01-01"), Map.of("country", "US"));
        int day = Tables.column(built, "date").indexOf(LocalDate.of(2023, 12, 25));
        double[] christmas = calendar(series(built), CalendarColumn.holiday("Christmas Day"));
        assertEquals(CalendarColumn.near(0), christmas[day]);
        assertEquals(CalendarColumn.near(-2), christmas[day - 1]);
    }

    @Test
    void aPredictorSkipsClosedDaysButLosesNoObservation() {
        Result fitted = run.run(new BaselineLearner(), Map.of(), withoutSundays("2024-01-01", "2024-01-29"));
        Table later = days("2024-01-29", "2024-02-12");
        Table forecasts = run.run(new ForecastPredictor(), Map.of(), fitted.model(0), later)
                .table(0);
        assertEquals(
                Tables.column(withoutSundays("2024-01-29", "2024-02-12"), "date"), Tables.column(forecasts, "date"));
        Table status = run.run(new ForecastPredictor(), Map.of(), fitted.model(0), null, later)
                .table(1);
        String message = Tables.column(status, "message").toString();
        assertTrue(message.contains("2024-02-04 lies at a time that had no rows"), message);
    }
}
