package org.almanac.nodes.internal.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All the times at which something of one name takes place. Models store it.
 *
 * @param bounds the start and the end of each stretch in turn, in order and apart, as milliseconds on the local clock
 */
public record Event(String name, List<Long> bounds) {
    /** One occurrence, up to but without its end. */
    public record Stretch(long from, long to) {}

    public Event {
        bounds = List.copyOf(bounds);
    }

    /** Stretches that touch or overlap become one. */
    public static Event of(String name, List<Stretch> stretches) {
        List<Long> bounds = new ArrayList<>();
        for (Stretch next :
                stretches.stream().sorted(Comparator.comparing(Stretch::from)).toList()) {
            int last = bounds.size() - 1;
            if (last >= 0 && next.from() <= bounds.get(last)) {
                bounds.set(last, Math.max(next.to(), bounds.get(last)));
            } else {
                bounds.add(next.from());
                bounds.add(next.to());
            }
        }
        return new Event(name, bounds);
    }

    /** The events of several lists, with those of the same name made one. */
    static List<Event> joined(List<List<Event>> lists) {
        Map<String, List<Stretch>> byName = new LinkedHashMap<>();
        for (List<Event> events : lists) {
            events.forEach(event -> byName.computeIfAbsent(event.name(), name -> new ArrayList<>())
                    .addAll(event.stretches()));
        }
        return byName.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
    }

    public List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i += 2) {
            stretches.add(new Stretch(bounds.get(i), bounds.get(i + 1)));
        }
        return stretches;
    }
}
