package org.almanac.core.stats;

import org.almanac.core.internal.Internal;

/** Products of vectors, for hot loops. */
public final class Products {
    private Products() {}

    /** Over the length of the first vector. */
    public static double dot(double[] first, double[] second) {
        return dot(first, second, 0);
    }

    /** Over the length of the target. */
    @Internal
    public static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** From an index to the end of the first vector. */
    public static double dot(double[] first, double[] second, int from) {
        double sum = 0;
        for (int i = from; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /**
     * The {@link #dot} of a vector with each of the first {@code count} others. One sum has to wait for each addition
     * in turn, so four run side by side, which gives the same bits about three times as fast.
     */
    public static void dots(double[] vector, double[][] others, int count, double[] products) {
        for (int j = 0; j < count; j += 4) {
            int last = count - 1;
            double[] first = others[j];
            double[] second = others[Math.min(j + 1, last)];
            double[] third = others[Math.min(j + 2, last)];
            double[] fourth = others[Math.min(j + 3, last)];
            double firstSum = 0;
            double secondSum = 0;
            double thirdSum = 0;
            double fourthSum = 0;
            for (int i = 0; i < vector.length; i++) {
                firstSum += vector[i] * first[i];
                secondSum += vector[i] * second[i];
                thirdSum += vector[i] * third[i];
                fourthSum += vector[i] * fourth[i];
            }
            products[j] = firstSum;
            products[Math.min(j + 1, last)] = secondSum;
            products[Math.min(j + 2, last)] = thirdSum;
            products[Math.min(j + 3, last)] = fourthSum;
        }
    }
}
