package org.almanac.core.internal.effects;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.almanac.core.internal.RecentCache;
import org.almanac.core.series.Regressors;

/** The columns of calendar terms. Most series of a table have one calendar, so each term is decoded once for them all. */
final class SharedColumns {
    /** Fewer rows are decoded as quickly as they are looked up. */
    private static final int FEWEST_ROWS = 100;

    /** About what a row takes over all terms. */
    private static final long VALUES_PER_ROW = 80;

    private static final long CACHED_VALUES = 3_000_000;
    private static final RecentCache<Calendar, Decoded> CACHE = new RecentCache<>(CACHED_VALUES, Decoded::size);

    private record Calendar(Regressors.Identity regressors, int firstRow, int rows, double rowDays) {}

    private record Decoded(long size, Map<Term, Column> columns) {}

    private SharedColumns() {}

    /** The columns so far of the terms that read no other regressors than the named ones. Safe for concurrent use. */
    static Map<Term, Column> of(Regressors all, List<String> names, int firstRow, int rows, double rowDays) {
        if (rows < FEWEST_ROWS) {
            return new ConcurrentHashMap<>();
        }
        Calendar calendar = new Calendar(all.select(names).identity(), firstRow, rows, rowDays);
        long size = VALUES_PER_ROW * rows + calendar.regressors().held();
        return CACHE.get(calendar, () -> new Decoded(size, new ConcurrentHashMap<>()))
                .columns();
    }
}
