package org.almanac.core.internal.totals;

/** How forecasts of all levels are made to add up. */
public enum ReconciliationMethod {
    /** Minimum trace: by the shrunk covariance of the past errors. */
    MINT,
    /** By the variance of the past errors. */
    WLS,
    /** By the number of series in each total. */
    STRUCTURAL,
    OLS,
    BOTTOM_UP,
    TOP_DOWN
}
