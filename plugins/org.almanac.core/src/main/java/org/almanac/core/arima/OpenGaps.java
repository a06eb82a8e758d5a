package org.almanac.core.arima;

import java.util.Arrays;

/**
 * The missing values that the autoregression and the differences still reach, each as its distance from its stand-in:
 * their means, and their covariances with each other and with the coming values of the moving average.
 *
 * <p>A gap among the points that differencing uses up has infinite variance until a later value fixes it. How the
 * open gaps move with it is kept as the mean of one more series, whose data are all zero.
 */
final class OpenGaps {
    private static final double NEGLIGIBLE = 1e-7;

    /** The first two arrays count steps from the gap. */
    private static final class Gap {
        final int step;
        final double[] loadings;
        final double[] withValues;
        /** With itself, the gap before it, and so on. */
        final double[] withEarlier;

        final double[] means;
        /** With the value that is being predicted. */
        double withCurrent;

        Gap(int step, double[] loadings, int width, int earlier, int series) {
            this.step = step;
            this.loadings = loadings;
            withValues = new double[loadings.length + width];
            withEarlier = new double[earlier + 1];
            means = new double[series];
        }
    }

    private final ArmaProcess process;
    private final double[] integration;
    private final double[] loadings;
    private final int seriesCount;
    private final double[] errors;
    private final Gap[] gaps;
    private int oldest;
    private int end;
    private int unresolved;

    OpenGaps(Differenced data, ArmaProcess process, int seriesCount) {
        this.process = process;
        this.seriesCount = seriesCount;
        integration = data.integration();
        loadings = loadings(0);
        gaps = new Gap[data.gapCount()];
        for (int t = 0; t < integration.length; t++) {
            unresolved += data.missing()[t] ? 1 : 0;
        }
        errors = new double[seriesCount + unresolved];
        for (int t = 0; t < integration.length; t++) {
            if (data.missing()[t]) {
                int step = t - integration.length;
                gaps[end] = new Gap(step, loadings(-step), process.size(), end, errors.length);
                gaps[end].means[seriesCount + end] = 1;
                end++;
            }
        }
    }

    /** The weights of a value in the moving average, through its differences from the given lag on. */
    private double[] loadings(int firstLag) {
        double[] differences = new double[integration.length + process.ar().length + 1];
        for (int lag = firstLag; lag <= integration.length; lag++) {
            differences[lag] = lag == 0 ? 1 : -integration[lag - 1];
        }
        double[] weights = new double[differences.length];
        process.removeAutoregression(differences, weights);
        return weights;
    }

    /**
     * Finds each series' {@link #error} and returns their variance. The covariance, which is that of the moving average
     * with its next values, becomes that of the error with them.
     */
    double predict(int t, double[] covariance, int width, double[][] rests) {
        while (oldest < end && t - gaps[oldest].step >= loadings.length) {
            oldest++;
        }
        for (int j = 0; j < errors.length; j++) {
            errors[j] = j < seriesCount ? rests[j][t] : 0;
        }
        for (int g = oldest; g < end; g++) {
            gaps[g].withCurrent = gaps[g].withValues[t - gaps[g].step];
        }
        for (int g = oldest; g < end; g++) {
            Gap gap = gaps[g];
            double loading = gap.loadings[t - gap.step];
            if (loading != 0) {
                subtract(loading, gap.withValues, t - gap.step, covariance, 0, width + 1);
                subtract(-loading, gap.means, 0, errors, 0, activeSeries());
                for (int h = oldest; h < end; h++) {
                    gaps[h].withCurrent -= loading * (h <= g ? gap.withEarlier[g - h] : gaps[h].withEarlier[h - g]);
                }
            }
        }
        double variance = covariance[0];
        for (int g = oldest; g < end; g++) {
            variance -= gaps[g].loadings[t - gaps[g].step] * gaps[g].withCurrent;
        }
        return variance;
    }

    private int activeSeries() {
        return unresolved > 0 ? errors.length : seriesCount;
    }

    /** The value, or at a gap its stand-in, less its prediction. */
    double error(int series) {
        return errors[series];
    }

    /** Adds the value just predicted, which is missing. */
    void open(int t, double[] covariance, int width, double variance) {
        Gap gap = new Gap(t, loadings, process.size(), end - oldest, errors.length);
        System.arraycopy(covariance, 1, gap.withValues, 1, width);
        gap.withEarlier[0] = variance;
        for (int g = oldest; g < end; g++) {
            gap.withEarlier[end - g] = gaps[g].withCurrent;
        }
        subtract(1, errors, 0, gap.means, 0, errors.length);
        gaps[end++] = gap;
    }

    /** Takes in the value just predicted. The factor is its error's covariance times the scale that standardises it. */
    void observe(int t, double[] factor, int width, double scale) {
        for (int g = oldest; g < end; g++) {
            Gap gap = gaps[g];
            double share = gap.withCurrent * scale;
            double gain = share * scale;
            subtract(share, factor, 1, gap.withValues, t - gap.step + 1, width);
            subtract(-gain, errors, 0, gap.means, 0, seriesCount);
            for (int h = oldest; h <= g; h++) {
                gap.withEarlier[g - h] -= gain * gaps[h].withCurrent;
            }
        }
    }

    /** Spends the value just predicted on fixing a gap of infinite variance, if it depends on one. */
    boolean resolveStart(int t, double[] covariance, int width, double variance) {
        if (unresolved == 0) {
            return false;
        }
        int pivot = seriesCount;
        for (int j = seriesCount; j < errors.length; j++) {
            pivot = Math.abs(errors[j]) > Math.abs(errors[pivot]) ? j : pivot;
        }
        if (!(Math.abs(errors[pivot]) > NEGLIGIBLE)) {
            return false;
        }
        double[] gains = new double[end - oldest];
        int chosen = pivot;
        Arrays.setAll(gains, g -> -gaps[oldest + g].means[chosen] / errors[chosen]);
        for (int g = oldest; g < end; g++) {
            Gap gap = gaps[g];
            double gain = gains[g - oldest];
            subtract(gain, covariance, 1, gap.withValues, t - gap.step + 1, width);
            subtract(-gain, errors, 0, gap.means, 0, errors.length);
            gap.means[pivot] = 0;
            for (int h = oldest; h <= g; h++) {
                double other = gains[h - oldest];
                gap.withEarlier[g - h] +=
                        gain * other * variance - gain * gaps[h].withCurrent - other * gap.withCurrent;
            }
        }
        unresolved--;
        return true;
    }

    private static void subtract(double weight, double[] source, int from, double[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] -= weight * source[from + i];
        }
    }
}
