/** What lets a stored record grow, or be stored once for many series. */
@NullMarked
package org.almanac.core.internal.store;

import org.jspecify.annotations.NullMarked;
