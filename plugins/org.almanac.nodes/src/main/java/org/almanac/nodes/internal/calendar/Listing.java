package org.almanac.nodes.internal.calendar;

import java.util.List;

/** The first few of many things, for a message. */
public final class Listing {
    private static final int MOST = 5;

    private Listing() {}

    public static String of(List<String> items) {
        String first = String.join(", ", items.subList(0, Math.min(MOST, items.size())));
        return items.size() > MOST ? first + " and " + (items.size() - MOST) + " more" : first;
    }
}
