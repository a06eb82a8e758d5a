package org.almanac.nodes.internal.override;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastOverrideTest {
    private static final Table YEAR = Plans.year();
    private static final String COLUMNS = "region|product|period|override|reason";

    private final TestRun run = new TestRun();

    private Result override(Table forecasts, String... rows) {
        return run.run(new ForecastOverride(), Map.of(), forecasts, table(COLUMNS, rows));
    }

    private void assertJanuary(Result result, double... expected) {
        assertArrayEquals(expected, Plans.in("2026-01", result.table(0), "forecast"), 1e-9);
    }

    @Test
    void theFinalForecastStandsBesideTheStatisticalOneAndTheIntervalFollowsIt() {
        Table finals = override(YEAR, "North|Tea|Jan|+10%|Fair", "North|Coffee|Jan|0|Closed", "South|Tea|Jan|1500|")
                .table(0);
        List<Row> january = Tables.rows(Tables.where(finals, "month", "2026-01"));
        assertEquals(
                Row.of("North", "Tea", "2026-01", "auto", 3, 110.0, 88.0, 154.0, 100.0, 10.0, "Fair"), january.get(0));
        assertEquals(
                Row.of("North", "Coffee", "2026-01", "auto", 3, 0.0, 0.0, 0.0, 200.0, -200.0, "Closed"),
                january.get(1));
        assertEquals(
                Row.of(
                        "South",
                        "Tea",
                        "2026-01",
                        "auto",
                        3,
                        1500.0,
                        1460.0,
                        1580.0,
                        300.0,
                        1200.0,
                        "South / Tea: set to 1500"),
                january.get(2));
        assertEquals(
                Row.of("South", "Coffee", "2026-01", "auto", 3, 400.0, 380.0, 440.0, 400.0, 0.0, null), january.get(3));
    }

    @Test
    void aTotalIsSpreadInProportion() {
        assertJanuary(override(YEAR, "||Jan|1500|"), 150, 300, 450, 600);
        assertJanuary(override(YEAR, "Total|Tea|Q1|+120|"), 110, 200, 330, 400);
    }

    @Test
    void narrowerRowsAreKeptAndTheRestMakesUpABroaderValueInAnyOrder() {
        List<String> rows =
                new ArrayList<>(List.of("||Jan|1270|", "North|Tea|Jan|=10|", "North|Coffee|Jan|+5%|", "||2026|+20%|"));
        for (int turn = 0; turn < rows.size(); turn++) {
            Collections.rotate(rows, 1);
            assertJanuary(override(YEAR, rows.toArray(String[]::new)), 10, 210, 450, 600);
        }
    }

    @Test
    void crossingValuesBothHold() {
        assertJanuary(override(YEAR, "|Tea|Jan|500|", "North||Jan|600|"), 200, 400, 300, 400);
    }

    @Test
    void percentagesComeBeforeAmountsWhichSkipWhatIsSet() {
        assertJanuary(
                override(YEAR, "North|Tea|Jan|+5|", "North|Tea|Jan|+10%|", "South||Jan|+60|", "South|Tea|Jan|=0|"),
                115,
                200,
                0,
                460);
    }

    @Test
    void contradictionsAreReported() {
        Result result = override(
                YEAR,
                "North|Tea|Jan|120|",
                "North|Tea|Jan|+5%|",
                "North|Tea|Jan|350|",
                "North||Jan|300|",
                "South||Jan|+10%|",
                "South||Jan|+10%|");
        assertJanuary(result, 350, 0, 363, 484);
        assertEquals("overruled overruled applied check check check", text(result.table(1), "status"));
        assertMentions(
                run.warnings().toString(),
                "the value of row 3 takes its place",
                "add up to 350 instead",
                "Row 6 says the same");
    }

    @Test
    void zerosTakeEqualPartsAndNoPercentage() {
        Table zeros = table(
                Plans.HEADER,
                "North|Tea|2026-01|auto|1|0|0|0",
                "South|Tea|2026-01|auto|1|0|0|0",
                "South|Mate|2026-01|auto|1|0|0|2");
        Result result = override(zeros, "|Tea|Jan|=7|", "|Mate|Jan|+10%|");
        assertJanuary(result, 4, 3, 0);
        assertMentions(text(result.table(1), "message"), "equal parts", "a percentage changes nothing");
    }

    @Test
    void aCutStopsAtZeroUnlessNegativesAreAllowedOrThere() {
        Table cut = table(COLUMNS, "North|Tea|Jan|-150|");
        assertJanuary(run.run(new ForecastOverride(), Map.of(), YEAR, cut), 0, 200, 300, 400);
        assertMentions(run.warnings().toString(), "stops at zero");
        assertJanuary(run.run(new ForecastOverride(), Map.of("allowNegative", true), YEAR, cut), -50, 200, 300, 400);
        Table mixed = table(Plans.HEADER, "North|Tea|2026-01|auto|1|-10|-30|10", "South|Tea|2026-01|auto|1|30|10|50");
        assertJanuary(override(mixed, "||Jan|=60|"), 0, 60);
    }

    @Test
    void anEmptyTableChangesNothing() {
        for (Table none : List.of(table(COLUMNS), table(COLUMNS, "||||"), Tables.of(TableSpec.of(), List.of()))) {
            Result result = run.run(new ForecastOverride(), Map.of(), YEAR, none);
            assertEquals(Tables.column(YEAR, "forecast"), Tables.column(result.table(0), "forecast"));
            assertEquals(0, result.table(1).rowCount());
        }
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aSecondNodeBuildsOnTheFirstAndKeepsTheStatisticalForecast() {
        Table first = override(YEAR, "North|Tea|Jan|200|Sales").table(0);
        Table second = override(first, "North||Jan|-10%|Finance").table(0);
        assertEquals(first.spec(), second.spec());
        assertEquals(
                List.of(180.0, 100.0, 80.0, "Sales; Finance"),
                Stream.of("forecast", "statistical", "adjustment", "reason")
                        .map(column -> Tables.column(second, column).get(2))
                        .toList());
    }

    @Test
    void onlyTheNewestForecastOfOneModelIsOverridden() {
        Table stacked = table(
                Plans.HEADER,
                "N|T|2025-12|a|1|10||",
                "N|T|2026-01|a|2|20||",
                "N|T|2026-01|a|1|30||",
                "N|T|2026-01|b|1|40||");
        assertJanuary(override(stacked, "|||+10%|"), 20, 33, 40);
        assertMentions(run.warnings().toString(), "several origins", "Several models");
    }

    @Test
    void aRealKeyNamedTotalStaysDistinct() {
        Table forecasts = table(
                "brand|month|model|step:INT|forecast:DOUBLE|level",
                "Total (all)|2026-01|auto|1|30|grand total",
                "Total|2026-01|auto|1|10|brand",
                "Shell|2026-01|auto|1|20|brand");
        assertJanuary(
                run.run(new ForecastOverride(), Map.of(), forecasts, table("brand|percent", "Total|+10%")), 31, 11, 20);
        assertJanuary(
                run.run(new ForecastOverride(), Map.of(), forecasts, table("brand|percent", "|+10%")), 33, 11, 22);
    }

    /** Whatever overlaps, totals add up, no value is missed in silence, and total rows change no member. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void randomOverridesKeepTotalsAndValues(boolean whole) {
        SplittableRandom random = new SplittableRandom(7);
        int met = 0;
        for (int trial = 0; trial < 40; trial++) {
            double[][][] values = new double[4][4][3];
            List<String> rows = new ArrayList<>();
            for (int cell = 0; cell < 27; cell++) {
                double value = random.nextInt(5) == 0 ? 0 : whole ? random.nextInt(40) : 40 * random.nextDouble();
                for (int region : new int[] {cell / 9, 3}) {
                    for (int product : new int[] {cell / 3 % 3, 3}) {
                        values[region][product][cell % 3] += value;
                    }
                }
            }
            for (int cell = 0; cell < 48; cell++) {
                int region = cell / 12;
                int product = cell / 3 % 4;
                String level = region == 3
                        ? (product == 3 ? "grand total" : "product")
                        : product == 3 ? "region" : "region / product";
                rows.add(key("r", region) + "|" + key("p", product) + "|2026-0" + (cell % 3 + 1) + "|auto|"
                        + (cell % 3 + 1) + "|" + values[region][product][cell % 3] + "|" + level);
            }
            Table forecasts =
                    table("region|product|month|model|step:INT|forecast:DOUBLE|level", rows.toArray(String[]::new));
            String[] overrides = IntStream.range(0, 5)
                    .mapToObj(i -> key("r", random.nextInt(4)) + "|" + key("p", random.nextInt(4)) + "|"
                            + List.of("Jan", "Feb", "Q1").get(random.nextInt(3)) + "|"
                            + List.of("=%d", "=%d", "+%d", "-%d", "+%d pct")
                                    .get(random.nextInt(5))
                                    .replace("%d", "" + random.nextInt(1, 200))
                            + "|")
                    .toArray(String[]::new);
            Result result = override(forecasts, overrides);
            double[] finals = Tables.numbers(result.table(0), "forecast");
            for (int cell = 0; cell < 48; cell++) {
                int at = cell;
                double members = IntStream.range(0, 36)
                        .filter(other -> other / 3 % 4 != 3
                                && other % 3 == at % 3
                                && (at / 12 == 3 || other / 12 == at / 12)
                                && (at / 3 % 4 == 3 || other / 3 % 4 == at / 3 % 4))
                        .mapToDouble(other -> finals[other])
                        .sum();
                assertEquals(members, finals[cell], 1e-9);
                assertTrue(finals[cell] >= 0 && (!whole || finals[cell] == Math.rint(finals[cell])));
            }
            for (Row row : Tables.rows(result.table(1))) {
                if (row.text(3).startsWith("set to")
                        && !row.text(5).equals("overruled")
                        && !row.text(6).contains("narrower values are kept")) {
                    assertEquals(Double.parseDouble(row.text(3).substring(7)), row.number(10), 1e-9, row::toString);
                    met++;
                }
            }
            assertEquals(
                    Tables.column(Tables.where(result.table(0), "level", "region / product"), "forecast"),
                    Tables.column(
                            override(Tables.where(forecasts, "level", "region / product"), overrides)
                                    .table(0),
                            "forecast"));
        }
        assertTrue(met > 50, "Only " + met + " values were met");
    }

    private static String key(String prefix, int number) {
        return number == 3 ? "Total" : prefix + number;
    }
}
