/** How a node's dialog is laid out, and what it says about the values in it. No host's widgets are known here. */
@NullMarked
package org.almanac.nodes.internal.dialog;

import org.jspecify.annotations.NullMarked;
