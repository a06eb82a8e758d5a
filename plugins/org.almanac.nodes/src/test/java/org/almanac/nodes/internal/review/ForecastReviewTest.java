package org.almanac.nodes.internal.review;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.evaluate.scorer.ForecastScorer;
import org.almanac.nodes.internal.override.ForecastOverride;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastReviewTest {
    private static final String FORECASTS = "product|month|model|step:INT|forecast:DOUBLE";
    private static final String ACTUALS = "product|month|sales:DOUBLE";

    private final TestRun run = new TestRun();

    private Result review(Table... inputs) {
        return run.run(new ForecastReview(), Map.of(), inputs);
    }

    @Test
    void figuresOfAMonthWorkedByHand() {
        Result result = review(
                table(
                        FORECASTS + "|lower_80:DOUBLE|upper_80:DOUBLE|lower_95:DOUBLE|upper_95:DOUBLE",
                        "a|2025-10|m|1|100|95|105|90|110",
                        "a|2025-11|m|2|100|90|110|80|120",
                        "b|2025-10|m|1|50|45|55|30|70"),
                table(ACTUALS, "a|2025-10|120", "b|2025-10|40"));
        assertEquals(
                Row.of("2025-10", 2, 150.0, 160.0, 18.75, -6.25, 1, 0.1, 18.75),
                Tables.rows(result.table(2)).get(0));
        assertEquals("20.0 -10.0", text(result.table(0), "error"));
        assertEquals("true false", text(result.table(1), "outside"));
        assertEquals(List.of(), run.warnings());
        assertMentions(TestRun.html(result), "6.2% too low", "1 of 2");
    }

    @Test
    void theViewSaysWhenItAddsUpPricesOrHasNoIntervals() {
        Result result = review(
                table(FORECASTS, "a|2025-10|m|1|10", "b|2025-10|m|1|5"),
                table("product|month|price:DOUBLE", "a|2025-10|12", "b|2025-10|4"));
        assertMentions(
                TestRun.html(result), "add up price over the series", "no value was checked against an interval");
    }

    @Test
    void totalsAreComparedWithTheirMembersAndCountedOnce() {
        String[] rows = {
            "Total|2025-10|m|1|180|grand total",
            "a|2025-10|m|1|100|product",
            "b|2025-10|m|1|50|product",
            "c|2025-10|m|1|30|product"
        };
        Table actuals =
                table(ACTUALS, "a|2025-10|120", "b|2025-10|40", "c|2025-10|", "d|2025-10|7", "Total|2025-10|167");
        for (String last : List.of("|level", "|remark", "|Level")) {
            Result result = review(
                    table(last.equals("|Level") ? FORECASTS.replace("model", "note") + last : FORECASTS + last, rows),
                    actuals);
            assertEquals("Total a b c d", text(result.table(0), "product"));
            assertEquals("ok ok ok not scored new", text(result.table(0), "status"));
            assertEquals("150.0 100.0 50.0 ? ?", text(result.table(0), "forecast"));
            assertEquals("160.0 120.0 40.0 ? 7.0", text(result.table(0), "actual"));
            assertEquals("160.0", text(result.table(2), "actual"));
        }
        assertMentions(
                run.warnings().toString(),
                "c could not be scored",
                "d had actuals of 7 but no forecast",
                "count as totals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"step:INT|origin", "step:INT|remark", "note|origin"})
    void ofStackedForecastsTheLastWithActualsIsReviewedAndALaterOneIsTheNewForecast(String columns) {
        Table stack = table(
                "product|month|forecast:DOUBLE|" + columns,
                "a|2025-11|115|1|2025-10",
                "a|2025-12|115|2|2025-10",
                "a|2025-09|90|1|2025-08",
                "a|2025-10|95|2|2025-08",
                "a|2025-10|100|1|2025-09",
                "a|2025-11|100|2|2025-09");
        Result result = review(stack, table(ACTUALS, "a|2025-09|100", "a|2025-10|120"));
        assertEquals(
                List.of(1, 100.0, 120.0),
                Tables.rows(result.table(0)).get(0).cells().subList(3, 6));
        assertEquals("15.0 new actuals", text(result.table(0), "change") + " " + text(result.table(0), "cause"));
        assertEquals("1 2 1", text(result.table(1), "step"));
        assertEquals("true false true", text(result.table(1), "latest"));
        assertEquals("90.0 100.0", text(result.table(2), "forecast"));
    }

    @Test
    void namesTheCauseOfAChangeOrSaysThatItCannot() {
        List<String> products = List.of("followed", "against", "model", "override", "same", "again", "gone");
        Table earlier = table(
                FORECASTS,
                products.stream()
                        .flatMap(product -> Stream.of(product + "|2025-10|ets|1|100", product + "|2025-11|ets|2|100"))
                        .toArray(String[]::new));
        Table actuals = table(
                ACTUALS,
                products.stream().map(product -> product + "|2025-10|120").toArray(String[]::new));
        Table later = table(
                FORECASTS + "|statistical:DOUBLE|adjustment:DOUBLE|reason",
                "followed|2025-11|ets|1|110|||",
                "followed|2025-12|ets|2|999|||",
                "against|2025-11|ets|1|80|||",
                "model|2025-11|arima|1|110|||",
                "override|2025-11|ets|1|150|105|45|Fair",
                "same|2025-11|ets|1|101|||",
                "again|2025-10|ets|1|110|||",
                "launched|2025-11|ets|1|30|||",
                "launched|2025-12|ets|2|30|||");
        Table review = review(earlier, actuals, later).table(0);
        assertEquals(
                List.of(
                        "new actuals",
                        "unknown",
                        "other model",
                        "overrides",
                        "little change",
                        "unknown",
                        "no longer forecast",
                        "new series"),
                Tables.column(review, "cause"));
        assertEquals("10.0 -20.0 10.0 50.0 1.0 10.0 -100.0 30.0", text(review, "change"));
        assertMentions(
                text(review, "why"),
                "20% above",
                "Cannot tell why: the actuals",
                "now arima",
                "account for +45 (new: Fair)",
                "no new period came in");
    }

    @Test
    void saysWhetherOverridesHelped() {
        Table finals = run.run(
                        new ForecastOverride(),
                        Map.of(),
                        table(FORECASTS, "a|2025-10|m|1|100", "b|2025-10|m|1|50", "c|2025-10|m|1|40"),
                        table("product|override|reason", "a|+15%|Fair", "b|+5|Hope"))
                .table(0);
        Result result = review(finals, table(ACTUALS, "a|2025-10|120", "b|2025-10|40", "c|2025-10|40"));
        assertEquals("15.0 -5.0 ?", text(result.table(0), "override_gain"));
        assertEquals("10.0 15.0", text(result.table(2), "wape") + " " + text(result.table(2), "statistical_wape"));
        assertMentions(
                TestRun.html(result),
                "The overrides helped: they took 10 off the error",
                "1 of 2 overridden forecasts");
    }

    @Test
    void aFarTooHopefulOverrideIsAMissAndNoIncompleteMonth() {
        Table finals =
                table(FORECASTS + "|statistical:DOUBLE|adjustment:DOUBLE|reason", "a|2025-10|m|1|250|100|150|Hope");
        assertEquals(
                "-150.0", text(review(finals, table(ACTUALS, "a|2025-10|100")).table(0), "override_gain"));
    }

    @Test
    void theScorerListsTheValuesOutsideTheirWidestInterval() {
        Table forecasts = table(
                FORECASTS + "|lower_95:DOUBLE|upper_95:DOUBLE|lower_80:DOUBLE|upper_80:DOUBLE",
                "a|2025-10|m|1|100|90|110|95|105",
                "b|2025-10|m|1|50|30|70|45|55");
        String view = TestRun.html(
                run.run(new ForecastScorer(), Map.of(), forecasts, table(ACTUALS, "a|2025-10|120", "b|2025-10|40")));
        assertMentions(
                view, "1 of 2 actual values lies outside the 95% interval (1 above, 0 below)", "100,90,110,120,10");
    }

    @Test
    void theScorerTakesNoReasonForAKey() {
        Table finals = table(
                FORECASTS + "|statistical:DOUBLE|adjustment:DOUBLE|reason",
                "a|2025-10|m|1|110|100|10|Fair",
                "a|2025-11|m|2|100|100|0|");
        assertEquals(
                "5.0",
                text(
                        run.run(
                                        new ForecastScorer(),
                                        Map.of(),
                                        finals,
                                        table(ACTUALS, "a|2025-10|120", "a|2025-11|100"))
                                .table(0),
                        "mae"));
    }
}
