package org.almanac.core.internal.boosted;

import java.util.Arrays;

/**
 * For each row of a series, the rows of earlier long cycles that match it, and the peers' mean ratio there. Those of a
 * past row are the same from every origin, so they are found once. One thread uses it.
 */
final class Matches {
    /** Stands for a match that the origin does not know yet. */
    static final int NONE = -1;

    private static final double CYCLE_DISCOUNT = 0.7;

    private final Track track;
    private final Peers peers;
    private final int[] lags;
    private final double[] weights;
    private final boolean[] settled;
    private final int[] rows;
    private final boolean[] misleading;
    private final double[] peersRatios;
    private final double[] peersSmoothRatios;

    Matches(Track track, Peers peers) {
        this.track = track;
        this.peers = peers;
        lags = new int[track.cycles().remembered()];
        Arrays.setAll(lags, k -> (int) Math.round((k + 1) * track.cycles().longCycle()));
        weights = new double[lags.length];
        Arrays.setAll(weights, k -> k == 0 ? 1 : weights[k - 1] * CYCLE_DISCOUNT);
        settled = new boolean[track.rows()];
        rows = new int[track.rows() * lags.length];
        misleading = new boolean[rows.length];
        peersRatios = new double[track.rows()];
        peersSmoothRatios = new double[track.rows()];
    }

    Track track() {
        return track;
    }

    Peers peers() {
        return peers;
    }

    /** For each earlier cycle, the latest first. */
    double[] weights() {
        return weights;
    }

    /** Call it before asking about the row. */
    void find(int row, int origin) {
        if (row >= origin || !settled[row]) {
            search(row, origin);
            settled[row] = row < origin;
        }
    }

    private void search(int row, int origin) {
        Occasions occasions = track.occasions();
        double cycle = track.cycles().longCycle();
        int skipped = row < origin || cycle == 0 ? 0 : (int) Math.rint(cycle * (int) ((row - origin) / cycle));
        double sum = 0;
        double smoothSum = 0;
        double total = 0;
        for (int k = 0; k < lags.length; k++) {
            int match = occasions.aligned(row, row - skipped - lags[k]);
            rows[row * lags.length + k] = match < origin ? match : NONE;
            if (match < origin) {
                boolean misleads = match >= 0 && occasions.misleads(match, row);
                misleading[row * lags.length + k] = misleads;
                long time = track.time(match);
                double ratio = misleads ? peersAround(time) : peers.ratio(time);
                if (!Double.isNaN(ratio)) {
                    sum += weights[k] * ratio;
                    smoothSum += weights[k] * (misleads ? ratio : peers.smoothRatio(time));
                    total += weights[k];
                }
            }
        }
        peersRatios[row] = sum / total;
        peersSmoothRatios[row] = smoothSum / total;
    }

    /** From either side of a time, and clear of it. */
    private double peersAround(long time) {
        int distance = track.cycles().smoothing() / 2 + 1;
        return (peers.smoothRatio(time - distance) + peers.smoothRatio(time + distance)) / 2;
    }

    /** Negative if it lies before the series. */
    int match(int row, int cycle) {
        return rows[row * lags.length + cycle];
    }

    /** Whether the match is marked by an occasion that the row does not have. */
    boolean misleads(int row, int cycle) {
        return misleading[row * lags.length + cycle];
    }

    /** NaN where the peers have none. */
    double peersRatio(int row) {
        return peersRatios[row];
    }

    double peersSmoothRatio(int row) {
        return peersSmoothRatios[row];
    }
}
