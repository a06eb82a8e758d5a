/** Forecast Review. */
@NullMarked
package org.almanac.nodes.internal.review;

import org.jspecify.annotations.NullMarked;
