package org.almanac.core.internal.table;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.almanac.core.Cancellation;

/** The series of a table, wherever they are kept. They have the same keys and, but for the calendar's, regressors. */
public interface SeriesSet {
    /**
     * One pass over all series. Their summaries meet in any order and grouping, so merging must be exact. It may change
     * and return its first argument.
     *
     * @param activity what the user is told meanwhile
     */
    <S> S summarise(
            String activity,
            StoredAs<S, ?> form,
            Supplier<S> empty,
            Function<TableSeries, S> summary,
            BinaryOperator<S> merge);

    /** Work, with any passes, that is done once for the table, however many parts it has. */
    default <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
        return work.get();
    }

    /** Runs long work that needs no series, in such a way that the user can cancel it. */
    default <R> R compute(String activity, Supplier<R> work) {
        return work.get();
    }

    /** The same table with every series changed, such as cut off at an origin. */
    default SeriesSet map(UnaryOperator<TableSeries> change) {
        SeriesSet source = this;
        return new SeriesSet() {
            @Override
            public <S> S summarise(
                    String activity,
                    StoredAs<S, ?> form,
                    Supplier<S> empty,
                    Function<TableSeries, S> summary,
                    BinaryOperator<S> merge) {
                return source.summarise(activity, form, empty, summary.compose(change), merge);
            }

            @Override
            public <R> R decide(String name, StoredAs<R, ?> form, Supplier<R> work) {
                return source.decide(name, form, work);
            }

            @Override
            public <R> R compute(String activity, Supplier<R> work) {
                return source.compute(activity, work);
            }
        };
    }

    /** The table as it was known before a time on the common clock. */
    default SeriesSet before(long cut) {
        return map(series -> series.between(Long.MIN_VALUE, cut));
    }

    static SeriesSet of(List<TableSeries> all) {
        return new SeriesSet() {
            @Override
            public <S> S summarise(
                    String activity,
                    StoredAs<S, ?> form,
                    Supplier<S> empty,
                    Function<TableSeries, S> summary,
                    BinaryOperator<S> merge) {
                S merged = empty.get();
                for (TableSeries series : all) {
                    Cancellation.check();
                    merged = merge.apply(merged, summary.apply(series));
                }
                return merged;
            }
        };
    }
}
