/** The Boosted Trees Learner. */
@NullMarked
package org.almanac.nodes.models.boosted;

import org.jspecify.annotations.NullMarked;
