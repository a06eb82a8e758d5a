package org.almanac.core.ets;

/**
 * One form fitted to a sample, in the sample's units.
 *
 * @param coordinates the weights as points of the {@link WeightSpace}
 * @param deviance -2 log-likelihood, short of the constant that all forms share
 * @param meanSquare the mean squared innovation, after any cleaning
 * @param errorScale where the robust filter's running scale starts; NaN for the other variants
 */
record SmootherEstimate(double[] coordinates, States states, double deviance, double meanSquare, double errorScale) {
    boolean isExact() {
        return meanSquare < 2 * ScaledSeries.SMALLEST_VARIANCE;
    }
}
