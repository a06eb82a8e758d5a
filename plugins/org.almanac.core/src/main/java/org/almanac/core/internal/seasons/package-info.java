/** The seasonal adjustment that forecasters apply before they fit. */
@NullMarked
package org.almanac.core.internal.seasons;

import org.jspecify.annotations.NullMarked;
