/** Forecast Override. */
@NullMarked
package org.almanac.nodes.internal.override;

import org.jspecify.annotations.NullMarked;
