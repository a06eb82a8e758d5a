/** What pages need inside KNIME: a part in its reports, and the view of a model port. */
@NullMarked
package org.almanac.nodes.internal.embed;

import org.jspecify.annotations.NullMarked;
