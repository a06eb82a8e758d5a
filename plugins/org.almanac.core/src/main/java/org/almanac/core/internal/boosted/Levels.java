package org.almanac.core.internal.boosted;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;

/**
 * Rolling statistics at an origin, free of all seasons and effects. Lengths count observed points.
 *
 * @param means for each of {@link Cycles#levelLengths}, and then over the whole window
 * @param level the blend of them that the trees correct; 0 if nothing but zeros was observed
 * @param quantiles the median of a few points, and the lower quartile and median of many
 * @param withSeason a recent mean that still holds the long cycle
 * @param noise the mean absolute change from point to point
 * @param lastRow the row of the latest observation
 */
record Levels(
        double[] means,
        double level,
        double[] quantiles,
        double withSeason,
        double noise,
        double zeroShare,
        int sinceNonZero,
        int observed,
        int lastRow) {
    private static final double ANCHOR = 0.3;
    private static final double LOWEST_LEVEL = 0.05;
    private static final int MOST_SORTED = 64;

    static Levels of(Adjusted past, Season season) {
        double[] all = past.values();
        double[] sums = new double[all.length + 1];
        double[] factors = new double[all.length + 1];
        int count = 0;
        int lastRow = past.origin() - 1;
        for (int i = all.length - 1; i >= 0; i--) {
            if (!Double.isNaN(all[i])) {
                lastRow = count == 0 ? past.from() + i : lastRow;
                sums[count + 1] = sums[count] + all[i];
                factors[count + 1] = factors[count] + season.pastFactor(past.from() + i);
                count++;
            }
        }
        int[] lengths = past.track().cycles().levelLengths();
        int longest = Math.min(count, lengths[5]);
        double[] latestFirst = new double[longest];
        Arrays.setAll(latestFirst, i -> (sums[i + 1] - sums[i]) / (factors[i + 1] - factors[i]));
        double[] means = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            int length = Math.min(count, lengths[i]);
            // Points out of season say little about the level, and the long mean makes up for what they lack.
            double lacking = Math.max(0, ANCHOR * length - factors[length]);
            means[i] = (sums[length] + lacking * sums[longest] / factors[longest]) / (factors[length] + lacking);
        }
        means[lengths.length] = sums[count] / factors[count];
        double level = Math.max((means[2] + means[3] + means[4] + means[5]) / 4, LOWEST_LEVEL * means[6]);
        double[] few = sortedSample(latestFirst, lengths[3]);
        double[] many = sortedSample(latestFirst, lengths[5]);
        int recent = Math.min(count, lengths[3]);
        int since = 0;
        while (since < count && sums[since + 1] == 0) {
            since++;
        }
        int zeros = 0;
        double changes = 0;
        for (int i = 0; i < longest; i++) {
            zeros += latestFirst[i] == 0 ? 1 : 0;
            changes += i == 0 ? 0 : Math.abs(latestFirst[i] - latestFirst[i - 1]);
        }
        return new Levels(
                means,
                count == 0 ? 0 : level,
                count == 0
                        ? new double[3]
                        : new double[] {
                            Descriptive.quantileOfSorted(few, 0.5),
                            Descriptive.quantileOfSorted(many, 0.25),
                            Descriptive.quantileOfSorted(many, 0.5)
                        },
                sums[recent] / recent,
                longest > 1 ? changes / (longest - 1) : Double.NaN,
                (double) zeros / longest,
                since,
                count,
                lastRow);
    }

    private static double[] sortedSample(double[] values, int wanted) {
        int length = Math.min(values.length, wanted);
        double[] sample = new double[Math.min(length, MOST_SORTED)];
        Arrays.setAll(sample, i -> values[i * length / sample.length]);
        Arrays.sort(sample);
        return sample;
    }
}
