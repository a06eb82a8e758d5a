package org.almanac.nodes.internal.override;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One override as it was typed.
 *
 * @param number of its row, counted from 1
 * @param keys for each key of the forecasts; empty where none is given
 * @param kind what the column's name, or a type column, says
 * @param numeric whether the cell arrived as a number, which has lost any plus or per cent sign
 * @param problem why the row cannot be read; empty if it can
 */
record TypedRow(
        int number,
        List<String> keys,
        String period,
        String change,
        Kind kind,
        boolean numeric,
        String reason,
        String problem) {
    static final String ALL = "All series";

    TypedRow refused(String cause) {
        return new TypedRow(number, keys, period, change, kind, numeric, reason, cause);
    }

    /** The series, in the planner's own words. */
    String series() {
        String named = keys.stream().filter(key -> !key.isEmpty()).collect(Collectors.joining(" / "));
        return named.isEmpty() ? ALL : named;
    }
}
