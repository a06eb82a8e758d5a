/** Calendar and regressor effects, for people: in words, and as a table of each forecast's parts. */
@NullMarked
package org.almanac.nodes.internal.effects;

import org.jspecify.annotations.NullMarked;
