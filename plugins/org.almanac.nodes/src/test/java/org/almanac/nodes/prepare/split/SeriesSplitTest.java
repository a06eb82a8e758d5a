package org.almanac.nodes.prepare.split;

import static org.almanac.nodes.testing.TypedRows.assertMentions;
import static org.almanac.nodes.testing.TypedRows.assertRefused;
import static org.almanac.nodes.testing.TypedRows.table;
import static org.almanac.nodes.testing.TypedRows.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.almanac.core.gaps.GapFilling;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.testing.Tables;
import org.almanac.nodes.testing.TestRun;
import org.junit.jupiter.api.Test;

class SeriesSplitTest {
    private static final Table TWO = table(
            "id|month|sales:INT|note",
            "a|Apr 2024|4|x",
            "a|Jan 2024|1|",
            "a|Feb 2024|2|",
            "a|Mar 2024|3|",
            "b|Jan 2024|5|",
            "b|Feb 2024|6|y");

    private final TestRun run = new TestRun();

    private Result split(Table table, Map<String, ?> settings) {
        return run.run(new SeriesSplitNode(), settings, table);
    }

    @Test
    void holdsBackTheLastPointsOfEachSeries() {
        Result result = split(TWO, Map.of("points", 1));
        assertEquals("1.0 2.0 3.0 5.0", text(result.table(0), "sales"));
        assertEquals("2024-04 2024-02", text(result.table(1), "month"));
        assertEquals("x y", text(result.table(1), "note"));
        assertEquals("3 1", text(result.table(2), "training_points"));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void holdsBackAShareOrEverythingFromATime() {
        assertEquals(
                "4.0 3.0 6.0",
                text(split(TWO, Map.of("splitBy", "LAST_SHARE", "percent", 50)).table(1), "sales"));
        for (String from : List.of("2024-02", "2024-01-15", "Feb 2024", "202402")) {
            assertEquals(
                    "1.0 5.0",
                    text(
                            split(TWO, Map.of("splitBy", "FROM_TIME", "from", from))
                                    .table(0),
                            "sales"));
        }
        Table index = table("t:INT|y:INT", "1|1", "2|2", "3|3");
        assertEquals(
                "3",
                text(split(index, Map.of("splitBy", "FROM_TIME", "from", "3")).table(1), "t"));
        assertRefused(() -> split(index, Map.of("splitBy", "FROM_TIME", "from", "2024-01")), "whole number");
        assertRefused(() -> split(TWO, Map.of("splitBy", "FROM_TIME", "from", "3")), "First test time");
    }

    @Test
    void aSeriesThatCannotBeSplitLosesNoRow() {
        Result result = split(
                table("id|t:INT|y:INT", "twice|1|1", "twice|1|2", "short|1|3", "long|1|4", "long|2|5"),
                Map.of("points", 1));
        assertEquals("1.0 2.0 3.0 4.0", text(result.table(0), "y"));
        assertEquals("failed failed ok", text(result.table(2), "status"));
        assertMentions(text(result.table(2), "message"), "more than once", "too short");
        assertMentions(run.warnings().get(0), "2 of 3 series");
    }

    @Test
    void laterNodesFollowItsChoiceOfColumns() {
        Table input = table("t:INT|sales:INT|x:INT|g:INT", "1|1|1|7", "2|2|2|7");
        Table training =
                split(input, Map.of("points", 1, "value", "x", "keys", "g")).table(0);
        assertEquals(
                List.of("g", "t", "x"), SeriesLayout.of(training.spec()).spec().names());
    }

    @Test
    void theTrainingPartDoesNotDependOnTheTestPart() {
        for (GapFilling.Method method : GapFilling.Method.values()) {
            double[] values = Tables.seasonal(60, 1);
            values[20] = Double.NaN;
            Arrays.fill(values, 46, 50, Double.NaN);
            double[] training = training(values, method);
            Arrays.fill(values, 50, 60, 1e6);
            assertEquals(48, training.length);
            boolean keepsEmptyCells = method == GapFilling.Method.NONE || method == GapFilling.Method.AUTOMATIC;
            assertEquals(keepsEmptyCells, Double.isNaN(training[47]));
            assertArrayEquals(training, training(values, method), method.name());
        }
    }

    private double[] training(double[] values, GapFilling.Method method) {
        Table built = run.run(
                        new SeriesBuilderNode(), Map.of("fill", method.name()), Tables.monthly(Map.of("a", values)))
                .table(0);
        return Tables.numbers(split(built, Map.of()).table(0), "sales");
    }
}
