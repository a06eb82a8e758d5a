package org.almanac.nodes.internal.image;

import org.almanac.nodes.port.PortSpec;

/** What is known of an image port before execution. */
public enum ImageSpec implements PortSpec {
    PNG
}
