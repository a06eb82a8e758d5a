/** What was read from a series' history, for people: settings, sentences, chart marks and a table. */
@NullMarked
package org.almanac.nodes.internal.history;

import org.jspecify.annotations.NullMarked;
