/** Files that nodes write for the user. */
@NullMarked
package org.almanac.nodes.internal.files;

import org.jspecify.annotations.NullMarked;
