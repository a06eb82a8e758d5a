package org.almanac.nodes.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.almanac.core.stats.Descriptive;

/**
 * A small chart, in a character for each point, so that a table of many stays light.
 *
 * @param lines the history, the forecast and the actual values, parted by spaces. A character's distance from
 *     {@code A} is its height, and {@code .} is a gap
 */
record Spark(String lines) {
    private static final int TOP = 25;
    private static final int MOST_AHEAD = 18;
    private static final int HISTORY_PER_STEP = 3;
    private static final int LEAST_HISTORY = 24;

    /** A series that varies by less than this share of its size is drawn as calm as it is. */
    private static final double LEAST_RANGE = 0.1;

    static Spark of(double[] history, double[] forecast, double[] actuals) {
        int width = Math.max(1, (forecast.length + MOST_AHEAD - 1) / MOST_AHEAD);
        double[] ahead = means(forecast, 0, (forecast.length + width - 1) / width, width);
        int before = Math.max(LEAST_HISTORY, HISTORY_PER_STEP * ahead.length);
        List<double[]> lines = List.of(
                means(history, history.length - before * width, before, width),
                ahead,
                means(actuals, 0, (actuals.length + width - 1) / width, width));
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (double[] line : lines) {
            for (double value : Descriptive.observed(line)) {
                all.accept(value);
            }
        }
        double middle = all.getMin() / 2 + all.getMax() / 2;
        double range = Math.max(all.getMax() - all.getMin(), LEAST_RANGE * Math.abs(middle));
        return new Spark(lines.stream().map(line -> spell(line, middle, range)).collect(Collectors.joining(" ")));
    }

    private static double[] means(double[] values, int from, int count, int width) {
        double[] means = new double[count];
        for (int i = 0; i < count; i++) {
            double sum = 0;
            int known = 0;
            for (int t = Math.max(0, from + i * width); t < Math.min(values.length, from + (i + 1) * width); t++) {
                if (Double.isFinite(values[t])) {
                    sum += values[t];
                    known++;
                }
            }
            means[i] = sum / known;
        }
        return means;
    }

    private static String spell(double[] line, double middle, double range) {
        StringBuilder text = new StringBuilder();
        for (double value : line) {
            long height = range > 0 ? Math.round(TOP * (0.5 + (value - middle) / range)) : 0;
            text.append(Double.isFinite(value) ? (char) ('A' + height) : '.');
        }
        return text.toString();
    }
}
