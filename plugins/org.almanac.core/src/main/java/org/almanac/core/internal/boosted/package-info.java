/** One model of boosted trees for all series and steps of a table. */
@NullMarked
package org.almanac.core.internal.boosted;

import org.jspecify.annotations.NullMarked;
