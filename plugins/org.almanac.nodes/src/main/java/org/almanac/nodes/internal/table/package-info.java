/** Runs the models of a whole table on the series of a node. */
@NullMarked
package org.almanac.nodes.internal.table;

import org.jspecify.annotations.NullMarked;
