package org.almanac.core.internal.boosted;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the series of a table have in common.
 *
 * @param values for each key column, the values that several series share, in alphabetical order
 * @param column the key column whose groups are most alike in their seasons; {@link #UNKNOWN} if none is
 * @param profiles for each value of that column
 * @param launchedAfter a series that begins later than this is a new one
 * @param logLevel the mean logarithm of the series' levels; NaN if none is above zero
 * @param levelEffects what each value of each column adds to it
 * @param levelSpread the standard deviation of the logarithms around that sum
 */
public record Groups(
        List<List<String>> values,
        Profile whole,
        int column,
        List<Profile> profiles,
        long launchedAfter,
        double logLevel,
        List<double[]> levelEffects,
        double levelSpread) {
    static final int UNKNOWN = -1;

    /** For each key its place among the column's values, or {@link #UNKNOWN}. */
    static int[] codes(List<List<String>> values, List<String> keys) {
        return IntStream.range(0, values.size())
                .map(i -> Math.max(UNKNOWN, Collections.binarySearch(values.get(i), keys.get(i))))
                .toArray();
    }

    boolean hasGroup(int[] codes) {
        return column != UNKNOWN && codes[column] != UNKNOWN;
    }

    /** The peers of a series that was first observed at the given time. */
    Peers peers(int[] codes, long first) {
        return new Peers(
                hasGroup(codes) ? profiles.get(codes[column]) : whole,
                first > launchedAfter ? first : Peers.ESTABLISHED);
    }

    /** The median level of series with such keys. */
    double level(int[] codes) {
        double sum = logLevel;
        for (int i = 0; i < codes.length; i++) {
            sum += codes[i] == UNKNOWN ? 0 : levelEffects.get(i)[codes[i]];
        }
        return StrictMath.exp(sum);
    }
}
