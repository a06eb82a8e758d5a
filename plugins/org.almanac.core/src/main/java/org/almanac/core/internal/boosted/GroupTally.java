package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/** The second pass: sums over the table, and over the series that share a key, from which the groups are made. */
final class GroupTally {
    private static final double LARGEST_RATIO = 12;
    private static final double TABLE_WEIGHT = 0.5;

    /** A key column must explain this share of the differences in season, or the whole table serves as peers. */
    private static final double LEAST_EXPLAINED = 0.02;

    private record Group(int column, int code) {}

    private static final Group WHOLE = new Group(Groups.UNKNOWN, 0);

    /** Each series gives one row of numbers: its ratios at each time, its phases, and the logarithm of its level. */
    record Layout(Cycles cycles, List<List<String>> values, long start, int times, long launchedAfter) {
        static Layout of(Census census) {
            Cycles cycles = census.cycles();
            int times = (int) Math.min(census.end() - census.start(), 3L * cycles.window() / 2);
            return new Layout(
                    cycles,
                    census.sharedValues(),
                    census.end() - times,
                    times,
                    census.start() + cycles.rampLength() / 2);
        }

        int levelIndex() {
            return times + cycles.shortCycle();
        }
    }

    private final Layout layout;
    private final Map<Group, GroupSums> sums = new HashMap<>();
    private Launches launches = Launches.NONE;

    GroupTally(Layout layout) {
        this.layout = layout;
    }

    private record Stored(Map<Group, GroupSums> sums, Launches launches) {}

    static StoredAs<GroupTally, ?> form(Layout layout) {
        return new StoredAs<GroupTally, Stored>(
                Stored.class, tally -> new Stored(tally.sums, tally.launches), stored -> {
                    GroupTally tally = new GroupTally(layout);
                    tally.sums.putAll(stored.sums());
                    tally.launches = stored.launches();
                    return tally;
                });
    }

    static GroupTally of(Layout layout, TableSeries member) {
        GroupTally tally = new GroupTally(layout);
        TableSeries recent = member.between(layout.start(), Long.MAX_VALUE);
        if (recent.series().observedCount() == 0) {
            return tally;
        }
        int length = recent.series().length();
        Track track = new Track(
                recent.series().values(), recent.start(), recent.series().regressors(), length, layout.cycles());
        Adjusted past = new Adjusted(track, Peers.NONE, length, length);
        int[] codes = Groups.codes(layout.values(), member.keys());
        long first = member.start() + Sequences.firstObserved(member.series().values());
        int rampLength = layout.cycles().rampLength();
        boolean launched = first > layout.launchedAfter();
        if (launched && first >= recent.start() && first + 2L * rampLength <= recent.end() && past.lift() == 0) {
            int row = (int) (first - recent.start());
            double[] values = Arrays.copyOfRange(past.values(), row, row + 2 * rampLength);
            tally.launches =
                    new Launches(List.of(new Launches.Launch(Hashes.of(0, member.keys()), codes, first, values)));
        }
        double[] numbers = numbers(layout, past, launched ? first + rampLength : first);
        tally.sumsOf(WHOLE).add(numbers);
        for (int column = 0; column < codes.length; column++) {
            if (codes[column] != Groups.UNKNOWN) {
                tally.sumsOf(new Group(column, codes[column])).add(numbers);
            }
        }
        return tally;
    }

    private static double[] numbers(Layout layout, Adjusted past, long settled) {
        double[] numbers = Sequences.constant(layout.levelIndex() + 1, Double.NaN);
        Track track = past.track();
        int length = track.rows();
        int from = (int) Math.min(length, Math.max(0, settled - track.time(0)));
        // A mean over less than a cycle holds part of the season, and so would the ratios to it.
        for (int row = from;
                row < length && length - from >= Math.floor(layout.cycles().longCycle());
                row++) {
            numbers[(int) (track.time(row) - layout.start())] = Math.min(LARGEST_RATIO, past.ratios()[row]);
        }
        if (length - from >= 2 * layout.cycles().shortCycle()) {
            double[] phases = past.pattern().phases();
            System.arraycopy(phases, 0, numbers, layout.times(), phases.length);
        }
        int latest = Math.max(from, length - layout.cycles().levelLengths()[5]);
        double level = Descriptive.mean(Arrays.copyOfRange(past.values(), latest, length));
        numbers[layout.levelIndex()] = level > 0 && past.lift() == 0 ? StrictMath.log(level) : Double.NaN;
        return numbers;
    }

    private GroupSums sumsOf(Group group) {
        return sums.computeIfAbsent(group, absent -> new GroupSums(layout.levelIndex() + 1));
    }

    GroupTally merge(GroupTally other) {
        other.sums.forEach((group, added) -> sums.merge(group, added, GroupSums::merge));
        launches = launches.merge(other.launches);
        return this;
    }

    Groups finish() {
        GroupSums all = sumsOf(WHOLE);
        Profile whole = profile(all, all);
        int column = mostAlikeColumn();
        List<Profile> plain = column == Groups.UNKNOWN
                ? List.of()
                : groupsOf(column).stream().map(group -> profile(group, all)).toList();
        Function<int[], Profile> profileOf =
                codes -> column == Groups.UNKNOWN || codes[column] == Groups.UNKNOWN ? whole : plain.get(codes[column]);
        double[] ramp = launches.ramp(profileOf, new double[0]);
        List<Profile> profiles = IntStream.range(0, plain.size())
                .mapToObj(code ->
                        plain.get(code).withRamp(launches.inGroup(column, code).ramp(profileOf, ramp)))
                .toList();
        int index = layout.levelIndex();
        double variance = variance(List.of(all), index, index + 1);
        return new Groups(
                layout.values(),
                whole.withRamp(ramp),
                column,
                profiles,
                layout.launchedAfter(),
                all.mean(index),
                levelEffects(all.mean(index), variance),
                Math.sqrt(variance));
    }

    private List<GroupSums> groupsOf(int column) {
        return IntStream.range(0, layout.values().get(column).size())
                .mapToObj(code -> sumsOf(new Group(column, code)))
                .toList();
    }

    private int mostAlikeColumn() {
        int best = Groups.UNKNOWN;
        double least = (1 - LEAST_EXPLAINED) * variance(List.of(sumsOf(WHOLE)), 0, layout.levelIndex());
        for (int column = 0; column < layout.values().size(); column++) {
            double within = variance(groupsOf(column), 0, layout.levelIndex());
            if (within < least) {
                least = within;
                best = column;
            }
        }
        return best;
    }

    /** The pooled variance within the groups; NaN if none has two series. */
    private static double variance(List<GroupSums> groups, int from, int to) {
        double scatter = 0;
        long degrees = 0;
        for (GroupSums group : groups) {
            for (int i = from; i < to; i++) {
                scatter += group.scatter(i);
                degrees += Math.max(0, group.count(i) - 1);
            }
        }
        return scatter / degrees;
    }

    /**
     * Each column's groups explain part of the levels' variance. Where columns overlap, as brand and category do, the
     * parts add up to more than all, and are scaled down.
     */
    private List<double[]> levelEffects(double mean, double variance) {
        int index = layout.levelIndex();
        List<double[]> effects = new ArrayList<>();
        double explained = 0;
        for (int column = 0; column < layout.values().size(); column++) {
            List<GroupSums> groups = groupsOf(column);
            double within = variance(groups, index, index + 1);
            boolean explains = within < variance;
            explained += explains ? 1 - within / variance : 0;
            effects.add(groups.stream()
                    .mapToDouble(group -> explains && group.count(index) > 0
                            ? group.mean(index, mean, within / (variance - within)) - mean
                            : 0)
                    .toArray());
        }
        double overlap = Math.max(1, explained);
        effects.forEach(column -> Arrays.setAll(column, code -> column[code] / overlap));
        return effects;
    }

    /** A series alone has no peers. */
    private Profile profile(GroupSums group, GroupSums all) {
        double[] means = new double[layout.levelIndex()];
        Arrays.setAll(means, i -> all.count(i) < 2 ? Double.NaN : group.mean(i, all.mean(i), TABLE_WEIGHT));
        double[] ratios = Arrays.copyOf(means, layout.cycles().longCycle() > 0 ? layout.times() : 0);
        double[] phases = Arrays.stream(means, layout.times(), means.length)
                .map(phase -> Double.isNaN(phase) ? 1 : phase)
                .toArray();
        return new Profile(
                group.count(layout.levelIndex()),
                phases,
                layout.start(),
                ratios,
                Moving.centredMean(ratios, layout.cycles().smoothing()),
                new double[0]);
    }
}
