/** The series of the totals, summed from those at the bottom. */
@NullMarked
package org.almanac.nodes.internal.totals.sums;

import org.jspecify.annotations.NullMarked;
