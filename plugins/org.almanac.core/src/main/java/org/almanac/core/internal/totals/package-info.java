/** Totals above a table's series, and forecasts that add up to them. */
@NullMarked
package org.almanac.core.internal.totals;

import org.jspecify.annotations.NullMarked;
