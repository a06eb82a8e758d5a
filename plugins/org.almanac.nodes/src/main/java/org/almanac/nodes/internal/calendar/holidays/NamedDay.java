package org.almanac.nodes.internal.calendar.holidays;

import java.time.LocalDate;

/** A holiday, or a shopping day where people work. */
public record NamedDay(String name, LocalDate date, boolean dayOff) {
    /** The day that is given off in its place. */
    NamedDay observedOn(LocalDate other) {
        return new NamedDay(name + " (observed)", other, dayOff);
    }
}
