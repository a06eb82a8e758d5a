package org.almanac.nodes.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.almanac.core.DataException;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.text.TimeColumn;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;

/**
 * The periods that the forecasts and their history have between them, each for one column. A period is known by its
 * position: its number in a time column of numbers, or else its instant.
 */
final class Periods {
    private static final Set<Spelling> LABELS = Set.of(Spelling.YEAR, Spelling.QUARTER, Spelling.WEEK);
    private static final String MONTH = "mmm yyyy";

    private final TimeColumn times;
    private final int room;
    private final NavigableMap<Double, Moment> ahead = new TreeMap<>();
    private final NavigableMap<Double, Moment> past = new TreeMap<>();
    private boolean numbered;
    private boolean cutAhead;
    private boolean cutPast;

    /** @param room how many fit; the forecast's first periods come first, and then the latest of the history */
    Periods(TimeColumn times, int room) {
        this.times = times;
        this.room = room;
    }

    double position(Row forecast) {
        Moment moment = times.moment(forecast);
        if (moment == null) {
            throw new DataException("A forecast has no time: " + forecast + ". Fill it in, or remove that row.");
        }
        return times.value(forecast) instanceof Number number ? number.doubleValue() : (double) moment.instant();
    }

    double position(TimeAxis axis, int point) {
        Moment moment = axis.moment(point);
        if (!numbered) {
            return (double) moment.instant();
        }
        // A file gives years as numbers, where the history may have them as text or as dates.
        Object cell = axis.cell(point);
        return cell instanceof Number || cell.toString().matches("-?\\d+")
                ? Double.parseDouble(cell.toString())
                : Double.parseDouble(
                        times.spelling().cell(moment, ColumnType.DOUBLE).toString());
    }

    void addForecast(Row forecast) {
        ahead.putIfAbsent(position(forecast), times.moment(forecast));
        numbered = times.value(forecast) instanceof Number;
        cutAhead |= ahead.size() > room && ahead.pollLastEntry() != null;
    }

    /** Comes after all forecasts. */
    void addHistory(TimeAxis axis, int point, int wanted) {
        double position = position(axis, point);
        if (position < ahead.lastKey() && !ahead.containsKey(position)) {
            past.putIfAbsent(position, axis.moment(point));
            if (past.size() > Math.min(wanted, room - ahead.size())) {
                cutPast |= past.size() <= wanted;
                past.pollFirstEntry();
            }
        }
    }

    /** Whether the axis has a point at the time of this forecast, and which. */
    OptionalInt pointOn(TimeAxis axis, Row forecast) {
        return axis.indexOf(Objects.requireNonNull(times.value(forecast)));
    }

    void warnOfCuts(String sheet, Book book) {
        String cause = "The sheet \"" + sheet + "\" has room for " + room + " periods, so it ";
        if (cutAhead) {
            book.warn(cause + "ends with "
                    + times.spelling().text(ahead.lastEntry().getValue()) + ". \"" + SheetNames.LONG_TABLE
                    + "\" has all forecasts.");
        }
        if (cutPast) {
            book.warn(cause + "leaves out the history before "
                    + times.spelling().text(all().firstEntry().getValue()) + ". The forecast used all of it.");
        }
    }

    /** In order. */
    double[] positions() {
        return all().keySet().stream().mapToDouble(position -> position).toArray();
    }

    boolean hasHistory() {
        return !past.isEmpty() || cutPast;
    }

    int countBeforeForecast() {
        return past.headMap(ahead.firstKey()).size();
    }

    /** Real dates, unless the periods have names or numbers, or are the local times of several zones. */
    List<Sheet.Cell> headings(String sheet, Book book) {
        NavigableMap<Double, Moment> all = all();
        Spelling spelling = times.spelling();
        Dates dates = new Dates();
        if (!numbered && spelling != Spelling.INDEX) {
            all.values().forEach(dates::add);
        }
        boolean dated = !numbered
                && !LABELS.contains(spelling)
                && !spelling.isFiscal()
                && all.values().stream().map(Moment::zone).distinct().count() == 1
                && dates.fit(sheet, book);
        boolean months = dates.areMonths() && (all.size() > 1 || spelling == Spelling.MONTH);
        Style style = Style.HEADING
                .aligned(Style.Alignment.RIGHT)
                .format(dated ? (months ? MONTH : dates.format()) : Style.GENERAL);
        List<Sheet.Cell> headings = new ArrayList<>();
        all.forEach((position, moment) -> headings.add(new Sheet.Cell(
                dated
                        ? moment.dateTime()
                        : numbered
                                ? BigDecimal.valueOf(position)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : spelling.text(moment),
                ahead.containsKey(position) ? style.on(Style.Shade.FORECAST_HEADING) : style)));
        return headings;
    }

    private NavigableMap<Double, Moment> all() {
        NavigableMap<Double, Moment> all = new TreeMap<>(past);
        all.putAll(ahead);
        return all;
    }
}
