/** The settings for the values that forecasts may take. */
@NullMarked
package org.almanac.nodes.internal.bounds;

import org.jspecify.annotations.NullMarked;
