/** Reads a table of forecasts again, whether it comes from a node or from a file. */
@NullMarked
package org.almanac.nodes.internal.forecasts;

import org.jspecify.annotations.NullMarked;
