/** The first screen of a view of forecasts: their total, the exceptions, and the table of all series. */
@NullMarked
package org.almanac.nodes.internal.overview;

import org.jspecify.annotations.NullMarked;
