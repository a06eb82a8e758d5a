/** Forecasts and other tables as an xlsx workbook. */
@NullMarked
package org.almanac.nodes.internal.workbook;

import org.jspecify.annotations.NullMarked;
