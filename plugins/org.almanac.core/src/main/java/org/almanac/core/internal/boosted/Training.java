package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.almanac.core.internal.boosted.Sampler.Row;
import org.almanac.core.internal.boosted.trees.BinnedMatrix;
import org.almanac.core.internal.boosted.trees.Booster;
import org.almanac.core.internal.boosted.trees.TreeLoss;
import org.almanac.core.internal.table.SeriesSet;
import org.almanac.core.internal.table.StoredAs;
import org.jspecify.annotations.Nullable;

/** Three passes over the table, and then the trees. */
final class Training {
    private static final int FEWEST_ROWS = 10;
    private static final int LEAVES = 31;
    private static final int LEAF_ROWS = 40;
    private static final int MOST_TREES = 120;
    private static final int FEWEST_LATE_TREES = 8;
    private static final double LEARNING_RATE = 0.08;
    private static final double ROW_SHARE = 0.5;
    private static final double FEATURE_SHARE = 0.5;
    private static final double HURDLE = 5;
    private static final double ERROR_HURDLE = 1;
    private static final int HELD_OUT_EVERY = 5;
    private static final double HELD_OUT_BLOCKS = 40;

    private record Censuses(Map<String, Census.Stored> byPeriods) {
        static Censuses of(Map<String, Census> censuses) {
            Map<String, Census.Stored> stored = new TreeMap<>();
            censuses.forEach((periods, census) -> stored.put(periods, census.stored()));
            return new Censuses(stored);
        }

        Map<String, Census> load() {
            Map<String, Census> censuses = new TreeMap<>();
            byPeriods.forEach((periods, stored) -> censuses.put(periods, stored.load()));
            return censuses;
        }
    }

    private record Sample(List<Row> rows) {}

    private record Grown(@Nullable BoostedTrees trees) {}

    private Training() {}

    /** Series with other opening days count their points differently. Those of the commonest kind teach the trees. */
    static Census census(SeriesSet table) {
        Map<String, Census> byPeriods = table.summarise(
                "Counting",
                new StoredAs<>(Censuses.class, Censuses::of, Censuses::load),
                TreeMap::new,
                series -> new TreeMap<>(Map.of(series.series().periods().toString(), Census.of(series))),
                (some, more) -> {
                    more.forEach((periods, census) -> some.merge(periods, census, Census::merge));
                    return some;
                });
        return byPeriods.values().stream()
                .max(Comparator.comparingLong(Census::points))
                .orElseGet(Census::new);
    }

    /** Empty if the series give next to no rows. */
    static Optional<BoostedTrees> run(BoostedSpec spec, SeriesSet whole, Census census, Budget budget) {
        Grown grown = whole.decide(
                "trees",
                StoredAs.itself(Grown.class),
                () -> new Grown(train(spec, whole, census, budget).orElse(null)));
        return Optional.ofNullable(grown.trees());
    }

    private static Optional<BoostedTrees> train(BoostedSpec spec, SeriesSet whole, Census census, Budget budget) {
        SeriesSet table =
                whole.map(series -> series.series().periods().equals(census.periods()) ? series : series.between(0, 0));
        GroupTally.Layout layout = GroupTally.Layout.of(census);
        Groups groups = table.decide("groups", StoredAs.itself(Groups.class), () -> table.summarise(
                        "Comparing",
                        GroupTally.form(layout),
                        () -> new GroupTally(layout),
                        series -> GroupTally.of(layout, series),
                        GroupTally::merge)
                .finish());
        Inputs inputs = new Inputs(
                census.regressors(), census.occasions(), groups.values().size());
        int horizon = spec.horizon() == BoostedSpec.AUTOMATIC ? census.cycles().usualHorizon() : spec.horizon();
        int trained = (int) Math.min(horizon, census.end() - census.start());
        double share = budget.share(census.series());
        Sampler sampler = new Sampler(spec, trained, census, groups, inputs, share);
        List<Row> rows = table.summarise(
                "Sampling",
                new StoredAs<List<Row>, Sample>(Sample.class, Sample::new, sample -> new ArrayList<>(sample.rows())),
                ArrayList::new,
                sampler::rowsOf,
                (some, more) -> {
                    some.addAll(more);
                    return some;
                });
        if (rows.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        rows.sort(Comparator.comparingLong(Row::hash));
        return Optional.of(
                table.compute("Growing trees", () -> grow(spec, trained, census, groups, inputs, rows, share)));
    }

    /** Some stretches of time are held out from the first trees, and show the errors. The last trees learn from all. */
    private static BoostedTrees grow(
            BoostedSpec spec, int horizon, Census census, Groups groups, Inputs inputs, List<Row> rows, double share) {
        BinnedMatrix matrix = BinnedMatrix.of(
                inputs.features(), rows.stream().map(Row::inputs).toArray(float[][]::new));
        double[] ratios = rows.stream().mapToDouble(Row::ratio).toArray();
        double[] weights = rows.stream().mapToDouble(Row::weight).toArray();
        Blend blend = Blend.fit(spec, rows, share);
        double[] starts =
                rows.stream().mapToDouble(row -> blend.score(row.inputs())).toArray();
        double[] hurdles = Hurdles.of(inputs, rows, horizon, ROW_SHARE, HURDLE);
        Booster booster = new Booster(
                matrix,
                new Booster.Targets(ratios, weights),
                starts,
                spec.loss() == BoostedSpec.Loss.POISSON
                        ? TreeLoss.poisson()
                        : TreeLoss.quantile(spec.learnedProbability()),
                new Booster.Options(LEAVES, LEAF_ROWS, LEARNING_RATE, ROW_SHARE, FEATURE_SHARE, hurdles, spec.seed()));
        int[] heldOut = heldOut(rows, census);
        int kept = booster.addTreesWhileHelpful(MOST_TREES, heldOut);
        Errors errors = Errors.learn(
                spec,
                matrix,
                rows,
                Arrays.stream(booster.scores()).map(spec::ratio).toArray(),
                heldOut,
                Arrays.stream(hurdles)
                        .map(hurdle -> hurdle * ERROR_HURDLE / HURDLE)
                        .toArray());
        booster.addTrees(Math.max(FEWEST_LATE_TREES, kept / 2));
        return new BoostedTrees(
                spec,
                horizon,
                census.cycles(),
                census.regressors(),
                census.occasions(),
                groups,
                blend,
                booster.forest(),
                errors,
                new BoostedTrees.Report(
                        census.series(),
                        census.points(),
                        rows.size(),
                        Importance.of(inputs, blend, booster.forest(), rows, census.regressors())));
    }

    /** The same times in all series, as these share their surprises. A random fifth of the rows where that leaves too few. */
    private static int[] heldOut(List<Row> rows, Census census) {
        long first = rows.stream().mapToLong(Row::time).min().orElseThrow();
        int cycle = census.cycles().shortCycle();
        long block = cycle * Math.max(1, (long) ((census.end() - first) / HELD_OUT_BLOCKS / cycle));
        int[] byTime = IntStream.range(0, rows.size())
                .filter(row -> (census.end() - 1 - rows.get(row).time()) / block % HELD_OUT_EVERY == HELD_OUT_EVERY / 2)
                .toArray();
        return 2L * HELD_OUT_EVERY * byTime.length >= rows.size() && byTime.length <= rows.size() / 2
                ? byTime
                : IntStream.range(0, rows.size() / HELD_OUT_EVERY).toArray();
    }
}
