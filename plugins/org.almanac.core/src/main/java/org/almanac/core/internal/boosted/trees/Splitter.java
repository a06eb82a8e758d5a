package org.almanac.core.internal.boosted.trees;

import java.util.Arrays;
import java.util.List;

/** Finds in a histogram the division of a node's rows that lowers the loss most. */
final class Splitter {
    /** The bytes of a set of bins. */
    static final int SET_BYTES = 32;

    /**
     * @param rightBins a bit for each bin whose rows go right
     * @param leftSums the packed derivatives of the rows that go left
     */
    record Split(int feature, byte[] rightBins, long leftSums, double gain) {
        static final Split NONE = new Split(0, new byte[0], 0, 0);
    }

    private final Histograms histograms;
    private final List<Binning> binnings;
    private final double[] hurdles;
    private final long[] ranked = new long[Feature.MAX_BINS + 1];
    private final int[] order = new int[Feature.MAX_BINS + 1];

    // The search in progress.
    private long total;
    private double leastCurvature;
    private double bestScore;
    private long bestLeft;

    Splitter(Histograms histograms, List<Binning> binnings, double[] hurdles) {
        this.hurdles = hurdles;
        this.histograms = histograms;
        this.binnings = binnings;
    }

    /** Each side keeps at least the given curvature, which stands for a number of rows. */
    Split best(long[] histogram, long sums, int[] features, double least, double chanceGain) {
        total = sums;
        leastCurvature = Math.max(1, least);
        double gradient = Histograms.gradient(sums);
        double unsplit = gradient * gradient / Histograms.curvature(sums);
        double leastGain = hurdles.length == 0 ? 0 : chanceGain;
        Split best = Split.NONE;
        for (int feature : features) {
            int offset = histograms.offset(feature);
            double hurdle = hurdles.length == 0 ? 1 : hurdles[feature];
            bestScore = unsplit + hurdle * Math.max(leastGain, best.gain());
            int count = arrange(histogram, feature);
            long missing = histogram[offset + Binning.MISSING];
            int taken = scan(histogram, offset, count, 0);
            int takenWithMissing = missing == 0 ? 0 : scan(histogram, offset, count, missing);
            if (taken > 0 || takenWithMissing > 0) {
                boolean leftIsLarger = 2L * Histograms.curvature(bestLeft) > Histograms.curvature(sums);
                boolean missingLeft = missing == 0 ? leftIsLarger : takenWithMissing > 0;
                byte[] right = rightBins(feature, takenWithMissing > 0 ? takenWithMissing : taken, count, missingLeft);
                best = new Split(feature, right, bestLeft, (bestScore - unsplit) / hurdle);
            }
        }
        return best;
    }

    /** Orders the bins that hold rows: numbers by size, and categories by their mean gradient (Fisher 1958). */
    private int arrange(long[] histogram, int feature) {
        int offset = histograms.offset(feature);
        int bins = histograms.offset(feature + 1) - offset;
        int count = 0;
        for (int bin = 1; bin < bins; bin++) {
            order[count] = bin;
            count += histogram[offset + bin] == 0 ? 0 : 1;
        }
        if (binnings.get(feature).categorical()) {
            for (int i = 0; i < count; i++) {
                long sums = histogram[offset + order[i]];
                int bits = Float.floatToIntBits(
                        (float) (Histograms.gradient(sums) / (Histograms.curvature(sums) + leastCurvature / 2)));
                ranked[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | order[i];
            }
            Arrays.sort(ranked, 0, count);
            for (int i = 0; i < count; i++) {
                order[i] = (int) ranked[i];
            }
        }
        return count;
    }

    /** How many of the ordered bins go left, if that beats the best so far; otherwise 0. */
    private int scan(long[] histogram, int offset, int count, long start) {
        int taken = 0;
        long left = start;
        for (int i = 0; i < count; i++) {
            left += histogram[offset + order[i]];
            double leftCurvature = Histograms.curvature(left);
            double rightCurvature = Histograms.curvature(total - left);
            if (rightCurvature < leastCurvature) {
                break;
            }
            double leftGradient = Histograms.gradient(left);
            double rightGradient = Histograms.gradient(total - left);
            double product = leftCurvature * rightCurvature;
            double score = leftGradient * leftGradient * rightCurvature + rightGradient * rightGradient * leftCurvature;
            if (score > bestScore * product && leftCurvature >= leastCurvature) {
                bestScore = score / product;
                bestLeft = left;
                taken = i + 1;
            }
        }
        return taken;
    }

    /** A category that the node has not seen goes with the missing values. */
    private byte[] rightBins(int feature, int taken, int count, boolean missingLeft) {
        byte[] right = new byte[SET_BYTES];
        if (binnings.get(feature).categorical()) {
            Arrays.fill(right, (byte) (missingLeft ? 0 : -1));
            for (int i = missingLeft ? taken : 0; i < (missingLeft ? count : taken); i++) {
                flip(right, order[i]);
            }
            return right;
        }
        int last = taken == count ? Feature.MAX_BINS : (order[taken - 1] + order[taken] - 1) / 2;
        for (int bin = last + 1; bin < binnings.get(feature).binCount(); bin++) {
            flip(right, bin);
        }
        if (!missingLeft) {
            flip(right, Binning.MISSING);
        }
        return right;
    }

    private static void flip(byte[] set, int bin) {
        set[bin >>> 3] ^= (byte) (1 << (bin & 7));
    }

    /** 1 if the bin is in the set that begins at the offset, and otherwise 0. */
    static int side(byte[] sets, int offset, byte bin) {
        return (sets[offset + ((bin & 0xFF) >>> 3)] >> (bin & 7)) & 1;
    }
}
