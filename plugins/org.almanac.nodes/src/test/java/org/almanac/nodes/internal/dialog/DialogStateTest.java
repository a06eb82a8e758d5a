package org.almanac.nodes.internal.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.TableSpec;
import org.junit.jupiter.api.Test;

class DialogStateTest {
    private static final Column DATE = Column.of("date", ColumnType.DATE);
    private static final TableSpec SALES = TableSpec.of(Column.text("store"), DATE, Column.number("sales"));

    private static DialogState state(String nodeId, TableSpec input, Map<String, Object> values) {
        InputSpecs inputs = new InputSpecs(List.of(List.of(input), List.of(), List.of()));
        return new DialogState(Catalogue.byId(nodeId).orElseThrow(), values, Optional.of(inputs));
    }

    private static String headline(TableSpec input, Map<String, Object> values) {
        return state("auto-forecast", input, values).notice().orElseThrow().title();
    }

    @Test
    void namesTheTimeWhereverItIs() {
        Column year = Column.integer("year");
        Column sales = Column.number("sales");
        TableSpec wide = TableSpec.of(Column.text("product"))
                .plus(IntStream.rangeClosed(1, 6)
                        .mapToObj(month -> Column.number("2024-0" + month))
                        .toList());

        assertEquals("Uses sales by store over date", headline(SALES, Map.of()));
        assertEquals(
                "Uses sales over year, month", headline(TableSpec.of(year, Column.integer("month"), sales), Map.of()));
        assertEquals(
                "Uses sales over date, hour", headline(TableSpec.of(DATE, Column.integer("hour"), sales), Map.of()));
        assertEquals("Uses sales over the order of the rows", headline(TableSpec.of(sales), Map.of()));
        assertEquals("Uses 6 columns, 2024-01 to 2024-06 by product over the column names", headline(wide, Map.of()));
        assertEquals("Uses the number of rows by store over date", headline(SALES, Map.of("aggregation", "COUNT")));
    }

    @Test
    void callsOnlyAGuessAGuess() {
        Map<String, Object> byHand = Map.of("time", "date", "values", List.of("sales"), "keys", List.of("store"));

        assertTrue(state("series-builder", SALES, Map.of())
                .notice()
                .orElseThrow()
                .text()
                .contains("against the rows"));
        assertFalse(state("series-builder", SALES, byHand)
                .notice()
                .orElseThrow()
                .text()
                .contains("Guessed"));
    }

    @Test
    void theAutomaticChoiceNamesWhatItWouldGiveBesideTheOtherChoices() {
        TableSpec input = SALES.plus(Column.number("visitors"));

        assertEquals(
                "Automatic: sales",
                state("theta-learner", input, Map.of("value", "visitors")).automaticChoice("value"));
        assertEquals(
                "Automatic: visitors",
                state("theta-learner", input, Map.of("regressors", List.of("sales")))
                        .automaticChoice("value"));
        assertEquals("None", state("auto-forecast", input, Map.of()).automaticChoice("countryColumn"));
    }

    @Test
    void eachBoxGetsItsOwnMistakeAndTheGuessesStay() {
        DialogState state = state("auto-forecast", SALES, Map.of("levels", "120", "periods", "x", "modelName", "mine"));

        assertTrue(state.mistakeIn("levels").orElseThrow().contains("from 1 to 99.99"));
        assertTrue(state.mistakeIn("periods").orElseThrow().contains("cannot be \"x\""));
        assertEquals(Optional.empty(), state.mistakeIn("modelName"));
        assertEquals("Automatic: store", state.automaticChoice("keys"));
    }

    @Test
    void theTopTellsOfAMistakeOnlyIfItsBoxIsOutOfSight() {
        assertTrue(state("auto-forecast", SALES, Map.of("levels", "120"))
                .notice()
                .orElseThrow()
                .warning());
        assertFalse(state("auto-forecast", SALES, Map.of("country", "Germny"))
                .notice()
                .orElseThrow()
                .warning());
    }

    @Test
    void withoutAnInputItChecksTextAndGuessesNothing() {
        DialogState state = new DialogState(
                Catalogue.byId("theta-learner").orElseThrow(), Map.of("periods", "1.5"), Optional.empty());

        assertEquals("Automatic", state.automaticChoice("time"));
        assertTrue(state.mistakeIn("periods").orElseThrow().contains("between 1 and 2"));
    }
}
