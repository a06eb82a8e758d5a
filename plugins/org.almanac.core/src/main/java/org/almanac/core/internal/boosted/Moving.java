package org.almanac.core.internal.boosted;

/** Moving means that skip gaps. */
final class Moving {
    private Moving() {}

    /** Near the ends the window keeps its width and stops moving, so that it always holds whole cycles. */
    static double[] centredMean(double[] values, int width) {
        int length = values.length;
        double[] sums = new double[length + 1];
        int[] counts = new int[length + 1];
        double sum = 0;
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
            sums[i + 1] = sum;
            counts[i + 1] = count;
        }
        int span = Math.min(width, length);
        double[] means = new double[length];
        for (int i = 0; i < length; i++) {
            int from = Math.max(0, Math.min(i - span / 2, length - span));
            means[i] = (sums[from + span] - sums[from]) / (counts[from + span] - counts[from]);
        }
        return means;
    }
}
