package org.almanac.nodes.internal.overview;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.almanac.core.auto.Verdict;
import org.almanac.core.baseline.BaselineSpec.Method;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.Fan;
import org.almanac.nodes.forecast.ForecastSheet;
import org.almanac.nodes.internal.bounds.Percentages;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.testing.Learners;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirstScreenTest {
    private static final TimeAxis MONTHS = axis(Frequency.MONTHLY, Spelling.MONTH);
    private static final TimeAxis DAYS = axis(Frequency.DAILY, Spelling.DATE);

    private final Page page = new Page("");
    private FirstScreen screen = screen("sales");

    private static TimeAxis axis(Frequency frequency, Spelling spelling) {
        return TimeAxis.startingAt(Moment.of(LocalDate.of(2020, 1, 1)), frequency, spelling, ColumnType.TEXT);
    }

    private static FirstScreen screen(String value) {
        Column column = Column.number(value);
        SeriesLayout layout =
                new SeriesLayout(List.of(Column.text("product")), Column.text("time"), column, List.of(), "");
        return new FirstScreen(layout, Quantity.of(column, Percentages.in(column)), "");
    }

    /** A flat history, and a flat forecast of three steps. */
    private static ForecastSheet flat(TimeAxis axis, int length, double past, double ahead) {
        return sheet(axis, Sequences.constant(length, past), Sequences.constant(3, ahead));
    }

    private static ForecastSheet sheet(TimeAxis axis, double[] history, double[] forecast) {
        Fan fan = new Fan(forecast, List.of(new Fan.Band(80, forecast, forecast)));
        return new ForecastSheet(axis, history, fan, Sequences.constant(forecast.length, Double.NaN));
    }

    private static Listed listed(String key, ForecastSheet sheet) {
        return new Listed(Row.of(key), key, sheet, Verdict.UNTESTED, "");
    }

    private void add(String key, ForecastSheet sheet) {
        screen.add(listed(key, sheet));
    }

    /** The page's data, without quotes. */
    private String finish() {
        screen.finish(page, List.of());
        return data(Result.of().withView(page));
    }

    private static String data(Result result) {
        String html = TestRun.html(result);
        return html.substring(html.indexOf("id=\"page\""), html.indexOf("</script>"))
                .replace("\"", "")
                .replace("\\u0022", "'");
    }

    private List<Chart.Layer> layers() {
        return page.firstChart().orElseThrow().drawing().layers();
    }

    private double[] line(String name) {
        return layers().stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }

    private static void assertHas(String data, String... parts) {
        for (String part : parts) {
            assertTrue(
                    data.contains(part), () -> part + " is not in " + data.substring(0, Math.min(5000, data.length())));
        }
    }

    @Test
    void setsTheSumAgainstTheSameMonthsLastYearAndDrawsNoInterval() {
        add("a", sheet(MONTHS, IntStream.range(0, 24).asDoubleStream().toArray(), new double[] {20, 21, 22}));
        add("b", flat(MONTHS, 24, 7, 9));
        assertHas(
                finish(),
                "[Forecast, 3 months,90,2022-01 to 2022-03]",
                "[A year before,60,2021-01 to 2021-03]",
                "[Change,{type:change,value:50}");
        assertArrayEquals(new double[] {29, 30, 31}, line("Forecast"));
        assertArrayEquals(new double[] {19, 20, 21}, line("A year before"));
        assertTrue(layers().stream().noneMatch(layer -> layer.type().equals("band")));
    }

    @Test
    void aHorizonOfMoreThanAYearIsComparedByItsFirstYear() {
        add("a", sheet(MONTHS, Sequences.constant(24, 1), Sequences.constant(18, 2)));
        add("b", sheet(MONTHS, Sequences.constant(24, 1), Sequences.constant(18, 2)));
        assertHas(
                finish(),
                "[Forecast, 12 months,48,",
                "[A year before,24,",
                "[Forecast, 18 months,72,2022-01 to 2023-06]");
    }

    @ParameterizedTest
    @CsvSource({
        "month:3, 4",
        "month:12, 1",
        "clock:604800000, 52",
        "clock:86400000, 364",
        "business_day:1, 260",
        "elapsed:3600000, 8736",
        "month:5, 0",
        "month:24, 0",
        "index:1, 0"
    })
    void aYearHasWholePeriodsAndWholeWeeks(String frequency, int periods) {
        ForecastSheet sheet = flat(axis(Frequency.fromCode(frequency).orElseThrow(), Spelling.DATE), 30, 1, 1);
        assertEquals(periods, Lookback.year(sheet).map(Lookback::lag).orElse(0));
    }

    @Test
    void withLessThanAYearItTakesTheSameWeekdaysBefore() {
        add("a", flat(DAYS, 30, 1, 2));
        add("b", flat(DAYS, 30, 1, 2));
        assertHas(
                finish(),
                "12,2020-01-31 to 2020-02-02]",
                "[7 days before,6,2020-01-24 to 2020-01-26]",
                "Not against last year");
    }

    @Test
    void withoutDatesItTakesThePointsBefore() {
        TimeAxis index = TimeAxis.startingAt(
                Moment.at(1), new Frequency(Frequency.Scale.INDEX, 1), Spelling.INDEX, ColumnType.INT);
        add("a", flat(index, 30, 1, 2));
        add("b", flat(index, 30, 1, 2));
        assertHas(finish(), "[Forecast, 3 periods,12,31 to 33]", "[3 periods before,6,28 to 30]");
    }

    @Test
    void tooShortAHistoryIsComparedWithNothing() {
        add("a", flat(MONTHS, 2, 1, 2));
        add("b", flat(MONTHS, 2, 1, 2));
        assertFalse(finish().contains("Change"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit price", "temperature", "fill %"})
    void pricesAndPercentagesAreAveraged(String value) {
        screen = screen(value);
        add("a", flat(MONTHS, 24, 10, 12));
        add("b", flat(MONTHS, 24, 30, 32));
        String data = finish();
        assertHas(data, "[Average forecast, 3 months,22,", "[A year before,20,", "average of 2 series");
        assertEquals(value.contains("%"), data.contains("[Difference,2,"));
        assertArrayEquals(new double[] {22, 22, 22}, line("Forecast"));
    }

    @ParameterizedTest
    @CsvSource({
        "revenue, units, false",
        "sales, price, false",
        "High, Low, false",
        "Sales North, Sales South, true",
        "Pears, Figs, true"
    })
    void differentMeasuresHaveNoTotal(String first, String second, boolean total) {
        screen = screen("value");
        add(first, flat(MONTHS, 24, 1, 1));
        add(second, flat(MONTHS, 24, 1, 1));
        assertEquals(total, !finish().contains("There is no total"));
        assertEquals(total, page.firstChart().isPresent());
    }

    @Test
    void aNewSeriesCountsAndTheChangeIsAlsoGivenLikeForLike() {
        add("young", flat(MONTHS.shift(20), 4, 5, 5));
        add("old", flat(MONTHS, 24, 10, 11));
        assertHas(finish(), "[Change,{type:change,value:60", "+10.0% like for like", "1 series is new");
        assertEquals(List.of(10.0, 15.0), List.of(line("History")[19], line("History")[20]));
    }

    @Test
    void aGapInEverySeriesStillLeavesLastYearToCompareWith() {
        for (int gap = 12; gap < 14; gap++) {
            ForecastSheet sheet = flat(MONTHS, 24, 10, 11);
            sheet.history()[gap] = Double.NaN;
            add("s" + gap, sheet);
        }
        assertHas(finish(), "[A year before,40,", "+10.0% like for like", "lacks 2 values");
    }

    @Test
    void seriesThatEndedOrFailedAreLeftOutAndNamedSo() {
        add("ended", flat(MONTHS, 18, 20, 20));
        add("a", flat(MONTHS, 24, 10, 10));
        add("b", flat(MONTHS, 24, 10, 10));
        screen.addFailed(Row.of("broken"), "broken", "It has no values.");
        assertHas(
                finish(),
                "total of 2 of 4 series",
                "1 series ends before 2021-12",
                "1 series has no forecast",
                "-50.0% with the series that ended",
                "No forecast. It has no values.");
        assertArrayEquals(Sequences.constant(24, 20), line("History"));
        assertEquals(40, line("With the series that ended")[17]);
    }

    @Test
    void whereManyLagByAPeriodTheTotalStartsThereWithTheActualValuesOfTheOthers() {
        add("a", flat(MONTHS, 25, 10, 20));
        add("b", flat(MONTHS, 25, 10, 20));
        add("late", flat(MONTHS, 24, 1, 2));
        assertHas(finish(), "total of 3 series", "2 series run past 2021-12");
        assertArrayEquals(new double[] {22, 42, 42}, line("Forecast"));
    }

    @Test
    void exceptionsAreRankedByWhatIsAtStake() {
        Verdict close = new Verdict(Verdict.Grade.GOOD, 1, 0.01, 0, Verdict.Yardstick.LAST_VALUE, 0, true);
        screen.addFailed(Row.of("failed"), "failed", "Why");
        screen.add(new Listed(Row.of("large"), "large", flat(MONTHS, 24, 1000, 1000), close, "Why"));
        screen.add(new Listed(Row.of("untested"), "untested", flat(MONTHS, 24, 20, 20), Verdict.UNTESTED, "Why"));
        screen.add(new Listed(Row.of("stopped"), "stopped", flat(MONTHS, 24, 100, 0), close, "Why"));
        List<String> stakes = Pattern.compile("(\\w+),(No forecast. )?Why,\\{type:link,label:(\\w+)")
                .matcher(finish())
                .results()
                .map(found -> found.group(3) + " " + found.group(1))
                .toList();
        assertEquals(List.of("stopped 300", "untested 60", "large 30", "failed null"), stakes);
    }

    @Test
    void totalsAreListedByLevelAndNeverAddedAgain() {
        screen.seriesLevel("product");
        screen.addTotal(listed("Total", flat(MONTHS, 24, 2, 4)), "grand total", true);
        screen.addTotal(listed("Fruit", flat(MONTHS, 24, 2, 4)), "family", false);
        add("a", flat(MONTHS, 24, 1, 2));
        add("b", flat(MONTHS, 24, 1, 2));
        assertHas(
                finish(),
                "[Forecast, 3 months,12,",
                "total of 2 series",
                "[Fruit,family,",
                "[a,product,",
                "filters:[0,1]");
        assertTrue(layers().stream().anyMatch(layer -> layer.type().equals("band")));
    }

    @Test
    void aSeriesNamedTotalGetsAWarning() {
        add("a", flat(MONTHS, 24, 1, 1));
        add("Grand Total", flat(MONTHS, 24, 1, 1));
        assertHas(finish(), "If 'Grand Total' is itself a sum");
    }

    @Test
    void theTotalCoversSeriesForWhichNeitherThePageNorTheTableHasRoom() {
        ForecastSheet sheet = flat(MONTHS, 3, 1, 1);
        for (int i = 0; i <= SeriesTables.MOST_ROWS; i++) {
            add("s" + i, sheet);
        }
        assertHas(finish(), "[Forecast, 3 months,150003,", "All series: the largest 50,000");
    }

    @Test
    void thePredictorOpensOnItsTotalAndASingleSeriesOnItsOwnSheet() {
        double[] year = Sequences.constant(12, 5);
        assertHas(data(predicted(Map.of("a", year, "b", year))), "[Forecast, 12 months,120,2016-01 to 2016-12]");
        Result single = predicted(Map.of("a", year));
        assertHas(data(single), "overview:[]");
        assertHas(TestRun.html(single), "[\"A year before\",60,");
    }

    private static Result predicted(Map<String, double[]> series) {
        return new TestRun()
                .run(new ForecastPredictor(), Map.of(), Learners.baseline(Method.NAIVE, Tables.monthly(series)));
    }
}
