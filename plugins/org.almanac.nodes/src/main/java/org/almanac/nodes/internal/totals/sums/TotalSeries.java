package org.almanac.nodes.internal.totals.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.almanac.core.Cancellation;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.forecast.KnownValues;
import org.almanac.nodes.internal.regressors.RegressorColumn;
import org.almanac.nodes.internal.totals.TotalColumns;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.time.TimeAxis;

/** The totals as a table of series like any other, with their future regressors and actual values. */
public final class TotalSeries {
    public static final String NO_HISTORY = "None of its series has a history and a forecast.";

    private static final long BYTES_PER_CELL = 8;

    private final SeriesLayout layout;
    private final Table rows;
    private final Timeline timeline;
    private final Members members;
    private final int first;
    private final List<List<KnownValues.Entry>> futures = new ArrayList<>();
    private final List<Integer> estimated = new ArrayList<>();

    /** @param bottom the columns of the bottom series */
    public TotalSeries(SeriesLayout bottom, TotalKeys keys, Timeline timeline, Members members, Execution execution) {
        this.timeline = timeline;
        this.members = members;
        first = keys.hierarchy().bottomCount();
        IntFunction<int[]> own = index -> Arrays.stream(keys.hierarchy().members(first + index))
                .filter(members::has)
                .toArray();
        TotalCalendars calendars = new TotalCalendars(bottom.time());
        for (int index = 0; index < keys.totalCount(); index++) {
            execution.checkCancelled();
            calendars.add(keys.key(first + index), keys.names(), own.apply(index), members);
        }
        // A category becomes the share of the volume that has it.
        List<Column> regressors = bottom.regressors().stream()
                .flatMap(column -> new RegressorColumn(column).terms().stream())
                .map(Column::number)
                .toList();
        layout = new SeriesLayout(
                TotalColumns.withTextKeys(bottom.keySpec()).columns(),
                calendars.time(),
                bottom.value(),
                regressors,
                "");
        TableWriter writer = SpooledTable.writer(layout.spec());
        Parallel.forEach(
                keys.totalCount(),
                index -> BYTES_PER_CELL * timeline.past() * (1 + regressors.size()),
                execution,
                "Adding up",
                index -> sum(own.apply(index)),
                (sum, index) -> {
                    sum.history(keys.key(first + index)).forEach(writer::add);
                    futures.add(sum.future());
                    estimated.add(sum.estimatedCount());
                });
        rows = writer.finish();
    }

    private Sum sum(int[] some) {
        Sum sum = new Sum(timeline, layout.regressors().size());
        for (int member : some) {
            Cancellation.check();
            sum.add(members.member(member), members.span(member));
        }
        return sum;
    }

    /** The sum of some members at each point of an axis: past values, then actual ones. */
    public double[] along(TimeAxis axis, int[] some) {
        Sum sum = sum(some);
        return Arrays.stream(timeline.places(axis))
                .mapToDouble(place -> place < 0 ? Double.NaN : sum.value(place))
                .toArray();
    }

    public SeriesLayout layout() {
        return layout;
    }

    /** A total has none if none of its members has a history and a forecast. */
    public Table rows() {
        return rows;
    }

    /** The regressors, then the actual value, which is missing unless every member has one. */
    public List<KnownValues.Entry> future(int total) {
        return futures.get(total - first);
    }

    /** How many of a total's values hold an estimate for a member's gap. */
    public int estimatedCount(int total) {
        return estimated.get(total - first);
    }
}
