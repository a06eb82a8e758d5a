package org.almanac.nodes.internal.totals.reconcile;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.almanac.nodes.learn.SeriesModel;
import org.almanac.nodes.modelport.ModelPort;

/**
 * The models of some series, which wait off the heap.
 *
 * @param bytes the stored size of each
 * @param model safe on any thread
 */
public record Models(int count, IntToLongFunction bytes, IntFunction<SeriesModel> model) {
    public static Models of(ModelPort port, int from, int to) {
        return new Models(to - from, i -> port.byteCount(from + i), i -> SeriesModel.read(port, from + i));
    }

    public Models plus(Models more) {
        return new Models(
                count + more.count,
                i -> i < count ? bytes.applyAsLong(i) : more.bytes.applyAsLong(i - count),
                i -> i < count ? model.apply(i) : more.model.apply(i - count));
    }
}
