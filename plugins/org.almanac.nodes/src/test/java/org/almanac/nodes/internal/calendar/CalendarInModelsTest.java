package org.almanac.nodes.internal.calendar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.learn.Learner;
import org.almanac.nodes.modelport.ModelFile;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sales are near 100, halved on Good Friday and doubled on the days of a flyer. */
class CalendarInModelsTest {
    private static final LocalDate START = LocalDate.of(2021, 3, 1);
    private static final LocalDate END = LocalDate.of(2024, 3, 25);
    private static final Set<LocalDate> GOOD_FRIDAYS = Set.of(
            LocalDate.of(2021, 4, 2), LocalDate.of(2022, 4, 15), LocalDate.of(2023, 4, 7), LocalDate.of(2024, 3, 29));
    private static final List<LocalDate> FLYERS = Stream.iterate(LocalDate.of(2024, 3, 27), day -> day.minusDays(79))
            .limit(14)
            .toList();
    private static final double[] LAST_WEEK_OF_MARCH = {100, 100, 200, 100, 50, 100, 100};

    private final TestRun run = new TestRun();

    private Result run(String id, Map<String, ?> settings, PortData... inputs) {
        return run.run(Catalogue.byId(id).orElseThrow(), settings, inputs);
    }

    private static Table rows(int stores, LocalDate end) {
        List<Row> rows = new ArrayList<>();
        for (int store = 0; store < stores; store++) {
            SplittableRandom random = new SplittableRandom(store);
            for (LocalDate day : START.datesUntil(end).toList()) {
                double mean = GOOD_FRIDAYS.contains(day) ? 50 : FLYERS.contains(day) ? 200 : 100;
                rows.add(Row.of("s" + store, day, mean + 2 * random.nextGaussian()));
            }
        }
        return Tables.of(
                TableSpec.of(Column.text("store"), Column.of("date", ColumnType.DATE), Column.number("sales")), rows);
    }

    private static Table flyers() {
        return Tables.of(
                TableSpec.of(Column.text("event"), Column.of("date", ColumnType.DATE)),
                FLYERS.stream().map(day -> Row.of("Flyer", day)).toList());
    }

    private Table built(int stores, LocalDate end) {
        return run("series-builder", Map.of("country", "DE", "periods", "7"), rows(stores, end), flyers())
                .table(0);
    }

    private static byte[] saved(ModelPort port) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(port, out);
        return out.toByteArray();
    }

    private double[] forecast(ModelPort port, Table observations) {
        return Tables.numbers(
                run("forecast-predictor", Map.of("horizon", 7), port, null, observations)
                        .table(0),
                "forecast");
    }

    static Stream<String> learners() {
        return Catalogue.nodes().stream()
                .filter(node -> node instanceof Learner<?>)
                .map(node -> node.info().id());
    }

    @ParameterizedTest
    @MethodSource("learners")
    void everyLearnerForecastsHolidaysAndEventsFromItsSavedModel(String id) throws IOException {
        Map<String, ?> quick = id.startsWith("elman") ? Map.of("maxEpochs", 20, "networks", 1) : Map.of();
        Result fitted = run(id, quick, built(1, END));
        double[] forecast = forecast(fitted.model(0), null);
        if (id.startsWith("boosted")) {
            // The trees have no effects step: they learn each occasion from its few examples in this one series.
            IntStream.range(0, 7).forEach(day -> assertEquals(1, forecast[day] / LAST_WEEK_OF_MARCH[day], 0.2));
        } else {
            assertArrayEquals(LAST_WEEK_OF_MARCH, forecast, 10);
        }
        assertArrayEquals(forecast, forecast(ModelFile.read(new ByteArrayInputStream(saved(fitted.model(0)))), null));
        assertTrue(TestRun.html(fitted).contains("Flyer"));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aFamilyWithRegressorsKeepsThemInItsOwnModel() {
        SplittableRandom random = new SplittableRandom(9);
        Table plain = rows(1, END.plusWeeks(1));
        List<Row> priced = Tables.rows(plain).stream()
                .map(row -> {
                    double price = random.nextInt(2);
                    return Row.of(row.get(0), row.get(1), row.number(2) - 4 * price, price);
                })
                .toList();
        TableSpec spec = plain.spec().plus(Column.number("price"));
        Table past = Tables.of(spec, priced.subList(0, priced.size() - 7));
        Table series = run(
                        "series-builder",
                        Map.of("country", "DE", "periods", "1", "regressors", List.of("price")),
                        past,
                        flyers())
                .table(0);
        Result fitted = run("arima-learner", Map.of(), series);
        Table price = Tables.where(fitted.table(2), "term", "price");
        assertEquals(-4, Tables.numbers(price, "estimate")[0], 0.6);
        assertTrue(Tables.numbers(price, "standard_error")[0] > 0);
        Table forecasts = run("forecast-predictor", Map.of("horizon", 7), fitted.model(0), Tables.of(spec, priced))
                .table(0);
        assertArrayEquals(Tables.numbers(forecasts, "actual"), Tables.numbers(forecasts, "forecast"), 10);
    }

    @Test
    void autoForecastTakesBothAndPassesThemOnWithItsModel() {
        Result result = run(
                "auto-forecast", Map.of("country", "DE", "horizon", 7, "effort", "FAST"), rows(1, END), null, flyers());
        double[] forecast = Tables.numbers(result.table(0), "forecast");
        assertArrayEquals(LAST_WEEK_OF_MARCH, forecast, 10);
        assertArrayEquals(forecast, forecast(result.model(2), null));
        assertTrue(TestRun.html(result).contains("\"type\":\"shades\""));
        Table tested = run(
                        "backtest", Map.of("horizons", "7", "origins", 1), rows(1, END.plusWeeks(1)), result.model(2))
                .table(0);
        assertArrayEquals(LAST_WEEK_OF_MARCH, Tables.numbers(Tables.where(tested, "model", "auto"), "forecast"), 10);
    }

    @Test
    void newObservationsMoveTheCalendarOn() {
        ModelPort earlier =
                run("theta-learner", Map.of(), built(1, END.minusDays(100))).model(0);
        assertArrayEquals(LAST_WEEK_OF_MARCH, forecast(earlier, rows(1, END)), 10);
    }

    @Test
    void aBacktestUsesEachModelsOwnCalendar() {
        Table plain = rows(1, END.plusWeeks(1));
        ModelPort with =
                run("theta-learner", Map.of("modelName", "with"), built(1, END)).model(0);
        ModelPort without =
                run("theta-learner", Map.of("modelName", "without"), plain).model(0);
        for (Table series : List.of(plain, built(1, END.plusWeeks(1)))) {
            Table forecasts = run("backtest", Map.of("horizons", "7", "origins", 1), series, with, without)
                    .table(0);
            assertArrayEquals(
                    LAST_WEEK_OF_MARCH, Tables.numbers(Tables.where(forecasts, "model", "with"), "forecast"), 10);
            assertEquals(100, Tables.numbers(Tables.where(forecasts, "model", "without"), "forecast")[2], 20);
            assertEquals(100, Tables.numbers(Tables.where(forecasts, "model", "naive"), "forecast")[2], 20);
        }
    }

    @Test
    void residualDiagnosticsRestoreTheModelWithItsEffects() {
        ModelPort model =
                run("baseline-learner", Map.of("method", "MEAN"), built(1, END)).model(0);
        Table verdicts = run("residual-diagnostics", Map.of(), model).table(1);
        assertEquals(List.of("ok"), Tables.column(verdicts, "status"));
        assertTrue(Tables.rows(verdicts).get(0).toString().contains("with effects"));
    }

    @Test
    void theChartMarksHolidaysAndEvents() {
        String page = TestRun.html(run(
                "forecast-predictor",
                Map.of(),
                run("baseline-learner", Map.of(), built(1, END)).model(0)));
        long flyer = START.datesUntil(FLYERS.get(0)).count();
        assertTrue(page.contains("\"Good Friday\"") && page.contains(flyer + "," + flyer + "]]"));
    }

    @Test
    void aFurtherSeriesAddsNoCalendarToTheModelFile() throws IOException {
        int one = saved(run("baseline-learner", Map.of(), built(1, END)).model(0)).length;
        int two = saved(run("baseline-learner", Map.of(), built(2, END)).model(0)).length;
        long values = Double.BYTES * START.datesUntil(END).count();
        assertTrue(two - one < 1.5 * values, (two - one) + " bytes for " + values + " of values");
    }
}
