/** The one loop over the series of a table or a model port. */
@NullMarked
package org.almanac.nodes.internal.pass;

import org.jspecify.annotations.NullMarked;
