/** Runs one node on a table that is split by series into parts, which may lie on many machines. */
@NullMarked
package org.almanac.nodes.internal.parts;

import org.jspecify.annotations.NullMarked;
