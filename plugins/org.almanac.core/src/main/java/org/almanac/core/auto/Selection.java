package org.almanac.core.auto;

import java.util.List;

/** The outcome of the backtest and the fit of one series. Its parameters are calibrated on these errors alone. */
public record Selection(AutoParameters parameters, List<BacktestError> errors) {}
