/** Matrix factorisations that no library offers. */
@NullMarked
package org.almanac.core.internal.linear;

import org.jspecify.annotations.NullMarked;
