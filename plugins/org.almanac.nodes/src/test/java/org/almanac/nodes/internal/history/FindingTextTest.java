package org.almanac.nodes.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.Demand;
import org.almanac.core.internal.history.Finding;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.History;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;
import org.junit.jupiter.api.Test;

class FindingTextTest {
    private static final TimeAxis MONTHS =
            TimeAxis.startingAt(Moment.of(LocalDate.of(2020, 1, 1)), Frequency.MONTHLY, Spelling.DATE, ColumnType.DATE);

    private static History with(List<Finding> findings) {
        return new History(0, Demand.REGULAR, false, findings, List.of(), List.of(), List.of());
    }

    @Test
    void manyOfOneKindMakeOneSentence() {
        History history = with(IntStream.range(0, 6)
                .mapToObj(t -> new Finding(Kind.OUTLIER, 2 * t, 2 * t, 5098.2, 100.44, Action.LEFT_OUT))
                .toList());
        assertEquals(
                List.of(new FindingText.Sentence(
                        "The value at 2020-11-01 is 5098, where about 100 is usual. The models leave that out. Check"
                                + " for a typing error or a one-off event. Likewise at 2020-05-01, at 2020-07-01, at"
                                + " 2020-09-01 and 2 earlier.",
                        true)),
                FindingText.sentences(history, MONTHS, 40));
    }

    @Test
    void aLevelShiftNeedsAttentionOnlyWhileItIsRecent() {
        History history = with(List.of(new Finding(Kind.LEVEL_SHIFT, 34, 34, 300, 100, Action.PAST_MOVED)));
        assertTrue(FindingText.sentences(history, MONTHS, 40).get(0).needsAttention());
        assertFalse(FindingText.sentences(history, MONTHS, 60).get(0).needsAttention());
    }

    @Test
    void aRowHasTheTimesAsCellsAndSaysWhatWasNotTreated() {
        History history = with(List.of(new Finding(Kind.STOCK_OUT, 1, 2, 0, 200, Action.KEPT)));
        assertEquals(
                List.of(Row.of(
                        "A",
                        LocalDate.of(2020, 2, 1),
                        LocalDate.of(2020, 3, 1),
                        "Stock-out",
                        "Kept",
                        -200.0,
                        "The series is zero from 2020-02-01 to 2020-03-01, where about 200 is usual. That looks like a"
                                + " stock-out or a closure. The models see the values as they are.")),
                FindingRows.rows(Row.of("A"), history, MONTHS));
    }
}
