package org.almanac.core.internal.boosted;

/** Moving means that skip gaps. */
final class Moving {
    private Moving() {}

    /** Near the ends the window keeps its width and stops moving, so that it always holds whole cycles. */
    static double[] centredMean(double[] values, int width) {
        int length = values.length;
        double[] sums = new double[length + 1];
        int[] counts = new int[length + 1];
        for (int i = 0; i < length; i++) {
            boolean gap = Double.isNaN(values[i]);
            sums[i + 1] = sums[i] + (gap ? 0 : values[i]);
            counts[i + 1] = counts[i] + (gap ? 0 : 1);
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
