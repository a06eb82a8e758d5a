/** Calendar and regressor effects: estimated once, taken out of a series for any model, and put back. */
@NullMarked
package org.almanac.core.internal.effects;

import org.jspecify.annotations.NullMarked;
