package org.almanac.nodes.api;

/**
 * One declared port. Those that are optional or repeatable come last, and only an input can repeat. A node in KNIME has
 * an optional output once the user adds it. The node returns it either way, and {@link Execution#isRead} tells which.
 */
public record Port(String name, String description, Kind kind, Count count) {
    public enum Kind {
        TABLE,
        MODEL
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

    public Port optional() {
        return new Port(name, description, kind, Count.OPTIONAL);
    }

    public Port repeatable() {
        return new Port(name, description, kind, Count.REPEATABLE);
    }
}
