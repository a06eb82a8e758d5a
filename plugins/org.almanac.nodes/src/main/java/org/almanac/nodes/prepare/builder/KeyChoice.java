package org.almanac.nodes.prepare.builder;

import static org.almanac.nodes.text.ColumnNames.DOCUMENT;
import static org.almanac.nodes.text.ColumnNames.KEY;
import static org.almanac.nodes.text.ColumnNames.PLACE;
import static org.almanac.nodes.text.ColumnNames.PRODUCT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.almanac.nodes.table.Column;
import org.almanac.nodes.text.ColumnNames;

/** Finds the columns that make series which run side by side, starting from those that names and types suggest. */
final class KeyChoice {
    private static final int FEWEST_TIMES = 3;
    private static final int USEFUL_LENGTH = 12;
    private static final int MOST_CODES_TRIED = 10;
    private static final double MOSTLY = 0.8;

    private final RowSample sample;
    private final List<Column> time;
    private final int times;
    private final List<Column> keys;
    private final List<String> reasons = new ArrayList<>();
    private boolean hasRowIds;
    private boolean nonsense;

    /** @param time the columns that together tell the time of a row */
    KeyChoice(RowSample sample, List<Column> time, List<Column> guessed) {
        this.sample = sample;
        this.time = time;
        this.times = sample.distinct(time);
        this.keys = new ArrayList<>(guessed);
    }

    /**
     * @param spare columns without a role, which may turn out to be keys
     * @param regular whether the times of the whole table are evenly spaced
     * @param wholeTimes for a table larger than the sample, all rows of some times from all over it
     */
    KeyChoice judge(List<Column> spare, boolean regular, Supplier<RowSample> wholeTimes) {
        dropRowIds();
        addCodes(spare);
        boolean repeated = points(keys) < 0.9 * sample.rows();
        dropMostlyEmpty(repeated || hasRowIds);
        List<Column> candidates = List.copyOf(keys);
        List<Column> changing = regular && !repeated ? changing(wholeTimes) : List.of();
        keys.removeAll(changing);
        if (isTooFine()) {
            coarsen(candidates);
        } else {
            drop(changing, "only changes along a series", "only change along a series");
        }
        return this;
    }

    List<Column> keys() {
        return keys;
    }

    List<String> reasons() {
        return reasons;
    }

    /** Whether the guessed keys make series that nobody can have meant. */
    boolean foundNonsense() {
        return nonsense;
    }

    private void dropRowIds() {
        List<Column> ids = keys.stream()
                .filter(key -> times >= FEWEST_TIMES && sample.shareTiedTo(key, time) > MOSTLY)
                .filter(key -> !namesSeries(key) || (sample.shortfall() == 1 && !namesProductOrPlace(key)))
                .toList();
        hasRowIds = !ids.isEmpty();
        drop(ids, "is new with almost every time", "are new with almost every time");
    }

    private void dropMostlyEmpty(boolean transactions) {
        List<Column> full = keys.stream()
                .filter(key -> 2 * sample.filled(key) >= sample.rows())
                .toList();
        drop(
                keys.stream()
                        .filter(key -> !full.contains(key) && splits(key, plus(full, List.of(key))))
                        .filter(key -> transactions
                                || 2 * (points(plus(full, List.of(key))) - points(full)) < sample.filled(key))
                        .toList(),
                "is mostly empty",
                "are mostly empty");
    }

    private void drop(List<Column> columns, String one, String several) {
        if (!columns.isEmpty()) {
            keys.removeAll(columns);
            nonsense = true;
            reasons.add(Wording.names(columns) + " "
                    + (columns.size() == 1 ? one + ", so it is no key." : several + ", so they are no keys."));
        }
    }

    /** Adds the fewest columns that leave one row for each time, in series of some length. */
    private void addCodes(List<Column> spare) {
        int repeats = sample.rows() - points(keys);
        if (4 * repeats < sample.rows()) {
            return;
        }
        List<Column> codes = spare.stream()
                .filter(column -> !DOCUMENT.isIn(column.name()) && sample.filled(column) >= MOSTLY * sample.rows())
                .filter(column -> splits(column, plus(keys, List.of(column))) && isLongEnough(List.of(column)))
                .limit(MOST_CODES_TRIED)
                .toList();
        List<List<Column>> trials = new ArrayList<>(codes.stream().map(List::of).toList());
        for (int i = 0; i < codes.size(); i++) {
            for (Column other : codes.subList(i + 1, codes.size())) {
                trials.add(List.of(codes.get(i), other));
            }
        }
        trials.add(codes);
        trials.stream()
                .filter(trial -> !trial.isEmpty() && separates(trial, repeats))
                .findFirst()
                .or(() -> codes.stream()
                        .filter(code -> sample.distinct(keys) == 1 && looksLikeArticleNumber(code))
                        .findFirst()
                        .map(List::of))
                .ifPresent(found -> {
                    keys.addAll(found);
                    nonsense = true;
                    reasons.add(
                            "Rows of the same time differ in " + Wording.names(found) + ", which tells series apart.");
                });
    }

    private boolean separates(List<Column> codes, int repeats) {
        int left = sample.rows() - points(plus(keys, codes));
        return (left == 0 && isLongEnough(codes)) || (100 * left <= repeats && 3 * meanLength(codes) >= times);
    }

    /** Long numbers of one length, which unlike prices are not all round. */
    private boolean looksLikeArticleNumber(Column column) {
        if (!column.type().isWholeNumber()) {
            return false;
        }
        LongSummaryStatistics range = sample.numbers(column).summaryStatistics();
        return range.getMin() >= 10_000
                && Long.toString(range.getMin()).length()
                        == Long.toString(range.getMax()).length()
                && sample.numbers(column).anyMatch(number -> number % 5 != 0);
    }

    /** The keys that cut series into pieces and keep no two rows of a time apart. A key's own name cuts nothing. */
    private List<Column> changing(Supplier<RowSample> wholeTimes) {
        List<Column> needed = new ArrayList<>(keys);
        int points = points(keys);
        keys.stream()
                .sorted(Comparator.comparing(KeyChoice::namesSeries)
                        .thenComparing(key -> -sample.distinct(List.of(key))))
                .forEach(key -> {
                    if (points(without(needed, key)) == points) {
                        needed.remove(key);
                    }
                });
        for (Column key : keys) {
            boolean renames = needed.stream().anyMatch(KeyChoice::namesSeries)
                    && sample.distinct(plus(needed, List.of(key))) < 2 * sample.distinct(needed);
            if (!needed.contains(key) && namesSeries(key) && !renames) {
                needed.add(key);
            }
        }
        List<Column> changing = keys.stream()
                .filter(key -> !needed.contains(key) && splits(key, plus(needed, List.of(key))))
                .toList();
        if (changing.isEmpty() || sample.shortfall() == 1) {
            return changing;
        }
        RowSample check = wholeTimes.get();
        List<Column> rest = keys.stream().filter(key -> !changing.contains(key)).toList();
        return check.distinct(plus(rest, time)) == check.distinct(plus(keys, time)) ? changing : List.of();
    }

    /** Order lines describe each sale so fully that hardly two fall into one series. */
    private boolean isTooFine() {
        long splitting =
                keys.stream().filter(key -> sample.distinct(List.of(key)) > 1).count();
        if ((hasRowIds || splitting > 3) && sample.shortfall() == 1) {
            return times >= FEWEST_TIMES && splitting > 0 && !isLongEnough(keys);
        }
        // The first rows of a large table show only the start of each series.
        return splitting > (sample.shortfall() == 1 ? 1 : 3) && meanLength(keys) < Math.min(FEWEST_TIMES, times / 2.0);
    }

    /** Keeps what was sold and where, each as finely as leaves series with rows at many times. */
    private void coarsen(List<Column> candidates) {
        int series = sample.distinct(candidates);
        double length = meanLength(candidates);
        keys.clear();
        Stream.of(PRODUCT, PLACE).forEach(names -> finest(candidates, names).ifPresent(keys::add));
        nonsense |= length < FEWEST_TIMES;
        reasons.add("Together, " + Wording.names(candidates) + " make " + series + " series of about "
                + Wording.count(Math.round(length), "point") + " each.");
    }

    private Optional<Column> finest(List<Column> candidates, ColumnNames names) {
        return candidates.stream()
                .filter(column -> names.isIn(column.name()) && !keys.contains(column))
                .filter(column -> isLongEnough(plus(keys, List.of(column))))
                .filter(column -> keys.isEmpty() || 4 * meanLength(plus(keys, List.of(column))) >= times)
                .max(Comparator.comparingInt(column -> sample.distinct(List.of(column))))
                .filter(column -> sample.distinct(List.of(column)) > 1);
    }

    /** Products may well follow one another, so the name outweighs their never sharing a time. */
    private static boolean namesSeries(Column column) {
        return KEY.is(column.name()) || namesProductOrPlace(column);
    }

    private static boolean namesProductOrPlace(Column column) {
        String name = column.name();
        return Stream.of(PRODUCT, PLACE).anyMatch(names -> names.ends(name) || (KEY.ends(name) && names.isIn(name)));
    }

    private boolean splits(Column key, List<Column> among) {
        return sample.distinct(among) > sample.distinct(without(among, key));
    }

    private boolean isLongEnough(List<Column> columns) {
        return meanLength(columns) >= Math.min(USEFUL_LENGTH, times / 2.0);
    }

    private double meanLength(List<Column> columns) {
        return (double) points(columns) / sample.distinct(columns);
    }

    private int points(List<Column> columns) {
        return sample.distinct(plus(columns, time));
    }

    private static List<Column> plus(List<Column> some, List<Column> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static List<Column> without(List<Column> columns, Column one) {
        return columns.stream().filter(column -> !column.equals(one)).toList();
    }
}
