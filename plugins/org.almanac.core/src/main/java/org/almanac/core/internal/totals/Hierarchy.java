package org.almanac.core.internal.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.DataException;
import org.jspecify.annotations.Nullable;

/**
 * Every total above some bottom series, whether their keys nest or cross. The bottom series are numbered first, then
 * the totals, from the grand total down. Immutable.
 */
public final class Hierarchy {
    /** As many as six keys give that all cross. */
    static final int MOST_LEVELS = 63;

    static final int MOST_TOTALS = 200_000;

    private final int bottomCount;
    private final int keyCount;
    private final List<Level> levels;
    private final List<int[]> members = new ArrayList<>();
    private final List<Level> levelOfTotal = new ArrayList<>();

    private Hierarchy(int bottomCount, int keyCount, List<Level> levels) {
        this.bottomCount = bottomCount;
        this.keyCount = keyCount;
        this.levels = levels;
        for (Level level : levels) {
            members.addAll(List.of(level.members()));
            levelOfTotal.addAll(Collections.nCopies(level.count(), level));
        }
    }

    /**
     * Finds the levels: each set of keys, together with those that follow from it in the data.
     *
     * @param keys for each bottom series its cells, of which no two lists are equal
     * @param names of the keys, for a message
     */
    public static Hierarchy of(List<? extends List<? extends @Nullable Object>> keys, List<String> names) {
        int[][] codes = new int[names.size()][keys.size()];
        for (int key = 0; key < codes.length; key++) {
            Map<@Nullable Object, Integer> numbers = new HashMap<>();
            for (int series = 0; series < keys.size(); series++) {
                codes[key][series] = numbers.computeIfAbsent(keys.get(series).get(key), unseen -> numbers.size());
            }
        }
        List<Level> levels = new ArrayList<>();
        if (keys.size() > 1) {
            levels.add(Level.top(codes, keys.size()));
        }
        for (int i = 0; i < levels.size(); i++) {
            for (int key = 0; key < codes.length; key++) {
                Level finer = levels.get(i).splitBy(key, codes);
                if (!finer.isBottom() && levels.stream().map(Level::kept).noneMatch(finer.kept()::equals)) {
                    levels.add(finer);
                    checkSize(levels, names);
                }
            }
        }
        levels.sort(Comparator.comparingInt(level -> level.kept().cardinality()));
        return new Hierarchy(keys.size(), names.size(), levels);
    }

    private static void checkSize(List<Level> levels, List<String> names) {
        boolean tooManyLevels = levels.size() > MOST_LEVELS;
        if (tooManyLevels || levels.stream().mapToInt(Level::count).sum() > MOST_TOTALS) {
            throw new DataException("The keys " + String.join(", ", names) + " combine into more than "
                    + (tooManyLevels ? MOST_LEVELS + " levels of totals" : MOST_TOTALS + " totals")
                    + ", which is too many to forecast. Choose only the key columns by which you need totals.");
        }
    }

    public int bottomCount() {
        return bottomCount;
    }

    /** Bottom series and totals together. */
    public int count() {
        return bottomCount + members.size();
    }

    public int levelCount() {
        return levels.size() + 1;
    }

    /** Whether the series has one value of that key. The grand total keeps none, not even one that all share. */
    public boolean keeps(int series, int key) {
        return series < bottomCount
                || (series > bottomCount
                        && levelOfTotal.get(series - bottomCount).kept().get(key));
    }

    public int keyCount() {
        return keyCount;
    }

    /** The bottom series that a total sums, in order. The array is shared, and must not be changed. */
    public int[] members(int total) {
        return members.get(total - bottomCount);
    }

    /** Sets each total to the sum of its members. */
    public void addUp(double[] values) {
        for (int total = bottomCount; total < count(); total++) {
            double sum = 0;
            for (int member : members(total)) {
                sum += values[member];
            }
            values[total] = sum;
        }
    }

    /**
     * A path of nested levels from the grand total to the bottom. Where keys cross, the earlier key splits first.
     *
     * @return as {@code [level][bottom series]}, the series at that level to which a bottom series belongs
     */
    int[][] path() {
        List<int[]> path = new ArrayList<>();
        int first = bottomCount;
        Level latest = null;
        for (Level level : levels) {
            if (latest == null || level.splits(latest)) {
                int offset = first;
                path.add(Arrays.stream(level.groups())
                        .map(group -> offset + group)
                        .toArray());
                latest = level;
            }
            first += level.count();
        }
        path.add(IntStream.range(0, bottomCount).toArray());
        return path.toArray(int[][]::new);
    }
}
