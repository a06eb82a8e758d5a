package org.almanac.core.internal.effects;

import java.util.Map;

/**
 * Values split into amounts that add up to them, one for each row.
 *
 * @param regressors by the names of the user's regressors that have an effect
 */
public record Parts(double[] base, double[] season, double[] calendar, Map<String, double[]> regressors) {}
