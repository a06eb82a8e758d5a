package org.almanac.core.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.internal.history.Sales.Grid;
import org.almanac.core.series.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableEndsTest {
    /** Half of the series scatter by a further 25%, which hides a halved value in any one of them. */
    private static List<TimeSeries> table(Grid grid, int count, double years, Consumer<Sales> change) {
        return IntStream.range(0, count)
                .mapToObj(seed -> {
                    Sales sales = new Sales(grid, seed, years, years);
                    sales.scale(t -> Math.exp(0.25 * (seed % 2) * sales.random.nextGaussian()));
                    change.accept(sales);
                    return sales.series();
                })
                .toList();
    }

    private static TableEvidence evidence(List<TimeSeries> table) {
        return table.stream()
                .map(series -> TableEnds.of(series, 7))
                .reduce(TableEnds.EMPTY, TableEnds::merge)
                .evidence(7, table.get(0).length());
    }

    private static void assertAllLeaveOut(List<TimeSeries> table, int points, Kind kind) {
        TableEvidence evidence = evidence(table);
        for (TimeSeries series : table) {
            History history = HistoryReader.read(series, Treatments.ALL, evidence);
            int length = series.length();
            assertTrue(history.findings().stream().anyMatch(found -> found.kind() == kind), evidence.toString());
            assertEquals(0, history.apply(series).slice(length - points, length).observedCount());
            assertEquals(Demand.REGULAR, history.demand());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHalvedLastPeriodIsLeftOutOfAllSeries(Grid grid) {
        for (double years : new double[] {1.5, 3}) {
            for (int count : new int[] {8, 60}) {
                List<TimeSeries> table = table(grid, count, years, sales -> sales.misrecord(sales.length - 1, 1, 0.5));
                assertAllLeaveOut(table, 1, Kind.INCOMPLETE_IN_TABLE);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void periodsNotYetBookedAreNoStopAndMayFollowAnIncompleteOne(Grid grid) {
        int unbooked = 5 * grid.month;
        List<TimeSeries> table = table(grid, 20, 3, sales -> {
            sales.misrecord(sales.length - unbooked, unbooked, 0);
            sales.misrecord(sales.length - unbooked - 1, 1, 0.4);
        });
        assertAllLeaveOut(table, unbooked + 1, Kind.NOT_BOOKED);
    }

    @ParameterizedTest
    @EnumSource
    void whatIsUsualAtThatTimeIsNoEvidence(Grid grid) {
        for (double years : new double[] {1.5, 3}) {
            for (double factor : new double[] {1, 0.5, 0}) {
                List<TimeSeries> table = table(grid, 30, years, sales -> {
                    int lag = (int) Math.round(grid.year);
                    sales.scale(t -> (sales.length - 1 - t) % lag == 0 ? factor : 1);
                });
                assertEquals(new TableEvidence(table.get(0).length(), 0, false), evidence(table), years + " " + factor);
            }
        }
    }

    @Test
    void aFewStoppedProductsAreNoEvidence() {
        List<TimeSeries> table = new ArrayList<>(table(Grid.MONTHLY, 10, 3, sales -> {}));
        table.addAll(table(Grid.MONTHLY, 10, 3, sales -> sales.misrecord(30, 6, 0)));
        assertEquals(new TableEvidence(36, 0, false), evidence(table));
    }

    @Test
    void evidenceIsNotUsedAtEarlierOriginsNorForOtherEnds() {
        List<TimeSeries> table = table(Grid.MONTHLY, 20, 3, sales -> sales.misrecord(35, 1, 0.5));
        TableEvidence evidence = evidence(table);
        assertTrue(evidence.incomplete());
        assertEquals(
                List.of(),
                HistoryReader.read(table.get(0).slice(0, 35), Treatments.ALL, evidence)
                        .findings());
        assertEquals(TableEvidence.NONE, TableEnds.of(table.get(0), 7).evidence(6, 35));
    }

    @Test
    void summariesMergeInAnyOrderToOneSmallValue() {
        Random random = new Random(1);
        List<TableEnds> summaries = new ArrayList<>();
        for (TimeSeries series : table(Grid.MONTHLY, 100, 3, sales -> sales.misrecord(33, sales.pick(0, 3), 0))) {
            summaries.add(TableEnds.of(series, random.nextInt(30)));
        }
        TableEnds inOrder = summaries.stream().reduce(TableEnds.EMPTY, TableEnds::merge);
        Collections.shuffle(summaries, random);
        TableEnds half = summaries.subList(50, 100).stream().reduce(TableEnds.EMPTY, TableEnds::merge);
        assertEquals(
                inOrder,
                summaries.subList(0, 50).stream()
                        .reduce(TableEnds.EMPTY, TableEnds::merge)
                        .merge(half));
        assertEquals(8, inOrder.ends().size());
    }
}
