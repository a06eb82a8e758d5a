package org.almanac.nodes.internal.calendar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.almanac.core.DataException;
import org.almanac.core.store.RecordCodec;

/** The part of a table's calendar that comes from rows. Saved tables and models hold it as a column property. */
public record CalendarLists(List<Country> countries, List<Planned> events) {
    public static final CalendarLists EMPTY = new CalendarLists(List.of(), List.of());

    private static final RecordCodec CODEC = new RecordCodec(Map.of());

    public record Country(Scope scope, String code) {}

    public record Planned(Scope scope, List<Event> events) {}

    public CalendarLists {
        countries = List.copyOf(countries);
        events = List.copyOf(events);
    }

    String encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(CODEC.write(this, CalendarLists.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static CalendarLists decode(String text) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return CODEC.read(in.readAllBytes(), CalendarLists.class);
        } catch (IOException | IllegalArgumentException e) {
            throw new DataException("The table's calendar is damaged. Reset Series Builder and run it again.", e);
        }
    }
}
