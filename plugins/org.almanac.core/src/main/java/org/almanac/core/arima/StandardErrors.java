package org.almanac.core.arima;

import java.util.Arrays;
import org.almanac.core.stats.Regression;
import org.almanac.core.stats.Sequences;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Standard errors from the observed information. Only the ARMA coefficients are differenced numerically; the
 * regression coefficients follow from least squares and from how they move with the ARMA ones. Where the
 * likelihood is costly the series is long, so that movement is left out and an approximate likelihood is differenced.
 */
final class StandardErrors {
    private static final double STEP = 2e-4;

    private final Likelihood likelihood;
    private final Likelihood differenced;
    private final ArmaEstimate estimate;
    private final int[] free;
    private final double[] residuals;

    /** The likelihood is the estimator's, last evaluated at the estimate. */
    StandardErrors(ArmaEstimator estimator, Likelihood likelihood, ArmaEstimate estimate) {
        this.likelihood = likelihood;
        this.estimate = estimate;
        free = Pin.freeIndexes(estimator.pins(), estimate.order());
        if (ArmaEstimator.isCostly(estimate.design())) {
            differenced = new Likelihood(
                    estimate.design(),
                    estimate.order(),
                    estimator.approximation(estimate.order()).kind());
            differenced.freezeAt(likelihood);
        } else {
            differenced = likelihood;
        }
        residuals = new double[differenced.rows()];
    }

    /** For the ARMA and then the regression coefficients; NaN if pinned, or if the optimum is flat or on an edge. */
    double[] compute() {
        int armaCount = estimate.arma().length;
        int termCount = estimate.design().terms().count();
        double[] errors = Sequences.constant(armaCount + termCount, Double.NaN);
        Regression regression = likelihood.regression();
        double[][] movement = new double[termCount][free.length];
        DMatrixRMaj covariance = information(movement);
        boolean known = free.length > 0 && invert(covariance);
        for (int i = 0; known && i < free.length; i++) {
            errors[free[i]] = Math.sqrt(covariance.get(i, i));
        }

        double correction = (double) regression.degreesOfFreedom() / likelihood.observations();
        for (int term = 0; term < termCount; term++) {
            double variance = correction * Math.pow(estimate.design().unit() * regression.standardError(term), 2);
            for (int i = 0; known && i < free.length; i++) {
                for (int j = 0; j < free.length; j++) {
                    variance += movement[term][i] * covariance.get(i, j) * movement[term][j];
                }
            }
            errors[armaCount + term] = Math.sqrt(variance);
        }
        return errors;
    }

    private static boolean invert(DMatrixRMaj matrix) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(matrix.numRows);
        if (!Arrays.stream(matrix.data).allMatch(Double::isFinite) || !solver.setA(matrix.copy())) {
            return false;
        }
        solver.invert(matrix);
        return true;
    }

    /** Also fills in the derivative of each regression coefficient by each free ARMA coefficient. */
    private DMatrixRMaj information(double[][] movement) {
        DMatrixRMaj information = new DMatrixRMaj(free.length, free.length);
        double centre = differenced.deviance(estimate.arma(), residuals);
        for (int i = 0; i < free.length; i++) {
            double up = moved(i, i, STEP / 2);
            double[] above = differenced.regressionCoefficients();
            double down = moved(i, i, -STEP / 2);
            double[] below = differenced.regressionCoefficients();
            for (int term = 0; term < movement.length; term++) {
                movement[term][i] = (above[term] - below[term]) / (2 * STEP);
            }
            information.set(i, i, (up + down - 2 * centre) / (2 * STEP * STEP));
            for (int j = 0; j < i; j++) {
                double both = (moved(i, j, STEP) + moved(i, j, -STEP) - 2 * centre) / (2 * STEP * STEP);
                information.set(i, j, (both - information.get(i, i) - information.get(j, j)) / 2);
                information.set(j, i, information.get(i, j));
            }
        }
        return information;
    }

    private double moved(int first, int second, double step) {
        double[] arma = estimate.arma().clone();
        arma[free[first]] += step;
        arma[free[second]] += step;
        return differenced.deviance(arma, residuals);
    }
}
