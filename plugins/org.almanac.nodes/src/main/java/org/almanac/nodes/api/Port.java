package org.almanac.nodes.api;

import org.almanac.core.internal.Internal;

/**
 * One declared port. Those that are optional or repeatable come last, and only an input can repeat. A node in KNIME has
 * an optional output once the user adds it. The node returns it either way, and {@link Execution#isRead} tells which.
 */
public record Port(String name, String description, Kind kind, Count count) {
    public enum Kind {
        TABLE,
        MODEL,
        IMAGE
    }

    public enum Count {
        ONE,
        OPTIONAL,
        /** Any number, none included; the node starts with one, and users add more as on Concatenate. */
        REPEATABLE
    }

    public static Port table(String name, String description) {
        return new Port(name, description, Kind.TABLE, Count.ONE);
    }

    public static Port model(String name, String description) {
        return new Port(name, description, Kind.MODEL, Count.ONE);
    }

    /** The view's first chart as a PNG image. It is the node's last output, and {@link NodeRunner} fills it. */
    @Internal
    public static Port chart(String description) {
        return new Port("Chart", description, Kind.IMAGE, Count.OPTIONAL);
    }

    public Port optional() {
        return new Port(name, description, kind, Count.OPTIONAL);
    }

    public Port repeatable() {
        return new Port(name, description, kind, Count.REPEATABLE);
    }
}
