/** Reads a series' history before any model sees it: one-offs, recurring peaks, level shifts and how it ends. */
@NullMarked
package org.almanac.core.internal.history;

import org.jspecify.annotations.NullMarked;
