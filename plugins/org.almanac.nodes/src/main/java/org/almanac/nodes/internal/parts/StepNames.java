package org.almanac.nodes.internal.parts;

import java.util.function.Supplier;

/** Names the calls of a {@code Pooling} by their order and nesting, so that all runs of a node give them the same names. */
final class StepNames {
    private String enclosing = "";
    private int count;

    String next(String name) {
        return enclosing + "/" + count++ + " " + name;
    }

    /** A run that skips this work still gives the later steps the same names. */
    <T> T within(String step, Supplier<T> work) {
        String outer = enclosing;
        int outerCount = count;
        enclosing = step;
        count = 0;
        try {
            return work.get();
        } finally {
            enclosing = outer;
            count = outerCount;
        }
    }
}
