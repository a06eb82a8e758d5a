package org.almanac.core.internal.effects;

import java.util.Arrays;

/** For each day of some count, such as the days of the month, the rows that hold such a day. */
final class DayIndex {
    private final int first;
    private final int[][] entries;
    private final int[] sizes;

    DayIndex(int first, int last) {
        this.first = first;
        entries = new int[last - first + 1][];
        Arrays.fill(entries, new int[0]);
        sizes = new int[entries.length];
    }

    /** Ignores a day beyond the count. The weekday runs from 0 for Monday. */
    void add(int day, int row, int weekday) {
        int cell = day - first;
        if (cell >= 0 && cell < sizes.length) {
            if (sizes[cell] == entries[cell].length) {
                entries[cell] = Arrays.copyOf(entries[cell], 2 * sizes[cell] + 4);
            }
            entries[cell][sizes[cell]++] = row << 3 | weekday;
        }
    }

    /** For each row, the number of the term's days in it, times the value of one. A range wraps around. */
    Column count(Term term, double valueOfOneDay) {
        int total = 0;
        for (int day = term.from(); day <= term.to(); day++) {
            total += sizes[(day - first) % sizes.length];
        }
        int[] found = new int[total];
        total = 0;
        for (int day = term.from(); day <= term.to(); day++) {
            int cell = (day - first) % sizes.length;
            System.arraycopy(entries[cell], 0, found, total, sizes[cell]);
            total += sizes[cell];
        }
        Arrays.sort(found);
        double[] values = new double[total];
        int size = 0;
        int previous = -1;
        for (int i = 0; i < total; i++) {
            int entry = found[i];
            if (entry != previous && (term.weekdays() >> (entry & 7) & 1) != 0) {
                if (size == 0 || found[size - 1] != entry >> 3) {
                    found[size++] = entry >> 3;
                }
                values[size - 1] += valueOfOneDay;
            }
            // Two holidays on one day count once.
            previous = term.kind() == Term.Kind.NEAR_ANY_HOLIDAY ? entry : -1;
        }
        return Column.trimmed(found, values, size);
    }
}
