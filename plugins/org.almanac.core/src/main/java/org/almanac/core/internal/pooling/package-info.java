/** Sums over the series of a table that do not depend on their order. */
@NullMarked
package org.almanac.core.internal.pooling;

import org.jspecify.annotations.NullMarked;
