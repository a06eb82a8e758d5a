package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.Cancellation;
import org.almanac.core.internal.table.TableSeries;
import org.almanac.core.stats.Sequences;

/**
 * The third pass: each series gives its share of the training rows. Origins and steps are chosen by hashing them with
 * the keys, recent origins more often, at a rate that bounds the expected number of rows.
 */
final class Sampler {
    static final double MOST_ROWS = 100_000;

    private static final double MOST_CELLS = 8_000_000;
    private static final double ROWS_PER_POINT = 6;
    private static final double STEPS_PER_ORIGIN = 6;

    /** Origins times the points that each reads. */
    private static final double MOST_READ = 15_000_000;

    private static final double HALF_LIFE_CYCLES = 2;
    private static final double HALF_LIFE_SHARE = 0.4;
    private static final double LARGEST_WEIGHT = 30;
    private static final double LARGEST_RATIO = 50;

    /**
     * One origin and step.
     *
     * @param hash orders the rows
     * @param series the hash of its keys
     * @param time of the outcome
     * @param ratio the outcome over the baseline
     * @param weight counts errors in units between the series' level and its typical change
     */
    record Row(long hash, long series, long time, float[] inputs, double ratio, double weight) {}

    private final BoostedSpec spec;
    private final Cycles cycles;
    private final Groups groups;
    private final Inputs inputs;
    private final long earliest;
    private final long end;
    private final double halfLife;
    private final double originRate;
    private final double stepRate;

    /** @param share of the most rows, and of the most reading */
    Sampler(BoostedSpec spec, int horizon, Census census, Groups groups, Inputs inputs, double share) {
        this.spec = spec.withHorizon(horizon);
        this.cycles = census.cycles();
        this.groups = groups;
        this.inputs = inputs;
        end = census.end();
        long span = end - census.start();
        // Once the table is old enough, its first cycle is unlike anything to come: it has no earlier one.
        earliest = census.start() + (span > 1.5 * cycles.longCycle() ? (long) cycles.longCycle() : 0);
        halfLife = Math.max(HALF_LIFE_CYCLES * cycles.longCycle(), HALF_LIFE_SHARE * span);
        double points = (double) census.points() * (end - earliest) / span;
        double rows = Math.min(
                Math.min(share * MOST_ROWS, MOST_CELLS / inputs.features().size()), ROWS_PER_POINT * points);
        double perOrigin = Math.min(horizon, STEPS_PER_ORIGIN);
        double origins = Math.min(rows / perOrigin, share * MOST_READ / Math.min(span, cycles.window()));
        double turns = StrictMath.log(2) * (end - earliest) / halfLife;
        double meanRecency = -StrictMath.expm1(-turns) / turns;
        originRate = origins / (points * meanRecency);
        stepRate = rows / origins / horizon;
    }

    List<Row> rowsOf(TableSeries member) {
        List<Row> rows = new ArrayList<>();
        double[] values = member.series().values();
        if (member.series().observedCount() < 2) {
            return rows;
        }
        int first = Sequences.firstObserved(values);
        int[] codes = Groups.codes(groups.values(), member.keys());
        Peers peers = groups.peers(codes, member.start() + first);
        Track track = new Track(values, member.start(), member.series().regressors(), values.length, cycles);
        Matches matches = new Matches(track, peers);
        long seriesHash = Hashes.of(spec.seed(), member.keys());
        double decay = StrictMath.pow(0.5, 1 / halfLife);
        double chance = originRate * StrictMath.pow(decay, (double) (end - member.end()));
        for (int origin = values.length - 1;
                origin > first && track.time(origin) + spec.horizon() > earliest;
                origin--) {
            long hash = Hashes.mix(seriesHash, track.time(origin));
            if (!Double.isNaN(values[origin - 1]) && Hashes.uniform(hash, -1) < chance) {
                Cancellation.check();
                addRows(new Baseline(matches, origin), codes, seriesHash, stepRate * Math.max(1, chance), rows);
            }
            chance *= decay;
        }
        return rows;
    }

    private void addRows(Baseline baseline, int[] codes, long series, double rate, List<Row> rows) {
        Adjusted past = baseline.past();
        Track track = past.track();
        long hash = Hashes.mix(series, track.time(past.origin()));
        double level = baseline.levels().level();
        int last = Math.min(track.rows(), past.origin() + spec.horizon());
        for (int row = past.origin(); row < last && level > 0; row++) {
            int step = row - past.origin();
            if (Hashes.uniform(hash, step) < rate
                    && !Double.isNaN(track.values()[row])
                    && track.time(row) >= earliest) {
                float[] described = inputs.known(track, codes, row);
                double base = baseline.describe(row, described);
                double ratio = Math.max(0, Math.min(LARGEST_RATIO, (track.values()[row] + past.lift()) / base));
                double precision =
                        past.typicalChange() > 0 ? Math.min(LARGEST_WEIGHT, level / past.typicalChange()) : 1;
                double weight = Math.sqrt(precision) * base / level;
                rows.add(new Row(Hashes.mix(~hash, step), series, track.time(row), described, ratio, weight));
            }
        }
    }
}
