package org.almanac.core.stats;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Statistics of a sample. Each ignores NaN, leaves its argument alone, and is NaN where too few values remain. */
public final class Descriptive {
    /** Makes the median absolute deviation estimate the standard deviation of normal data. */
    public static final double MAD_TO_SIGMA = 1.4826;

    /** Differences below this share of the values' size are taken for rounding error. */
    public static final double ROUNDING = 1e-13;

    private static final int FEW_TO_SORT = 40;

    private Descriptive() {}

    public static int count(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** A new array of the values that are not NaN. */
    public static double[] observed(double[] values) {
        double[] observed = new double[count(values)];
        int next = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                observed[next++] = value;
            }
        }
        return observed;
    }

    /** Corrected in a second pass, so that the mean of a constant is that constant. */
    public static double mean(double[] values) {
        int count = count(values);
        double rough = sumAround(values, 0) / count;
        return rough + sumAround(values, rough) / count;
    }

    private static double sumAround(double[] values, double centre) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value - centre;
        }
        return sum;
    }

    public static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value * value;
        }
        return sum;
    }

    /** The values less their mean; NaN stays NaN. */
    public static double[] centred(double[] values) {
        double mean = mean(values);
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = values[i] - mean;
        }
        return centred;
    }

    /** With the divisor n - 1. */
    public static double variance(double[] values) {
        int count = count(values);
        return count < 2 ? Double.NaN : sumOfSquares(centred(values)) / (count - 1);
    }

    public static double standardDeviation(double[] values) {
        return Math.sqrt(variance(values));
    }

    public static double min(double[] values) {
        double min = Double.NaN;
        for (double value : values) {
            min = value < min || Double.isNaN(min) ? value : min;
        }
        return min;
    }

    public static double max(double[] values) {
        double max = Double.NaN;
        for (double value : values) {
            max = value > max || Double.isNaN(max) ? value : max;
        }
        return max;
    }

    /** The largest absolute value; 0 when there is none. */
    public static double magnitude(double[] values) {
        double magnitude = 0;
        for (double value : values) {
            magnitude = Math.abs(value) > magnitude ? Math.abs(value) : magnitude;
        }
        return magnitude;
    }

    /** Whether the values differ by no more than rounding error; true for fewer than two. */
    public static boolean isConstant(double[] values) {
        return isConstant(values, magnitude(values));
    }

    /** The same for values, such as differences or residuals, that were computed from numbers of the given size. */
    public static boolean isConstant(double[] values, double magnitude) {
        return !(max(values) - min(values) > ROUNDING * magnitude);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Interpolates between order statistics: definition 7 of Hyndman and Fan (1996), as R and spreadsheets do. */
    public static double quantile(double[] values, double probability) {
        double[] work = observed(values);
        if (work.length <= FEW_TO_SORT) {
            Arrays.sort(work);
            return quantileOfSorted(work, probability);
        }
        // Only the two order statistics that are read need to be in their places.
        int below = (int) Math.max(0, Math.min(work.length - 2, (work.length - 1) * probability));
        new KthSelector().select(work, null, below);
        work[below + 1] = min(Arrays.copyOfRange(work, below + 1, work.length));
        return quantileOfSorted(work, probability);
    }

    /** The values that are not NaN, ascending. */
    public static double[] sorted(double[] values) {
        double[] sorted = observed(values);
        Arrays.sort(sorted);
        return sorted;
    }

    public static double quantileOfSorted(double[] sorted, double probability) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        double share = position - below;
        return share == 0 ? sorted[below] : sorted[below] + share * (sorted[below + 1] - sorted[below]);
    }

    /** The median absolute deviation from the median, times {@link #MAD_TO_SIGMA}. */
    public static double mad(double[] values) {
        double median = median(values);
        double[] deviations = observed(values);
        for (int i = 0; i < deviations.length; i++) {
            deviations[i] = Math.abs(deviations[i] - median);
        }
        return MAD_TO_SIGMA * median(deviations);
    }

    /** The third standardised moment, with no small-sample correction. */
    public static double skewness(double[] values) {
        return standardisedMoment(values, 3);
    }

    /** The fourth standardised moment less 3, so 0 for normal data, with no small-sample correction. */
    public static double excessKurtosis(double[] values) {
        return standardisedMoment(values, 4) - 3;
    }

    private static double standardisedMoment(double[] values, int power) {
        if (isConstant(values)) {
            return Double.NaN;
        }
        double[] centred = centred(observed(values));
        double scale = Math.sqrt(sumOfSquares(centred) / centred.length);
        double sum = 0;
        for (double value : centred) {
            sum += Math.pow(value / scale, power);
        }
        return sum / centred.length;
    }
}
