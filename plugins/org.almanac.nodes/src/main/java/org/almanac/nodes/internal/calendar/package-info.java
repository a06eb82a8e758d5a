/** The calendar of a table and of a series, and the regressors that it gives. */
@NullMarked
package org.almanac.nodes.internal.calendar;

import org.jspecify.annotations.NullMarked;
