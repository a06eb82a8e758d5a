package org.almanac.core.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Products;
import org.ejml.data.DMatrixRMaj;

/**
 * The exact Kalman filter of an ARIMA process with gaps, for several series that share them.
 *
 * <p>With no gaps the state is a known function of the past, and {@link Gains} is all that is needed. Each gap adds one
 * direction in which the state is uncertain; later points shrink it (Potter's square-root update) until it is dropped.
 * A gap among the points that differencing uses up adds a direction of infinite variance, which one later point fixes.
 *
 * <p>A state holds what the past adds to each coming differenced value, followed by the same for the integration.
 */
final class StateFilter {
    private static final double NEGLIGIBLE = 1e-7;
    private static final int STEPS_BETWEEN_PRUNING = 8;

    private final double[] ar;

    /** Where {@link #ar} is not zero, which in a seasonal model is at few lags. */
    private final int[] arLags;

    private final Gains gains;
    private final double[] integration;

    /** Where the second half of a state begins. Each half ends in a slot that stays zero. */
    private final int split;

    private final double[][] means;
    private final List<double[]> uncertain = new ArrayList<>();
    private final List<double[]> diffuse = new ArrayList<>();
    private final double[] covariance;
    private int step;

    StateFilter(double[] ar, Gains started, double[] integration, int seriesCount) {
        this.ar = ar;
        arLags = IntStream.range(0, ar.length).filter(i -> ar[i] != 0).toArray();
        this.gains = started;
        this.integration = integration;
        split = started.size() + 1;
        covariance = new double[split + integration.length + 1];
        means = new double[seriesCount][covariance.length];
    }

    /** A filter at the same point, for the first series alone. */
    StateFilter copy() {
        StateFilter copy = withMean(means[0]);
        uncertain.forEach(direction -> copy.uncertain.add(direction.clone()));
        diffuse.forEach(direction -> copy.diffuse.add(direction.clone()));
        return copy;
    }

    /** A filter at the same point whose state is known, having been drawn with errors from the source. */
    StateFilter draw(DoubleSupplier errors) {
        StateFilter drawn = withMean(means[0]);
        for (double[] direction : uncertain) {
            Products.addMultiple(drawn.means[0], errors.getAsDouble(), direction);
        }
        return drawn;
    }

    private StateFilter withMean(double[] mean) {
        StateFilter other = new StateFilter(ar, new Gains(gains), integration, 1);
        other.means[0] = mean.clone();
        other.step = step;
        return other;
    }

    double prediction(int series) {
        return loading(means[series]);
    }

    /** Of the next value, as a multiple of the innovation variance; infinite while the past says nothing about it. */
    double variance() {
        if (isStarting() || strongestDiffuse() >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double variance = gains.variance();
        for (double[] direction : uncertain) {
            variance += loading(direction) * loading(direction);
        }
        return variance;
    }

    /** Takes in the next value of each series. */
    void observe(double... values) {
        int pivot = strongestDiffuse();
        if (!isStarting() && pivot >= 0) {
            resolve(diffuse.remove(pivot), values);
        } else if (!uncertain.isEmpty()) {
            condition(values);
        }
        for (int j = 0; j < means.length; j++) {
            move(means[j], values[j]);
        }
        for (double[] direction : uncertain) {
            move(direction, 0);
        }
        for (double[] direction : diffuse) {
            move(direction, 0);
        }
        finishStep();
    }

    /** Passes over a missing or future value. */
    void skip() {
        for (List<double[]> states : List.of(Arrays.asList(means), uncertain, diffuse)) {
            for (double[] state : states) {
                move(state, isStarting() ? 0 : loading(state));
            }
        }
        double[] added = new double[covariance.length];
        move(added, isStarting() ? 1 : Math.sqrt(gains.variance()));
        (isStarting() ? diffuse : uncertain).add(added);
        finishStep();
    }

    private boolean isStarting() {
        return step < integration.length;
    }

    private double loading(double[] state) {
        return state[0] + state[split];
    }

    private void move(double[] state, double value) {
        double differenced = value - state[split];
        double error = differenced - state[0];
        System.arraycopy(state, split + 1, state, split, integration.length);
        // The directions, of which there are many, move with a value of zero.
        for (int i = 0; value != 0 && i < integration.length; i++) {
            state[split + i] += integration[i] * value;
        }
        if (!isStarting()) {
            System.arraycopy(state, 1, state, 0, split - 1);
            for (int i : arLags) {
                state[i] += ar[i] * differenced;
            }
            gains.spread(error, state, 0);
        }
    }

    private void condition(double[] values) {
        double variance = variance();
        Arrays.fill(covariance, 0);
        for (double[] direction : uncertain) {
            Products.addMultiple(covariance, loading(direction), direction);
        }
        for (int j = 0; j < means.length; j++) {
            Products.addMultiple(means[j], (values[j] - prediction(j)) / variance, covariance);
        }
        double shrink = 1 / (variance + Math.sqrt(variance * gains.variance()));
        for (double[] direction : uncertain) {
            Products.addMultiple(direction, -shrink * loading(direction), covariance);
        }
    }

    private int strongestDiffuse() {
        int strongest = -1;
        double most = NEGLIGIBLE;
        for (int i = 0; i < diffuse.size(); i++) {
            if (Math.abs(loading(diffuse.get(i))) > most) {
                most = Math.abs(loading(diffuse.get(i)));
                strongest = i;
            }
        }
        return strongest;
    }

    /** Spends the value on fixing a direction of infinite variance, which then is as uncertain as its error. */
    private void resolve(double[] pivot, double[] values) {
        double loading = loading(pivot);
        for (int j = 0; j < means.length; j++) {
            Products.addMultiple(means[j], (values[j] - prediction(j)) / loading, pivot);
        }
        for (List<double[]> directions : List.of(uncertain, diffuse)) {
            for (double[] direction : directions) {
                Products.addMultiple(direction, -loading(direction) / loading, pivot);
            }
        }
        double[] left = new double[pivot.length];
        Products.addMultiple(left, Math.sqrt(gains.variance()) / loading, pivot);
        uncertain.add(left);
    }

    private void finishStep() {
        if (!isStarting()) {
            gains.advance();
        }
        step++;
        if (step % STEPS_BETWEEN_PRUNING == 0 && !uncertain.isEmpty()) {
            Cancellation.check();
            uncertain.removeIf(direction -> Descriptive.magnitude(direction) < NEGLIGIBLE);
            if (uncertain.size() > 2 * covariance.length) {
                compress();
            }
        }
    }

    /** Replaces the directions by as many as the state is long, with the same covariance. */
    private void compress() {
        DMatrixRMaj stacked = new DMatrixRMaj(uncertain.toArray(new double[0][]));
        uncertain.clear();
        for (int column = 0; column < stacked.numCols; column++) {
            uncertain.add(sweep(stacked, column));
        }
    }

    /** One step of Gram-Schmidt, which unlike a library's QR accepts a column of zeros. Returns its row of R. */
    private static double[] sweep(DMatrixRMaj matrix, int column) {
        double[] row = new double[matrix.numCols];
        for (int i = 0; i < matrix.numRows; i++) {
            for (int j = column; j < row.length; j++) {
                row[j] += matrix.unsafe_get(i, column) * matrix.unsafe_get(i, j);
            }
        }
        double squares = row[column];
        if (squares < Double.MIN_NORMAL) {
            return new double[row.length];
        }
        for (int i = 0; i < matrix.numRows; i++) {
            double share = matrix.unsafe_get(i, column) / squares;
            for (int j = column + 1; j < row.length; j++) {
                matrix.unsafe_set(i, j, matrix.unsafe_get(i, j) - share * row[j]);
            }
        }
        Arrays.setAll(row, j -> row[j] / Math.sqrt(squares));
        return row;
    }
}
