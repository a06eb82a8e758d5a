package org.almanac.nodes.internal.calendar;

import java.util.List;

/**
 * One holiday or shopping day over the years. Models store it.
 *
 * @param days in order, counted from 1970
 */
public record Holiday(String name, boolean dayOff, List<Integer> days) {
    public Holiday {
        days = List.copyOf(days);
    }
}
