/** Reads the country and the events that users give to Series Builder. */
@NullMarked
package org.almanac.nodes.internal.calendar.input;

import org.jspecify.annotations.NullMarked;
