package org.almanac.core.internal.pooling;

import java.util.List;

/** All that a pool of backtest errors holds: its {@link StepKnots#knots}, and from how many series they come. */
public record PooledSums(List<double[]> knots, int series) {}
