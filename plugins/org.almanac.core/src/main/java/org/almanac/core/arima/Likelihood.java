package org.almanac.core.arima;

import java.util.Arrays;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Products;
import org.almanac.core.stats.Regression;

/**
 * The likelihood of one order on one design, as a least-squares problem in the ARMA coefficients. The variance and the
 * regression coefficients are concentrated out. A workspace for one thread.
 */
final class Likelihood {
    private final Design design;
    private final Whitener whitener;
    private final double[][] whitened;
    private final double[][] held;
    private final double[][] heldWhitened = new double[1][];
    private double[] regression = new double[0];
    private double squares;
    private boolean frozen;

    Likelihood(Design design, ArimaOrder order, LikelihoodKind kind) {
        this.design = design;
        whitener = design.whitener(order, kind);
        whitened = new double[whitener.inputs().length][whitener.rows()];
        held = new double[][] {whitener.inputs()[0].clone()};
    }

    /** The length of the residual vector. */
    int rows() {
        return whitener.rows();
    }

    /** The count that multiplies the log variance; the same for all orders, so that they can be compared. */
    int observations() {
        return design.rows();
    }

    /**
     * Minus twice the log-likelihood, on the data's scale; infinite where there is none.
     *
     * @param residuals receives the vector whose sum of squares the deviance grows with
     */
    double deviance(double[] arma, double[] residuals) {
        Cancellation.check();
        heldWhitened[0] = whitened[0];
        double logDeterminant =
                frozen ? whitener.whiten(arma, held, heldWhitened) : whitener.whiten(arma, whitener.inputs(), whitened);
        if (!Double.isFinite(logDeterminant)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] errors = frozen ? whitened[0] : regress(residuals);
        squares = Products.dot(errors, errors);
        scale(errors, logDeterminant, residuals);
        double logVariance = Math.log(2 * Math.PI * squares / rows()) + 2 * Math.log(design.unit());
        double deviance = observations() * (logVariance + 1) + logDeterminant;
        return Double.isFinite(deviance) ? deviance : Double.POSITIVE_INFINITY;
    }

    /** Estimates the regression, and returns what it leaves of the errors, which may be in the spare array. */
    private double[] regress(double[] spare) {
        double[] response = whitened[0];
        if (whitened.length == 1) {
            return response;
        }
        if (whitened.length > 2) {
            Regression fit = regression();
            regression = fit.coefficients();
            return fit.residuals();
        }
        // Most models have just a mean or a drift, for which a factorisation would cost more than the filter.
        double[] column = whitened[1];
        double[] products = new double[2];
        Products.dots(column, whitened, 2, products);
        double coefficient = products[1] > 0 ? products[0] / products[1] : 0;
        regression = new double[] {coefficient};
        for (int t = 0; t < response.length; t++) {
            spare[t] = response[t] - coefficient * column[t];
        }
        return spare;
    }

    /** Until {@link #thaw}, {@link #deviance} keeps the regression coefficients that the other last estimated. */
    void freezeAt(Likelihood other) {
        regression = other.regression;
        frozen = false;
        holdRegression();
        frozen = true;
    }

    void thaw() {
        frozen = false;
    }

    /** Keeps the regression coefficients of the last {@link #deviance} for {@link #heldResiduals}. */
    void holdRegression() {
        if (frozen || regression.length == 0) {
            return;
        }
        double[][] inputs = whitener.inputs();
        double[] rest = held[0];
        System.arraycopy(inputs[0], 0, rest, 0, rest.length);
        for (int j = 0; j < regression.length; j++) {
            for (int t = 0; t < rest.length; t++) {
                rest[t] -= regression[j] * inputs[j + 1][t];
            }
        }
    }

    /** The residual vector without a new regression. It has the same gradient, at a fraction of the cost. */
    boolean heldResiduals(double[] arma, double[] residuals) {
        Cancellation.check();
        heldWhitened[0] = residuals;
        double logDeterminant = whitener.whiten(arma, held, heldWhitened);
        scale(residuals, logDeterminant, residuals);
        return Double.isFinite(logDeterminant);
    }

    private void scale(double[] errors, double logDeterminant, double[] residuals) {
        double factor = Math.exp(logDeterminant / (2 * observations()));
        for (int t = 0; t < errors.length; t++) {
            residuals[t] = factor * errors[t];
        }
    }

    /** Generalised least squares at the last {@link #deviance}, in the design's units. */
    Regression regression() {
        return Regression.fit(whitened[0], Arrays.copyOfRange(whitened, 1, whitened.length));
    }

    /** At the last {@link #deviance}, on the data's scale. */
    double[] regressionCoefficients() {
        return design.coefficients(regression);
    }

    /** Of the standardised errors at the last {@link #deviance}, on the data's scale. */
    double sumOfSquares() {
        return squares * design.unit() * design.unit();
    }
}
