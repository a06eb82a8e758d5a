package org.almanac.core.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.stats.Sequences;

/**
 * The differences of series that share their gaps. Each gap holds a stand-in, which a filter corrects.
 *
 * @param missing for each point before differencing
 * @param gaps the indexes of the differences that end on a gap, and then the length, as a stop
 * @param integration as {@link Polynomials#integration} gives it
 * @param rows the observations that are left after differencing
 */
record Differenced(double[][] columns, boolean[] missing, int[] gaps, double[] integration, int rows) {
    /** The first column says where the gaps are, and has none at its ends. */
    static Differenced of(double[][] levels, ArimaOrder order, int period) {
        boolean[] missing = new boolean[levels[0].length];
        int rows = -order.differencedAway(period);
        for (int t = 0; t < missing.length; t++) {
            missing[t] = Double.isNaN(levels[0][t]);
            rows += missing[t] ? 0 : 1;
        }
        double[][] columns = new double[levels.length][];
        Arrays.setAll(columns, j -> {
            double[] filled = filled(levels[j], missing, order, period);
            return Sequences.difference(Sequences.difference(filled, 1, order.d()), period, order.seasonalD());
        });
        int given = order.differencedAway(period);
        int[] gaps = IntStream.rangeClosed(0, missing.length - given)
                .filter(t -> given + t == missing.length || missing[given + t])
                .toArray();
        return new Differenced(columns, missing, gaps, Polynomials.integration(order, period), rows);
    }

    private static double[] filled(double[] column, boolean[] missing, ArimaOrder order, int period) {
        double[] filled = column.clone();
        for (int t = 0; t < filled.length; t++) {
            filled[t] = missing[t] ? Double.NaN : filled[t];
        }
        // An approximate filter cannot correct the points that differencing uses up, so they keep their season.
        for (int t = 0; order.seasonalD() > 0 && t < order.differencedAway(period); t++) {
            for (int later = t + period; later < filled.length && Double.isNaN(filled[t]); later += period) {
                filled[t] = filled[later];
            }
        }
        Sequences.interpolateInPlace(filled, filled.length);
        return filled;
    }

    int length() {
        return columns[0].length;
    }

    /** Whether the difference at this index ends on a gap. */
    boolean isGap(int index) {
        return missing[index + integration.length];
    }

    int gapCount() {
        return length() - rows;
    }

    int longestGap() {
        int longest = 0;
        int run = 0;
        for (boolean gap : missing) {
            run = gap ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
