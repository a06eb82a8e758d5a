/** Code under this package is outside the Java API, and may change in any release. */
@NullMarked
package org.almanac.core.internal;

import org.jspecify.annotations.NullMarked;
