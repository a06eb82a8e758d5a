/** The days off and shopping days of countries and regions. */
@NullMarked
package org.almanac.nodes.internal.calendar.holidays;

import org.jspecify.annotations.NullMarked;
