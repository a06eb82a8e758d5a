package org.almanac.nodes.internal.ports;

/** A node with an input that people type, where +50 is not 50, a last row may say Total, and there may be no rows. */
public interface TypedByHand {
    /** The place of that input among the ports. */
    int typedInput();
}
