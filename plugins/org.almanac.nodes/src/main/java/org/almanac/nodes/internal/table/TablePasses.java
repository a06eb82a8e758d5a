package org.almanac.nodes.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.almanac.core.DataException;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.series.SeriesTable;

/**
 * The series of a node, for a model of the whole table. Passes run on all threads, with progress, and can be cancelled.
 * Use it on the node's thread.
 *
 * @param bytes the stored size of a series
 * @param series called on any thread, once in each pass. One that throws a {@link DataException} is left out, as the
 *     node reports that when the series has its own turn
 */
public record TablePasses(int count, IntToLongFunction bytes, IntFunction<TableSeries> series, Execution execution)
        implements SeriesSet {

    /** The table as it could have been known before a time on the {@link CommonClock}. */
    public static TablePasses before(long cut, SeriesTable table, Execution execution) {
        return new TablePasses(
                table.count(), table::byteCount, i -> CommonClock.knownBefore(table.get(i), cut), execution);
    }

    public static TablePasses of(SeriesTable table, Execution execution) {
        return before(Long.MAX_VALUE, table, execution);
    }

    @Override
    public <S> S summarise(
            String activity,
            StoredAs<S, ?> form,
            Supplier<S> empty,
            Function<TableSeries, S> summary,
            BinaryOperator<S> merge) {
        return execution
                .pooling()
                .pool(activity + " series", form, () -> summariseOwn(activity, empty, summary, merge), merge);
    }

    @Override
    public <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
        return execution.pooling().decide(name, form, work);
    }

    private <S> S summariseOwn(
            String activity, Supplier<S> empty, Function<TableSeries, S> summary, BinaryOperator<S> merge) {
        List<S> merged = new ArrayList<>(List.of(empty.get()));
        Parallel.forEach(
                count,
                bytes,
                execution,
                activity,
                i -> read(i).map(summary),
                (part, i) -> part.ifPresent(added -> merged.set(0, merge.apply(merged.get(0), added))));
        return merged.get(0);
    }

    private Optional<TableSeries> read(int index) {
        try {
            return Optional.of(series.apply(index));
        } catch (DataException reportedLater) {
            return Optional.empty();
        }
    }

    @Override
    public <R> R compute(String activity, Supplier<R> work) {
        execution.progress(1, activity);
        return Parallel.call(execution, work::get);
    }
}
