package org.almanac.nodes.internal.calendar;

import java.util.List;
import org.almanac.core.internal.store.Shared;

/** Events that a model file holds once for all the series that have them. */
public record Events(List<Event> list) implements Shared {
    static final Events NONE = new Events(List.of());

    public Events {
        list = List.copyOf(list);
    }
}
