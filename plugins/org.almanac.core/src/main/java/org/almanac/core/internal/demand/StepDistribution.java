package org.almanac.core.internal.demand;

/** The demand of one step, before calibration. */
sealed interface StepDistribution permits CountDistribution, AmountDistribution {
    /** The chance of less than the value. */
    double below(double value);

    /** The chance of the value or less. */
    double upTo(double value);

    double quantile(double probability);
}
