/** Histogram gradient boosting on a matrix (Friedman 2001; Ke and others 2017). It knows no series. */
@NullMarked
package org.almanac.core.internal.boosted.trees;

import org.jspecify.annotations.NullMarked;
