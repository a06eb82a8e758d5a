package org.almanac.nodes.internal.history;

import org.almanac.core.internal.history.TableEnds;
import org.almanac.core.internal.history.TableEvidence;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Timetable;

/** The pass over a table that gathers how its series end. */
public final class TableEndsPass {
    private TableEnds ends = TableEnds.EMPTY;

    private TableEndsPass() {}

    /** A series that cannot be read gives no evidence; it fails later, with its cause. */
    public static TableEnds gather(SeriesTable table, Execution execution) {
        return table.wholeCount() > 1
                ? execution
                        .pooling()
                        .pool(
                                "Comparing the ends of series",
                                TableEnds.class,
                                () -> own(table, execution),
                                TableEnds::merge)
                : TableEnds.EMPTY;
    }

    private static TableEnds own(SeriesTable table, Execution execution) {
        TableEndsPass pass = new TableEndsPass();
        Parallel.forEach(
                table.count(),
                table::byteCount,
                execution,
                "Comparing the ends of",
                i -> Outcome.of(() -> summary(table.get(i))),
                (outcome, i) -> outcome.value().ifPresent(one -> pass.ends = pass.ends.merge(one)));
        return pass.ends;
    }

    public static TableEnds summary(KeyedSeries series) {
        return TableEnds.of(series.series(), end(series));
    }

    /** What the series that end at the same time say about this one. */
    public static TableEvidence evidence(TableEnds ends, KeyedSeries series) {
        return ends.evidence(end(series), series.series().length());
    }

    /** In whole steps, so that months dated on different days are the same month. */
    private static long end(KeyedSeries series) {
        Frequency frequency = series.axis().frequency();
        Moment last = series.axis().moment(series.series().length() - 1);
        // Each series may have its own opening times, so only the clock is common to all.
        return frequency.is(Timetable.Kind.OPENING_TIMES) || frequency.equals(Frequency.BUSINESS_DAILY)
                ? Math.floorDiv(last.clock(), (long) frequency.length())
                : Math.floorDiv(frequency.tick(last), frequency.stride());
    }
}
