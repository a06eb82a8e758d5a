package org.almanac.core.internal.boosted;

import java.util.Arrays;
import org.almanac.core.stats.Sequences;

/** The factors by which a series' own recent past says that the short cycle and the regressors move it. */
final class Pattern {
    /** Not zero, so that the trees can still scale a forecast up. */
    static final double SMALLEST_FACTOR = 0.02;

    private static final double CYCLES_READ = 40;
    private static final double CYCLES_HALF_LIFE = 12;
    private static final double POINTS_READ = 156;
    private static final double LARGEST_RATIO = 8;
    private static final double SLOPE_DOUBT = 2;
    private static final int SWEEPS = 4;

    private final Track track;
    private final double[][] regressors;
    private final double[] phases;
    private final double[] slopes;
    private final double[] centres;

    // The stretch that is read.
    private final int first;
    private final double[] values;
    private final double[] levels;
    private final double[] weights;
    private final int[] phaseOf;

    /**
     * @param window values that are not negative, the first of them at the row {@code from}
     * @param usualPhases the factors of similar series, towards which this one's are drawn; empty for none
     */
    Pattern(Track track, double[] window, int from, double[] usualPhases) {
        int cycle = track.cycles().shortCycle();
        this.track = track;
        regressors = track.regressors();
        phases = usualPhases.length > 0 ? usualPhases.clone() : Sequences.constant(cycle, 1);
        slopes = new double[regressors.length];
        centres = new double[regressors.length];
        int length = cycle == 1 && regressors.length == 0
                ? 0
                : (int) Math.min(window.length, cycle > 1 ? CYCLES_READ * cycle : POINTS_READ);
        first = from + window.length - length;
        values = Arrays.copyOfRange(window, window.length - length, window.length);
        levels = Moving.centredMean(values, width());
        weights = new double[length];
        phaseOf = new int[length];
        double decay = StrictMath.pow(0.5, 1 / (cycle > 1 ? CYCLES_HALF_LIFE * cycle : POINTS_READ / 2));
        double weight = 1;
        int phase = track.cycles().phase(track.time(first + length - 1));
        for (int i = length - 1; i >= 0; i--) {
            boolean usable =
                    values[i] >= 0 && levels[i] > 0 && !track.occasions().isSpecial(first + i);
            weights[i] = usable ? weight : 0;
            weight *= decay;
            phaseOf[i] = phase;
            phase = phase == 0 ? cycle - 1 : phase - 1;
        }
        if (regressors.length > 0) {
            estimateSlopes();
        }
        if (cycle > 1) {
            estimatePhases(usualPhases.length > 0);
        }
    }

    private int width() {
        return phases.length > 1 ? 2 * phases.length : 9;
    }

    /** Backfitting, on what is left of values and regressors once the local level and the phase are taken out. */
    private void estimateSlopes() {
        double[] errors = new double[values.length];
        Arrays.setAll(errors, i -> weights[i] > 0 ? Math.min(LARGEST_RATIO, values[i] / levels[i]) : 0);
        centreWithinPhases(errors);
        double[][] columns = new double[regressors.length][];
        double[] squares = new double[regressors.length];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = deviations(j);
            squares[j] = product(columns[j], columns[j]);
        }
        for (int sweep = 0; sweep < (columns.length > 1 ? SWEEPS : 1); sweep++) {
            for (int j = 0; j < columns.length; j++) {
                if (squares[j] > 0) {
                    double change = product(columns[j], errors) / squares[j];
                    slopes[j] += change;
                    for (int i = 0; i < errors.length; i++) {
                        errors[i] -= change * columns[j][i];
                    }
                }
            }
        }
        double spare = Arrays.stream(weights).sum() - phases.length - columns.length;
        double variance = product(errors, errors) / spare;
        for (int j = 0; j < columns.length; j++) {
            double explained = slopes[j] * slopes[j] * squares[j];
            slopes[j] *= spare > 1 && explained > 0 ? explained / (explained + SLOPE_DOUBT * variance) : 0;
        }
    }

    private double[] deviations(int regressor) {
        double[] column = new double[values.length];
        double sum = 0;
        double total = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < column.length; i++) {
            column[i] = Double.isNaN(values[i]) ? Double.NaN : regressors[regressor][first + i];
            if (weights[i] > 0 && !Double.isNaN(column[i])) {
                sum += weights[i] * column[i];
                total += weights[i];
                lowest = column[i] < lowest ? column[i] : lowest;
                highest = column[i] > highest ? column[i] : highest;
            }
        }
        if (!(highest > lowest)) {
            return new double[column.length];
        }
        centres[regressor] = sum / total;
        double[] local = Moving.centredMean(column, width());
        for (int i = 0; i < column.length; i++) {
            column[i] = Double.isNaN(column[i]) ? 0 : column[i] - local[i];
        }
        centreWithinPhases(column);
        // What rounding leaves of a regressor that only follows the cycle explains nothing.
        return product(column, column) > 1e-6 * (highest - lowest) * (highest - lowest)
                ? column
                : new double[column.length];
    }

    private void centreWithinPhases(double[] column) {
        double[] sums = new double[phases.length];
        double[] totals = new double[phases.length];
        for (int i = 0; i < column.length; i++) {
            sums[phaseOf[i]] += weights[i] * column[i];
            totals[phaseOf[i]] += weights[i];
        }
        Arrays.setAll(sums, phase -> totals[phase] > 0 ? sums[phase] / totals[phase] : 0);
        for (int i = 0; i < column.length; i++) {
            column[i] -= sums[phaseOf[i]];
        }
    }

    private double product(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += weights[i] * left[i] * right[i];
        }
        return sum;
    }

    /** Each factor is trusted as far as the differences from the usual ones exceed noise (empirical Bayes). */
    private void estimatePhases(boolean shrink) {
        double[] sums = new double[phases.length];
        double[] squares = new double[phases.length];
        double[] totals = new double[phases.length];
        for (int i = 0; i < values.length; i++) {
            if (weights[i] > 0) {
                double ratio = values[i] / (levels[i] * effect(first + i));
                sums[phaseOf[i]] += weights[i] * ratio;
                squares[phaseOf[i]] += weights[i] * ratio * ratio;
                totals[phaseOf[i]] += weights[i];
            }
        }
        double within = 0;
        double between = 0;
        double total = 0;
        int seen = 0;
        for (int phase = 0; phase < phases.length; phase++) {
            if (totals[phase] > 0) {
                double mean = sums[phase] / totals[phase];
                within += squares[phase] - mean * sums[phase];
                between += (mean - phases[phase]) * (mean - phases[phase]);
                total += totals[phase];
                seen++;
            }
        }
        if (total <= seen) {
            return;
        }
        double noise = Math.max(0, within) / (total - seen);
        double signal = Math.max(0.1 * between / seen, between / seen - noise * seen / total / 2);
        for (int phase = 0; phase < phases.length; phase++) {
            if (totals[phase] > 0 && signal > 0) {
                double trust = shrink ? signal / (signal + noise / totals[phase] / 2) : 1;
                phases[phase] += trust * (sums[phase] / totals[phase] - phases[phase]);
            }
        }
    }

    /** For each phase of the short cycle, counted on the common clock. */
    double[] phases() {
        return phases;
    }

    double cycleFactor(int row) {
        return phases.length == 1
                ? 1
                : Math.max(SMALLEST_FACTOR, phases[track.cycles().phase(track.time(row))]);
    }

    /** The factor of all regressors together. One that is missing counts as usual. */
    double effect(int row) {
        double sum = 1;
        for (int j = 0; j < slopes.length; j++) {
            double change = slopes[j] * (regressors[j][row] - centres[j]);
            sum += Double.isNaN(change) ? 0 : change;
        }
        return sum < SMALLEST_FACTOR ? SMALLEST_FACTOR : sum > LARGEST_RATIO ? LARGEST_RATIO : sum;
    }
}
