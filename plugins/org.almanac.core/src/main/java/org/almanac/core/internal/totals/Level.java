package org.almanac.core.internal.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;

/**
 * One way of summing: the bottom series, grouped by some of their keys.
 *
 * @param kept the keys that tell the groups apart, with all those that follow from them, as a state does from a region
 * @param groups for each bottom series its group, numbered in order of first appearance
 */
record Level(BitSet kept, int[] groups, int count) {
    /** @param codes as {@code [key][series]} */
    static Level top(int[][] codes, int series) {
        return closed(new int[series], 1, codes);
    }

    Level splitBy(int key, int[][] codes) {
        Map<Long, Integer> numbers = new HashMap<>();
        int[] finer = new int[groups.length];
        for (int series = 0; series < finer.length; series++) {
            long pair = (long) groups[series] * groups.length + codes[key][series];
            finer[series] = numbers.computeIfAbsent(pair, unseen -> numbers.size());
        }
        return closed(finer, numbers.size(), codes);
    }

    private static Level closed(int[] groups, int count, int[][] codes) {
        Cancellation.check();
        int[] example = new int[count];
        for (int series = 0; series < groups.length; series++) {
            example[groups[series]] = series;
        }
        BitSet kept = new BitSet();
        for (int key = 0; key < codes.length; key++) {
            int[] own = codes[key];
            kept.set(
                    key,
                    IntStream.range(0, groups.length).allMatch(series -> own[series] == own[example[groups[series]]]));
        }
        return new Level(kept, groups, count);
    }

    boolean isBottom() {
        return count == groups.length;
    }

    boolean splits(Level coarser) {
        return count > coarser.count && coarser.kept.stream().allMatch(kept::get);
    }

    int[][] members() {
        int[] sizes = new int[count];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        int[][] members = new int[count][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int series = groups.length - 1; series >= 0; series--) {
            members[groups[series]][--sizes[groups[series]]] = series;
        }
        return members;
    }
}
