package org.almanac.nodes.prepare.builder;

import java.util.List;
import org.almanac.nodes.series.KeyColumns;
import org.almanac.nodes.series.Role;
import org.almanac.nodes.table.TableSpec;

/** The settings that give columns their roles. */
record Roles(TimeSource time, List<String> values, KeyColumns keys) {
    static Roles of(BuilderSettings settings) {
        return new Roles(settings.timeSource(), settings.values(), settings.keyColumns());
    }

    Roles withTime(TimeSource.Place place, String column, String timeOfDay) {
        return new Roles(new TimeSource(place, column, time.parts(), timeOfDay, time.timeType()), values, keys);
    }

    Roles withMonths(String month) {
        TimeSource.Parts parts = new TimeSource.Parts("", "", month, "", "");
        return new Roles(new TimeSource(TimeSource.Place.PARTS, "", parts, "", time.timeType()), values, keys);
    }

    Roles withValues(List<String> names) {
        return new Roles(time, names, keys);
    }

    Roles withKeys(List<String> names) {
        return new Roles(time, values, new KeyColumns(names.isEmpty(), names));
    }

    /** Whether anything is guessed that the rows may speak against. What Series Builder wrote is beyond doubt. */
    boolean areChecked(TableSpec spec) {
        return (guessesTime() || values.isEmpty() || guessesKeys())
                && Role.TIME.in(spec).isEmpty();
    }

    boolean guessesTime() {
        return time.timeIn() == TimeSource.Place.AUTOMATIC && time.time().isEmpty();
    }

    boolean guessesKeys() {
        return keys.equals(KeyColumns.GUESSED);
    }
}
