package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.models.auto.AutoForecast;
import org.almanac.nodes.models.baseline.BaselineLearner;
import org.almanac.nodes.models.ets.EtsLearner;
import org.almanac.nodes.models.predictor.ForecastPredictor;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.ForeignTime;
import org.almanac.nodes.table.ForeignTime.Kind;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.almanac.nodes.time.Spelling;
import org.junit.jupiter.api.Test;

/** KNIME's Time, Duration, Period and legacy Date columns. The rows hold 100 + 10i, the newest first. */
class ForeignTimesTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final int ROWS = 60;

    private record Cells(Column column, IntFunction<Object> cell) {}

    private final TestRun run = new TestRun();

    private static Cells foreign(String name, Kind kind, IntFunction<Object> time) {
        return new Cells(
                Column.of(name, ColumnType.OTHER).withProperty(ForeignTime.PROPERTY, kind.name()),
                i -> new ForeignTime(i, time.apply(i)));
    }

    private static Cells plain(String name, ColumnType type, IntFunction<Object> cell) {
        return new Cells(Column.of(name, type), cell);
    }

    private static Cells days() {
        return plain("day", ColumnType.DATE, i -> START.plusHours(i).toLocalDate());
    }

    private static Cells hours(String name) {
        return foreign(name, Kind.TIME_OF_DAY, i -> LocalTime.of(i % 24, 0));
    }

    /** A spooled table cannot hold foreign cells, so they are made as it is read. */
    private static Table table(Cells... columns) {
        Table numbers = Tables.of(
                TableSpec.of(Column.integer("i")),
                IntStream.range(0, ROWS).mapToObj(i -> Row.of(ROWS - 1 - i)).toList());
        TableSpec spec = new TableSpec(Stream.of(columns).map(Cells::column).toList()).plus(Column.number("load"));
        return new Reshaped(numbers, spec, 1, () -> row -> {
            int i = (int) row.number(0);
            return List.of(
                    Row.of(Stream.of(columns).map(own -> own.cell().apply(i)).toArray())
                            .plus(100.0 + 10 * i));
        });
    }

    private Table build(Map<String, ?> settings, Cells... columns) {
        return run.run(new SeriesBuilderNode(), settings, table(columns)).table(0);
    }

    private static void assertSeries(Table built, String time, IntFunction<Object> expected) {
        assertEquals(IntStream.range(0, ROWS).mapToObj(expected).toList(), Tables.column(built, time));
        assertArrayEquals(
                IntStream.range(0, ROWS).mapToDouble(i -> 100 + 10 * i).toArray(), Tables.numbers(built, "load"));
    }

    @Test
    void legacyDatesAreTheTime() {
        Cells month = plain("month", ColumnType.INT, i -> START.plusDays(i).getMonthValue());
        assertSeries(
                build(Map.of(), month, foreign("when", Kind.LEGACY_DATE, START::plusDays)), "when", START::plusDays);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void durationsAreCountedInSecondsAndForecastOnwards() {
        Table rows = table(foreign("age", Kind.DURATION, Duration::ofHours));
        Table forecasts =
                run.run(new AutoForecast(), Map.of("horizon", 1), rows).table(0);

        assertEquals(List.of(3600L * ROWS), Tables.column(forecasts, "age"));
        assertEquals(700, Tables.numbers(forecasts, "forecast")[0], 1);
        assertMentions(run.warnings().get(0), "\"age\"", "seconds");
    }

    @Test
    void theFutureMayBeTypedLikeTheHistory() {
        List<IntFunction<Cells>> types = List.of(
                shift -> foreign("when", Kind.LEGACY_DATE, i -> START.plusMonths(i + shift)),
                shift -> foreign("when", Kind.DURATION, i -> Duration.ofMinutes(i + shift)));
        for (IntFunction<Cells> type : types) {
            ModelPort model = run.run(new BaselineLearner(), Map.of(), build(Map.of(), type.apply(0)))
                    .model(0);
            Table forecasts = run.run(new ForecastPredictor(), Map.of("horizon", 2), model, table(type.apply(ROWS)))
                    .table(0);
            assertEquals(List.of(100.0, 110.0), Tables.column(forecasts, "actual"));
        }
    }

    @Test
    void secondsThatLookLikeYearsAreNoYears() {
        Table built = build(Map.of("time", "d"), foreign("d", Kind.DURATION, i -> Duration.ofSeconds(1950 + i)));
        assertSeries(built, "d", i -> 1950L + i);
        assertEquals(
                Spelling.INDEX,
                SeriesTable.read(built, SeriesLayout.of(built.spec()), run)
                        .time()
                        .spelling());
    }

    @Test
    void aTimeColumnIsTheTimeOfDay() {
        assertSeries(build(Map.of(), days(), hours("start")), "day", START::plusHours);
        assertSeries(build(Map.of(), hours("reading time"), days()), "day", START::plusHours);
        assertSeries(build(Map.of("timeOfDay", "x"), hours("x"), days()), "day", START::plusHours);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void theDateAndTheTimeOfDayMayHaveAnyType() {
        IntFunction<LocalDateTime> midnight = i -> START.plusDays(i / 24);
        Cells legacyDays = foreign("day", Kind.LEGACY_DATE, midnight::apply);
        Cells legacyHours = foreign("time", Kind.LEGACY_DATE, i -> LocalTime.of(i % 24, 0));
        Cells renamed = new Cells(legacyDays.column().withName("date"), legacyDays.cell());
        assertSeries(build(Map.of(), legacyHours, renamed), "date", START::plusHours);
        assertSeries(build(Map.of(), legacyDays, plain("hour", ColumnType.INT, i -> i % 24)), "day", START::plusHours);
        Cells endings = foreign("time", Kind.DURATION, i -> Duration.ofHours(i % 24 + 1));
        assertSeries(build(Map.of(), days(), endings), "day", i -> START.plusHours(i + 1));
        Cells stamps = plain("day", ColumnType.DATE_TIME, midnight::apply);
        assertSeries(build(Map.of("timeOfDay", "x"), stamps, hours("x")), "day", START::plusHours);
        Cells text = plain(
                "date", ColumnType.TEXT, i -> midnight.apply(i).toLocalDate().toString());
        assertEquals(ROWS, build(Map.of(), text, hours("x")).rowCount());
        Cells zoned =
                plain("day", ColumnType.ZONED_DATE_TIME, i -> midnight.apply(i).atZone(ZoneId.of("Asia/Tokyo")));
        assertMentions(
                Tables.column(build(Map.of("timeOfDay", "x"), zoned, hours("x")), "day")
                        .get(ROWS - 1)
                        .toString(),
                "2024-01-03T11:00",
                "+09:00");
    }

    @Test
    void aChosenFrequencyOfDaysKeepsTheDates() {
        Table built = build(Map.of("frequency", "DAY"), days(), hours("time"));
        assertEquals(ColumnType.DATE, built.spec().column(0).type());
    }

    @Test
    void aMeasureOfSuchATypeIsNotTakenForTheTime() {
        Cells lead = foreign("lead time", Kind.DURATION, i -> Duration.ofHours(i % 7));
        Cells when = plain(
                "when", ColumnType.TEXT, i -> START.toLocalDate().plusDays(i).toString());
        assertSeries(build(Map.of(), lead, when), "when", when.cell());
        Cells date = plain("day", ColumnType.DATE, START.toLocalDate()::plusDays);
        assertSeries(build(Map.of(), foreign("created", Kind.LEGACY_DATE, i -> START), date, lead), "day", date.cell());
    }

    @Test
    void whatGivesNoTimeIsRefusedByName() {
        assertRefused(() -> build(Map.of(), hours("clock")), "\"clock\" has the type Time", "date column");
        assertRefused(
                () -> build(Map.of(), foreign("age", Kind.PERIOD, Period::ofMonths)), "\"age\" has the type Period");
        assertRefused(() -> build(Map.of(), foreign("t", Kind.DURATION, Duration::ofMillis)), "\"t\" holds PT0.059S");
        assertRefused(
                () -> build(Map.of(), foreign("at", Kind.LEGACY_DATE, i -> LocalTime.NOON)),
                "\"at\" holds 12:00",
                "no date");
        assertRefused(
                () -> build(Map.of(), days(), foreign("time", Kind.DURATION, Duration::ofDays)), "no time of day");
    }

    @Test
    void otherNodesNameTheColumnAndSeriesBuilder() {
        Table rows = table(plain("n", ColumnType.INT, i -> ROWS - i), foreign("age", Kind.DURATION, Duration::ofHours));
        for (Map<String, ?> settings : List.of(Map.<String, String>of(), Map.of("time", "age"))) {
            assertRefused(
                    () -> run.run(new EtsLearner(), settings, rows), "\"age\" has the type Duration", "Series Builder");
        }
    }

    @Test
    void rowOrderWarnsUnlessItWasChosen() {
        build(Map.of("timeIn", "ROW_ORDER"), hours("clock"));
        assertEquals(List.of(), run.warnings());
        build(Map.of());
        assertMentions(run.warnings().toString(), "No column looks like the time", "first row was taken as the oldest");
    }
}
