/** The values that a series can take, and forecasts kept to them. */
@NullMarked
package org.almanac.core.internal.bounds;

import org.jspecify.annotations.NullMarked;
