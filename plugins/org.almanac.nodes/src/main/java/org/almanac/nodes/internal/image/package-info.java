/** A view's first chart as a picture, drawn without a browser. */
@NullMarked
package org.almanac.nodes.internal.image;

import org.jspecify.annotations.NullMarked;
