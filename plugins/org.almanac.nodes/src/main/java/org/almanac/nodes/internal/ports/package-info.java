/** Which of its declared ports a node in a workflow has. */
@NullMarked
package org.almanac.nodes.internal.ports;

import org.jspecify.annotations.NullMarked;
