package org.almanac.nodes.internal.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Failures;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.view.Page;
import org.jspecify.annotations.Nullable;

/**
 * One pass over all series. The work runs on all threads; results and failures are taken in order, on the node's
 * thread. A series that fails gets its status rows, its sheet and its part in the node's warning here.
 *
 * @param <R> what the work makes of one series
 */
public final class SeriesPass<R> {
    /** The series whose turn it is, numbered from 0. */
    public record Series(int index, Row key, String label) {}

    private final Execution execution;
    private final BiConsumer<Series, R> collect;
    private final List<BiConsumer<Series, String>> onFailure = new ArrayList<>();
    private final Failures failures = new Failures();
    private Function<R, String> shortfall = result -> "";
    private int count;

    /** @param collect takes the result of each series that did not fail */
    public SeriesPass(Execution execution, BiConsumer<Series, R> collect) {
        this.execution = execution;
        this.collect = collect;
    }

    /** Gives a failed series a row: its key, the cells after the key, its status and message, and nothing else. */
    public SeriesPass<R> failedRowsTo(TableWriter table, TableSpec spec, Object... afterKey) {
        int status = spec.columns().lastIndexOf(Outcome.STATUS);
        int message = spec.columns().lastIndexOf(Outcome.MESSAGE);
        return onFailure((series, problem) -> {
            int keys = series.key().size();
            @Nullable Object[] cells = Arrays.copyOf(afterKey, spec.size() - keys, Object[].class);
            cells[status - keys] = Outcome.FAILED;
            cells[message - keys] = problem;
            table.add(series.key().plus(cells));
        });
    }

    public SeriesPass<R> failuresOn(Page page) {
        return onFailure((series, problem) -> page.failedSeries(series.label(), problem));
    }

    /** Adds to what is done with a failed series and the cause. */
    public SeriesPass<R> onFailure(BiConsumer<Series, String> action) {
        onFailure.add(action);
        return this;
    }

    /** Where this names a problem, the result is collected, but the warning counts its series as failed. */
    public SeriesPass<R> fallingShort(Function<R, String> problem) {
        shortfall = problem;
        return this;
    }

    /** @param activity starts the progress message, as in "Fitting series 3 of 15" */
    public SeriesPass<R> over(SeriesTable table, String activity, Function<KeyedSeries, R> work) {
        return over(
                table.count(),
                table::byteCount,
                activity,
                i -> Attempt.of(table.key(i), table.label(i), () -> work.apply(table.get(i))));
    }

    /** @param bytes the stored size of a series, which limits how many are under way */
    public SeriesPass<R> over(int seriesCount, IntToLongFunction bytes, String activity, IntFunction<Attempt<R>> work) {
        return overGroups(seriesCount, bytes, activity, i -> List.of(work.apply(i)));
    }

    /** The same where the rows of one key make several series. */
    public SeriesPass<R> overGroups(
            int groupCount, IntToLongFunction bytes, String activity, IntFunction<List<Attempt<R>>> work) {
        Parallel.forEach(groupCount, bytes, execution, activity, work, (group, i) -> group.forEach(this::add));
        return this;
    }

    /** Takes the next series. */
    public void add(Attempt<R> attempt) {
        Series series = new Series(count++, attempt.key(), attempt.label());
        Outcome<R> outcome = attempt.outcome();
        String problem = outcome.value().map(shortfall).orElse("");
        failures.count(series.label(), problem.isEmpty() ? outcome : Outcome.failed(problem));
        outcome.value()
                .ifPresentOrElse(
                        result -> collect.accept(series, result),
                        () -> onFailure.forEach(action -> action.accept(series, outcome.problem())));
    }

    /** The series so far, failed ones included. */
    public int count() {
        return count;
    }

    /** Warns if any failed, as in "2 of 15 series could not be fitted". */
    public void warn(String participle) {
        failures.report(execution, participle);
    }
}
