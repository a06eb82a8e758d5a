package org.almanac.nodes.internal.parts;

import java.util.HashMap;
import java.util.Map;
import org.almanac.nodes.spool.Spool;

/** The pieces of one part by name, off the heap. */
final class Holdings {
    private final Map<String, Spool> spools = new HashMap<>();
    private final Map<String, Long> rows = new HashMap<>();

    void add(Piece piece) {
        spool(piece.name()).add(piece.bytes());
        rows.merge(piece.name(), (long) piece.rows(), Long::sum);
    }

    boolean has(String name) {
        return rows.containsKey(name);
    }

    Spool spool(String name) {
        return spools.computeIfAbsent(name, absent -> new Spool());
    }

    long rows(String name) {
        return rows.getOrDefault(name, 0L);
    }
}
