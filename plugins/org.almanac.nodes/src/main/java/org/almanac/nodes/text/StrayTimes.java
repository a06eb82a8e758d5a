package org.almanac.nodes.text;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.almanac.core.internal.Internal;
import org.almanac.nodes.time.Spelling;

/** Sees the cells of a time column that cannot be read as a whole, and tells which of them are unlike the rest. */
@Internal
public final class StrayTimes {
    private final TimeFormat format;
    private final Map<Spelling, Long> counts = new EnumMap<>(Spelling.class);
    private long unreadable;

    public StrayTimes(String format) {
        this.format = new TimeFormat(format);
    }

    public void add(String cell) {
        if (!Cells.isMissing(cell)) {
            kind(cell).ifPresentOrElse(kind -> counts.merge(kind, 1L, Long::sum), () -> unreadable++);
        }
    }

    /** Whether most cells are times of one kind, other than bare numbers. */
    public boolean areMostlyDates() {
        long all =
                unreadable + counts.values().stream().mapToLong(Long::longValue).sum();
        return usual().filter(kind -> kind != Spelling.INDEX && 2 * counts.getOrDefault(kind, 0L) > all)
                .isPresent();
    }

    /** Whether no cell is a time of any kind. */
    public boolean areAllUnreadable() {
        return counts.isEmpty();
    }

    public boolean isStray(String cell) {
        return !Cells.isMissing(cell) && !kind(cell).equals(usual());
    }

    /** Whether it is one of several years or quarters among shorter periods, as statistical offices list them. */
    public boolean isSummary(String cell) {
        Spelling usual = usual().orElse(Spelling.INDEX);
        return kind(cell)
                .filter(kind -> counts.getOrDefault(kind, 0L) > 1)
                .filter(kind -> kind == Spelling.YEAR
                        ? usual == Spelling.QUARTER || usual == Spelling.MONTH
                        : kind == Spelling.QUARTER && usual == Spelling.MONTH)
                .isPresent();
    }

    /** Years may go back much further than the months of the same table. */
    private Optional<Spelling> usual() {
        return counts.entrySet().stream()
                .max(Comparator.comparingLong(entry -> entry.getValue() * weight(entry.getKey())))
                .map(Map.Entry::getKey);
    }

    private static int weight(Spelling kind) {
        return kind == Spelling.YEAR || kind == Spelling.INDEX ? 1 : kind == Spelling.QUARTER ? 2 : 4;
    }

    private Optional<Spelling> kind(String cell) {
        String text = Cells.narrow(Cells.clean(cell));
        TimeText time = format.read(text);
        if (time != null && format.orders().stream().anyMatch(order -> time.moment(order) != null)) {
            return Optional.of(time.spelling() == Spelling.DATE_TIME ? Spelling.DATE : time.spelling());
        }
        return NumericTimes.number(text) == null ? Optional.empty() : Optional.of(Spelling.INDEX);
    }
}
