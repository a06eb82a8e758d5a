package org.almanac.nodes.internal.totals.sums;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.almanac.nodes.internal.calendar.Event;
import org.almanac.nodes.internal.calendar.SeriesCalendar;
import org.almanac.nodes.modelport.ModelPort;
import org.almanac.nodes.spool.Spool;
import org.jspecify.annotations.Nullable;

/** The bottom series that have a forecast, kept off the heap until their totals are summed. */
public final class Members {
    private record Entry(int stored, Span span, double volume, String country, List<Event> events) {}

    private final Spool spool = new Spool();
    private final @Nullable Entry[] entries;

    public Members(int count) {
        entries = new Entry[count];
    }

    public void add(int series, Member member, Span span, Optional<SeriesCalendar> calendar) {
        entries[series] = new Entry(
                spool.add(ModelPort.encode(member, Member.class)),
                span,
                member.volume(),
                calendar.map(own -> own.holidays().place()).orElse(""),
                calendar.map(SeriesCalendar::own).orElse(List.of()));
    }

    public boolean has(int series) {
        return entries[series] != null;
    }

    private Entry entry(int series) {
        return Objects.requireNonNull(entries[series]);
    }

    Member member(int series) {
        return ModelPort.decode(spool.get(entry(series).stored()), Member.class);
    }

    public Span span(int series) {
        return entry(series).span();
    }

    /** The sum of its values' sizes; 0 for a series that is left out. */
    public double volume(int series) {
        return has(series) ? entry(series).volume() : 0;
    }

    String country(int series) {
        return entry(series).country();
    }

    List<Event> events(int series) {
        return entry(series).events();
    }
}
