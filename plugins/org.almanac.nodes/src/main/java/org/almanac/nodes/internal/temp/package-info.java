/** Temporary files, and the piece of work that owns them. */
@NullMarked
package org.almanac.nodes.internal.temp;

import org.jspecify.annotations.NullMarked;
