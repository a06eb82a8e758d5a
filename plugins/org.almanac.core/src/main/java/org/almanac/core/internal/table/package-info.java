/** The contract for models that learn from all series of a table. */
@NullMarked
package org.almanac.core.internal.table;

import org.jspecify.annotations.NullMarked;
