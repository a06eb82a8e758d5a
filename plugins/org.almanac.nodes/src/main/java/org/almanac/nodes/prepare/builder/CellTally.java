package org.almanac.nodes.prepare.builder;

import java.util.ArrayList;
import java.util.List;

/** Counts cells of one kind, and keeps the first few with their rows for a message. */
final class CellTally {
    private static final int KEPT = 8;

    private final List<String> first = new ArrayList<>();
    private long count;

    void add(Object cell, long row) {
        if (count++ < KEPT) {
            first.add(Wording.quoted(cell) + " in row " + row);
        }
    }

    long count() {
        return count;
    }

    String list() {
        return Wording.list(first, count);
    }
}
