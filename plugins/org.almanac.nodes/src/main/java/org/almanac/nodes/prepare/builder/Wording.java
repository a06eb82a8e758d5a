package org.almanac.nodes.prepare.builder;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.almanac.nodes.table.Column;

/** Counts and lists in messages. */
final class Wording {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_QUOTED = 40;

    private Wording() {}

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String names(Collection<Column> columns) {
        return list(columns.stream().map(column -> "\"" + column.name() + "\"").toList(), columns.size());
    }

    static String quoted(Object cell) {
        String text = cell.toString();
        return "\"" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text) + "\"";
    }

    /** The first few items of so many. */
    static String list(List<String> items, long total) {
        int shown = Math.min(items.size(), MOST_LISTED);
        return items.stream().limit(shown).collect(Collectors.joining(", "))
                + (total > shown ? " and " + (total - shown) + " more" : "");
    }
}
