/** How a node that holds one part of a table learns what depends on all of it. */
@NullMarked
package org.almanac.nodes.internal.pooling;

import org.jspecify.annotations.NullMarked;
