/** Forecasts of all levels that add up. */
@NullMarked
package org.almanac.nodes.internal.totals.reconcile;

import org.jspecify.annotations.NullMarked;
