package org.almanac.nodes.internal.dialog;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.almanac.nodes.table.Column;

/**
 * What a node will read, chosen or guessed.
 *
 * @param bySetting by a column setting's key, the names of the columns; or a phrase, such as "the order of the rows"
 * @param summary for the top of a dialog whose column settings do not tell all
 */
public record UsedColumns(Map<String, List<String>> bySetting, Optional<Notice> summary) {
    public static final UsedColumns UNKNOWN = new UsedColumns(Map.of(), Optional.empty());

    private static final int MOST_LISTED = 4;

    public UsedColumns with(String key, Collection<Column> columns) {
        return withNames(key, columns.stream().map(Column::name).toList());
    }

    public UsedColumns with(String key, Optional<Column> column) {
        return with(key, column.stream().toList());
    }

    public UsedColumns withPhrase(String key, String phrase) {
        return withNames(key, List.of(phrase));
    }

    public UsedColumns withNames(String key, List<String> names) {
        Map<String, List<String>> more = new HashMap<>(bySetting);
        more.put(key, names);
        return new UsedColumns(more, summary);
    }

    public UsedColumns withSummary(String title, String text) {
        return new UsedColumns(bySetting, Optional.of(new Notice(title, text, false)));
    }

    public List<String> names(String key) {
        return bySetting.getOrDefault(key, List.of());
    }

    /** Short enough for one line of a dialog. */
    public String listed(String key) {
        List<String> names = names(key);
        if (names.size() > MOST_LISTED) {
            return names.size() + " columns, " + names.get(0) + " to " + names.get(names.size() - 1);
        }
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
