/** Regressors as people write them: text categories, and blanks that mean "no". */
@NullMarked
package org.almanac.nodes.internal.regressors;

import org.jspecify.annotations.NullMarked;
