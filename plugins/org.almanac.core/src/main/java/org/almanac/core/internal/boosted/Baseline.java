package org.almanac.core.internal.boosted;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;

/**
 * A plain forecast from one origin: level times seasons times effects. The trees learn the ratio of the outcome to it,
 * from inputs that are mostly ratios of other plain forecasts to it. It reads no value from the origin on.
 */
final class Baseline {
    private static final int MEAN_CYCLES = 3;
    private static final int MEDIAN_CYCLES = 13;
    private static final int LIKE_ROWS = 6;
    private static final int LIKE_CYCLES = 60;

    private final Adjusted past;
    private final Season season;
    private final Levels levels;

    Baseline(Matches matches, int origin) {
        Track track = matches.track();
        past = new Adjusted(track, matches.peers(), origin, track.cycles().window());
        season = new Season(past, matches);
        levels = Levels.of(past, season);
    }

    Adjusted past() {
        return past;
    }

    Levels levels() {
        return levels;
    }

    /** The forecast for a level of 1. */
    double shape(int row) {
        return shape(row, season.factor(season.earlier(row), row));
    }

    private double shape(int row, double seasonFactor) {
        return (past.isShut(row) ? Pattern.SMALLEST_FACTOR : past.factor(row)) * seasonFactor;
    }

    /** Fills in what the past says of a row, and returns its forecast, lifted as the past is. Needs a level above 0. */
    double describe(int row, float[] inputs) {
        double level = levels.level();
        set(inputs, Input.STEP, row - levels.lastRow());
        for (int i = 0; i < levels.means().length; i++) {
            inputs[Input.LAST_VALUE.column() + i] = (float) (levels.means()[i] / level);
        }
        for (int i = 0; i < levels.quantiles().length; i++) {
            inputs[Input.RECENT_MEDIAN.column() + i] = (float) (levels.quantiles()[i] / level);
        }
        set(inputs, Input.ZERO_SHARE, levels.zeroShare());
        set(inputs, Input.SINCE_NON_ZERO, levels.sinceNonZero());
        set(inputs, Input.NOISE, levels.noise() / level);
        set(inputs, Input.SIZE, StrictMath.log(level));
        set(inputs, Input.CYCLE_FACTOR, past.pattern().cycleFactor(row));
        set(inputs, Input.EFFECT, past.pattern().effect(row));
        set(inputs, Input.SHUT, past.isShut(row) ? 1 : 0);
        describePhase(row, inputs);
        return level * shape(row, describeSeason(row, inputs));
    }

    private double describeSeason(int row, float[] inputs) {
        Season.Earlier earlier = season.earlier(row);
        double factor = season.factor(earlier, row);
        set(inputs, Input.MEAN_WITH_SEASON, levels.withSeason() / levels.level() / factor);
        set(inputs, Input.OWN_SEASON, earlier.own() / factor);
        set(inputs, Input.OWN_SMOOTH_SEASON, earlier.ownSmooth() / factor);
        set(inputs, Input.LATEST_SEASON, earlier.latest() / factor);
        set(inputs, Input.PEERS_SEASON, earlier.peers() / factor);
        set(inputs, Input.PEERS_SMOOTH_SEASON, earlier.peersSmooth() / factor);
        set(inputs, Input.SEASON_BEFORE, neighbour(row - 1) / factor);
        set(inputs, Input.SEASON_AFTER, neighbour(row + 1) / factor);
        set(inputs, Input.NO_SEASON, 1 / factor);
        set(inputs, Input.CYCLES_KNOWN, Math.min(2, earlier.cycles()));
        return factor;
    }

    private double neighbour(int row) {
        int known = Math.max(0, Math.min(row, past.track().rows() - 1));
        return season.factor(season.earlier(known), known);
    }

    /** Walks back through the rows at the same point of the short cycle. */
    private void describePhase(int row, float[] inputs) {
        int cycle = past.track().cycles().shortCycle();
        double[] latestFirst = new double[MEDIAN_CYCLES];
        int count = 0;
        double likeSum = 0;
        int likeCount = 0;
        int earlier = row - cycle * ((row - past.origin()) / cycle + 1);
        for (int k = 0; k < LIKE_CYCLES && earlier >= past.from(); k++, earlier -= cycle) {
            double value = past.values()[earlier - past.from()];
            if (Double.isNaN(value) || past.track().occasions().isSpecial(earlier)) {
                continue;
            }
            double ratio = value / season.pastFactor(earlier) / levels.level();
            if (count < MEDIAN_CYCLES) {
                latestFirst[count++] = ratio;
            } else if (likeCount == LIKE_ROWS) {
                break;
            }
            if (likeCount < LIKE_ROWS && hasSameRegressors(earlier, row)) {
                likeSum += ratio;
                likeCount++;
            }
        }
        set(inputs, Input.LAST_OF_PHASE, count == 0 ? Double.NaN : latestFirst[0]);
        set(inputs, Input.MEAN_OF_PHASE, Descriptive.mean(Arrays.copyOf(latestFirst, Math.min(count, MEAN_CYCLES))));
        set(
                inputs,
                Input.MEDIAN_OF_PHASE,
                count == 0 ? Double.NaN : Descriptive.median(Arrays.copyOf(latestFirst, count)));
        set(inputs, Input.LIKE_ROWS, likeSum / likeCount);
    }

    private boolean hasSameRegressors(int one, int other) {
        for (double[] regressor : past.track().regressors()) {
            if (regressor[one] != regressor[other]) {
                return false;
            }
        }
        return true;
    }

    private static void set(float[] inputs, Input input, double value) {
        inputs[input.column()] = (float) value;
    }
}
