/** How totals appear in tables, and which series each one sums. */
@NullMarked
package org.almanac.nodes.internal.totals;

import org.jspecify.annotations.NullMarked;
