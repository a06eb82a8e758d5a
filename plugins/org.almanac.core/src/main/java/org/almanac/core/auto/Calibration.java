package org.almanac.core.auto;

import org.almanac.core.internal.pooling.StepKnots;
import org.almanac.core.stats.Distributions;

/**
 * How many claimed standard deviations hold 80% and 95% of the errors, at steps 1, 2, 4, 8 and so on. Steps between
 * are interpolated, and later ones keep the last values.
 *
 * @param scale a factor on all of them for the one series
 * @param seriesCount how many series' backtests went into it
 */
public record Calibration(double[] inner, double[] outer, double scale, int seriesCount) {
    private static final double Z_95 = Distributions.normalQuantile(0.975);
    private static final double HEAVIEST_TAIL = 0.3;

    /**
     * The calibrated counterpart of a standard normal value: Tukey's h distribution through both quantiles. It acts when
     * a stored model predicts, so it and its constants are part of the model file from format 1 on.
     */
    double stretch(int step, double z) {
        double width = at(inner, step) / Outlook.Z_80;
        double innerSquare = Outlook.Z_80 * Outlook.Z_80;
        double tail = Math.log(at(outer, step) / Z_95 / width) / (Z_95 * Z_95 - innerSquare);
        // Past the 95% bound the backtest says little, so the tail stops growing heavier.
        double square = Math.min(z * z, 9);
        return z * scale * width * Math.exp(Math.max(0, Math.min(HEAVIEST_TAIL, tail)) * (square - innerSquare));
    }

    Calibration withScale(double own) {
        return new Calibration(inner, outer, own, seriesCount);
    }

    private static double at(double[] knots, int step) {
        double position = Math.min(StepKnots.position(step), knots.length - 1);
        int before = (int) position;
        return knots[before] + (position - before) * (knots[Math.min(before + 1, knots.length - 1)] - knots[before]);
    }
}
