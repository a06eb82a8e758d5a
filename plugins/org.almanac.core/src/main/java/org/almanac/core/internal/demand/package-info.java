/** Calibrated distributions for low counts and skewed demand. */
@NullMarked
package org.almanac.core.internal.demand;

import org.jspecify.annotations.NullMarked;
