package org.almanac.nodes.internal.pass;

import java.util.function.Supplier;
import org.almanac.nodes.api.Outcome;
import org.almanac.nodes.table.Row;

/** What the work on one series gave, with the series' key and its name in messages and views. */
public record Attempt<R>(Row key, String label, Outcome<R> outcome) {
    /** An exception in the work fails this series alone. */
    public static <R> Attempt<R> of(Row key, String label, Supplier<R> work) {
        return new Attempt<>(key, label, Outcome.of(work));
    }
}
