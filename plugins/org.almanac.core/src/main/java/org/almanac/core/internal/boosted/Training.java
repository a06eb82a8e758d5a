package org.almanac.core.internal.boosted;

import java.util.function.ToLongFunction;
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

/** Three passes over the table, and then the trees. */
final class Training {
    private static final int FEWEST_ROWS = 10;
    private static final double LEAVES = 31;
    private static final double LEAF_ROWS = 40;
    private static final double LEARNING_RATE = 0.06;
    private static final double ROW_SHARE = 0.5;
    private static final double FEATURE_SHARE = 0.5;
    private static final double TREES = 200;
    private static final double LATE_SHARE = 0.4;
    private static final int HELD_OUT_EVERY = 5;
    private static final double HELD_OUT_BLOCKS = 40;

    private Training() {}

    /** Series with other opening days count their points differently. Those of the commonest kind teach the trees. */
    static Census census(SeriesSet table) {
        Map<String, Census> byPeriods = table.summarise(
                "Counting",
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
    static Optional<BoostedTrees> run(BoostedSpec spec, SeriesSet whole, Census census) {
        SeriesSet table =
                whole.map(series -> series.series().periods().equals(census.periods()) ? series : series.between(0, 0));
        GroupTally.Layout layout = GroupTally.Layout.of(census);
        Groups groups = table.summarise(
                        "Comparing",
                        () -> new GroupTally(layout),
                        series -> GroupTally.of(layout, series),
                        GroupTally::merge)
                .finish();
        Inputs inputs = new Inputs(
                census.regressors(), census.occasions(), groups.values().size());
        int horizon = spec.horizon() == BoostedSpec.AUTOMATIC ? census.cycles().usualHorizon() : spec.horizon();
        int trained = (int) Math.min(horizon, census.end() - census.start());
        Sampler sampler = new Sampler(spec, trained, census, groups, inputs);
        List<Row> rows = table.summarise("Sampling", ArrayList::new, sampler::rowsOf, (some, more) -> {
            some.addAll(more);
            return some;
        });
        if (rows.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        rows.sort(Comparator.comparingLong(Row::hash));
        return Optional.of(table.compute("Growing trees", () -> grow(spec, trained, census, groups, inputs, rows)));
    }

    /** Some stretches of time are held out from the first trees, and show the errors. The last trees learn from all. */
    private static BoostedTrees grow(
            BoostedSpec spec, int horizon, Census census, Groups groups, Inputs inputs, List<Row> rows) {
        BinnedMatrix matrix = BinnedMatrix.of(inputs.features(), feature -> column(rows, feature));
        double[] ratios = rows.stream().mapToDouble(Row::ratio).toArray();
        double[] weights = rows.stream().mapToDouble(Row::weight).toArray();
        Blend blend = Blend.fit(spec, rows);
        double[] starts =
                rows.stream().mapToDouble(row -> blend.score(row.inputs())).toArray();
        double size = Math.min(1, Math.sqrt(Math.min(rows.size(), 3.0 * census.points()) / 100_000));
        Booster booster = new Booster(
                matrix,
                new Booster.Targets(ratios, weights),
                starts,
                spec.loss() == BoostedSpec.Loss.POISSON
                        ? TreeLoss.poisson()
                        : TreeLoss.quantile(spec.learnedProbability()),
                new Booster.Options(
                        (int) Math.max(4, LEAVES * size),
                        (int) LEAF_ROWS,
                        LEARNING_RATE,
                        ROW_SHARE,
                        FEATURE_SHARE, hurdles(inputs, rows, horizon),
                        spec.seed()));
        int trees = (int) Math.max(20, TREES * Math.sqrt(size));
        boolean[] heldOut = heldOut(rows, census);
        int late = (int) (LATE_SHARE * trees);
        booster.addTrees(trees - late, row -> heldOut[row]);
        int[] tested =
                IntStream.range(0, rows.size()).filter(row -> heldOut[row]).toArray();
        double[] scores = booster.scores();
        Errors errors = Errors.learn(
                spec,
                matrix.select(tested),
                Arrays.stream(tested).mapToObj(rows::get).toList(),
                Arrays.stream(tested)
                        .mapToDouble(row -> spec.ratio(scores[row]))
                        .toArray());
        booster.addTrees(late, row -> false);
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
                        Importance.of(inputs, blend, booster.forest(), rows)));
    }

    private static final double HURDLE = 4;
    private static final double SLOW_LIKENESS = 0.2;
    private static final double DATE_LIKENESS = 0.02;
    private static final double ROW_LIKENESS = 1;

    /** Rows that share an outcome, a date, or a series and a stretch of time err alike, and so say less than their number. */
    private static double[] hurdles(Inputs inputs, List<Row> rows, int horizon) {
        double perOutcome = sharing(rows, row -> Hashes.mix(row.series(), row.time()));
        double perDate = sharing(rows, Row::time);
        double perStretch = sharing(rows, row -> Hashes.mix(row.series(), Math.floorDiv(row.time(), horizon)));
        double alone = 1 + ROW_LIKENESS * ROW_SHARE * perOutcome;
        return inputs.reaches().stream()
                .mapToDouble(reach -> HURDLE * switch (reach) {
                    case ROW -> alone;
                    case DATE -> alone + DATE_LIKENESS * ROW_SHARE * perDate;
                    case STRETCH -> alone + SLOW_LIKENESS * ROW_SHARE * perStretch;
                })
                .toArray();
    }

    /** With how many others the average row shares its group. */
    private static double sharing(List<Row> rows, ToLongFunction<Row> group) {
        long[] groups = rows.stream().mapToLong(group).sorted().toArray();
        double pairs = 0;
        int run = 0;
        for (int i = 1; i < groups.length; i++) {
            run = groups[i] == groups[i - 1] ? run + 1 : 0;
            pairs += run;
        }
        return 2 * pairs / groups.length;
    }

    private static float[] column(List<Row> rows, int feature) {
        float[] column = new float[rows.size()];
        for (int row = 0; row < column.length; row++) {
            column[row] = rows.get(row).inputs()[feature];
        }
        return column;
    }

    /** The same times in all series, as these share their surprises. Every fifth row where that leaves too few. */
    private static boolean[] heldOut(List<Row> rows, Census census) {
        long first = rows.stream().mapToLong(Row::time).min().orElseThrow();
        int cycle = census.cycles().shortCycle();
        long block = cycle * Math.max(1, (long) ((census.end() - first) / HELD_OUT_BLOCKS / cycle));
        boolean[] heldOut = new boolean[rows.size()];
        int count = 0;
        for (int row = 0; row < heldOut.length; row++) {
            heldOut[row] = (census.end() - 1 - rows.get(row).time()) / block % HELD_OUT_EVERY == HELD_OUT_EVERY / 2;
            count += heldOut[row] ? 1 : 0;
        }
        boolean balanced = count >= heldOut.length / (2.0 * HELD_OUT_EVERY) && count <= heldOut.length / 2;
        for (int row = 0; !balanced && row < heldOut.length; row++) {
            heldOut[row] = row % HELD_OUT_EVERY == 0;
        }
        return heldOut;
    }
}
