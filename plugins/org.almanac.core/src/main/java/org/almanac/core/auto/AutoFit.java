package org.almanac.core.auto;

import java.util.List;
import org.almanac.core.internal.Internal;
import org.almanac.core.internal.demand.DemandError;

/** One series' combination, calibrated on its own backtest, with the errors that an {@link IntervalPool} needs. */
@Internal
public record AutoFit(AutoParameters parameters, List<BacktestError> errors, List<DemandError> demandErrors) {}
