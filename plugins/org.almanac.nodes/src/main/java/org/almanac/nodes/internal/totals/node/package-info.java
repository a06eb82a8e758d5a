/** Forecast Reconciler. */
@NullMarked
package org.almanac.nodes.internal.totals.node;

import org.jspecify.annotations.NullMarked;
