package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.almanac.core.internal.boosted.trees.Feature;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.stats.Sequences;

/** The first pass: the table's size and span, and how many series each key value has. */
final class Census {
    /** Of more values, those that come first by hash are kept: their counts are exact in any order of merging. */
    private static final int MOST_COUNTED = 4096;

    private record Value(long hash, String text) {}

    private static final Comparator<Value> BY_HASH =
            Comparator.comparingLong(Value::hash).thenComparing(Value::text);

    private final List<NavigableMap<Value, Integer>> counts = new ArrayList<>();
    private final NavigableSet<String> occasions = new TreeSet<>();
    private List<Double> periods = List.of();
    private List<String> regressors = List.of();
    private int series;
    private long points;
    private long start = Long.MAX_VALUE;
    private long end = Long.MIN_VALUE;

    record Stored(
            List<Map<String, Integer>> counts,
            List<String> occasions,
            List<Double> periods,
            List<String> regressors,
            int series,
            long points,
            long start,
            long end) {
        Census load() {
            Census census = new Census();
            for (Map<String, Integer> column : counts) {
                NavigableMap<Value, Integer> own = new TreeMap<>(BY_HASH);
                column.forEach((key, count) -> own.put(value(key), count));
                census.counts.add(own);
            }
            census.occasions.addAll(occasions);
            census.periods = periods;
            census.regressors = regressors;
            census.series = series;
            census.points = points;
            census.start = start;
            census.end = end;
            return census;
        }
    }

    Stored stored() {
        List<Map<String, Integer>> byText = counts.stream()
                .map(column -> column.entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey().text(), Map.Entry::getValue)))
                .toList();
        return new Stored(byText, occasions(), periods, regressors, series, points, start, end);
    }

    private static Value value(String key) {
        return new Value(Hashes.of(0, List.of(key)), key);
    }

    static Census of(TableSeries member) {
        Census census = new Census();
        census.points = member.series().observedCount();
        if (census.points > 0) {
            census.series = 1;
            census.periods = member.series().periods();
            List<String> names = member.series().regressors().names();
            census.regressors = CalendarColumn.usersOwn(names);
            names.stream().filter(Occasions::isOccasion).forEach(census.occasions::add);
            census.start =
                    member.start() + Sequences.firstObserved(member.series().values());
            census.end = member.end();
            for (String key : member.keys()) {
                NavigableMap<Value, Integer> one = new TreeMap<>(BY_HASH);
                one.put(value(key), 1);
                census.counts.add(one);
            }
        }
        return census;
    }

    Census merge(Census other) {
        if (series == 0 || other.series == 0) {
            return series == 0 ? other : this;
        }
        if (!regressors.equals(other.regressors)) {
            throw new IllegalArgumentException("The series of a table differ in their regressors");
        }
        occasions.addAll(other.occasions);
        while (occasions.size() >= Feature.MAX_BINS) {
            occasions.pollLast();
        }
        series += other.series;
        points += other.points;
        start = Math.min(start, other.start);
        end = Math.max(end, other.end);
        for (int column = 0; column < counts.size(); column++) {
            NavigableMap<Value, Integer> own = counts.get(column);
            other.counts.get(column).forEach((value, count) -> own.merge(value, count, Integer::sum));
            while (own.size() > MOST_COUNTED) {
                own.pollLastEntry();
            }
        }
        return this;
    }

    /** For each key column the commonest values that several series share, in alphabetical order. */
    List<List<String>> sharedValues() {
        return counts.stream()
                .map(column -> column.entrySet().stream()
                        .filter(entry -> entry.getValue() > 1)
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .limit(Feature.MAX_BINS)
                        .map(entry -> entry.getKey().text())
                        .sorted()
                        .toList())
                .toList();
    }

    List<Double> periods() {
        return periods;
    }

    Cycles cycles() {
        return Cycles.of(periods);
    }

    /** The calendar's columns for holidays and events, which differ between series of several countries. */
    List<String> occasions() {
        return List.copyOf(occasions);
    }

    /** The user's own. */
    List<String> regressors() {
        return regressors;
    }

    int series() {
        return series;
    }

    long points() {
        return points;
    }

    /** The time of the first observation. */
    long start() {
        return start;
    }

    /** The time after the last point. */
    long end() {
        return end;
    }
}
