package org.almanac.nodes.internal.review;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spelling;
import org.almanac.nodes.time.TimeAxis;

/** Tells from their times alone which periods the actuals cover whole. Safe for concurrent use. */
final class Completeness {
    /** Rows are taken to be missing where their absence would be less likely than this. */
    private static final double UNLIKELY = 0.05;
    /** An export starts on the period's first day, which may be a holiday; so much of the period may then be empty. */
    private static final double IDLE_START = 0.2;

    private static final int SLOTS_SEEN = 364;

    enum State {
        COMPLETE,
        STARTS_LATE,
        ENDS_EARLY,
        NO_ROWS
    }

    private final Windows windows;
    /** Times are counted in days, hours or less, whose pattern repeats after a cycle. */
    private final long slot;

    private final int cycle;
    private final NavigableSet<Long> occupied = new TreeSet<>();
    private final Map<Period, State> states = new ConcurrentHashMap<>();

    Completeness(ObservationTable table, Windows windows, Execution execution) {
        this.windows = windows;
        double length = windows.grid().frequency().length();
        slot = !windows.finer()
                ? 1
                : length > Moment.DAY
                        ? Moment.DAY
                        : length > Moment.HOUR ? Moment.HOUR : Math.max(1, (long) length / 12);
        cycle = slot == Moment.DAY ? 7 : slot == Moment.HOUR ? 24 : 1;
        Set<Long> seen = new HashSet<>();
        for (int series = 0; series < table.keys().count(); series++) {
            execution.checkCancelled();
            Observations rows = table.get(series);
            for (int row = 0; row < rows.times().size(); row++) {
                if (Double.isFinite(rows.columns().get(0)[row])) {
                    seen.add(slotOf(windows.position(rows.times().get(row))));
                }
            }
        }
        occupied.addAll(seen);
    }

    private long slotOf(long position) {
        return Math.floorDiv(position, slot);
    }

    State of(Period period) {
        return states.computeIfAbsent(period, this::judge);
    }

    boolean hasRows(Period period) {
        return !within(period).isEmpty();
    }

    /** The first or the last day of the period that has a row. */
    String edge(Period period) {
        Moment time = Moment.at(slot
                * (of(period) == State.STARTS_LATE
                        ? within(period).first()
                        : within(period).last()));
        return slot == Moment.DAY
                ? time.date().toString()
                : time.dateTime().toString().replace('T', ' ');
    }

    private NavigableSet<Long> within(Period period) {
        return occupied.subSet(slotOf(windows.from(period)), true, slotOf(windows.to(period) - 1), true);
    }

    private State judge(Period period) {
        long first = slotOf(windows.from(period));
        long last = slotOf(windows.to(period) - 1);
        NavigableSet<Long> own = within(period);
        Long earlier = occupied.lower(first);
        Long later = occupied.higher(last);
        if (own.isEmpty()) {
            boolean amid = earlier != null && later != null;
            return amid && (!windows.finer() || mayBeEmpty(Objects.requireNonNull(earlier), first, last))
                    ? State.COMPLETE
                    : State.NO_ROWS;
        }
        if (!windows.finer()) {
            return State.COMPLETE;
        }
        long length = last - first + 1;
        if ((later == null || later > last + length) && !mayBeEmpty(own.last(), own.last() + 1, last)) {
            return State.ENDS_EARLY;
        }
        long idle = stepsOverSlots() ? 0 : (long) (IDLE_START * length);
        boolean late = earlier == null
                && (stepsOverSlots()
                        ? neighbour(own.first(), -1) >= first
                        : !mayBeEmpty(
                                Math.min(occupied.last(), own.first() + SLOTS_SEEN), first + idle, own.first() - 1));
        return late ? State.STARTS_LATE : State.COMPLETE;
    }

    /** Whether the rows come regularly, and less often than the slots: each week, say. */
    private boolean stepsOverSlots() {
        return windows.source().filter(source -> source.length() > slot).isPresent();
    }

    private long neighbour(long known, int direction) {
        TimeAxis axis = TimeAxis.through(
                List.of(Moment.at(known * slot)), windows.source().orElseThrow(), Spelling.DATE_TIME, ColumnType.TEXT);
        return slotOf(axis.moment(direction).clock());
    }

    /** Whether these slots may well have no row, by how often the same weekdays or hours had one up to the known slot. */
    private boolean mayBeEmpty(long known, long first, long last) {
        if (stepsOverSlots()) {
            return neighbour(known, 1) > last;
        }
        int[] seen = new int[cycle];
        int[] filled = new int[cycle];
        for (long earlier = Math.max(occupied.first(), known - SLOTS_SEEN + 1); earlier <= known; earlier++) {
            seen[Math.floorMod(earlier, cycle)]++;
            filled[Math.floorMod(earlier, cycle)] += occupied.contains(earlier) ? 1 : 0;
        }
        double chance = 1;
        for (long empty = first; empty <= last && chance >= UNLIKELY; empty++) {
            int place = Math.floorMod(empty, cycle);
            chance *= seen[place] == 0 ? 0 : 1 - (double) filled[place] / seen[place];
        }
        return chance >= UNLIKELY;
    }
}
