package org.almanac.core.internal.boosted;

import java.util.Arrays;

/**
 * The long cycle's factor for any row, from the same rows of earlier cycles, the series' own and its peers'. Each source
 * counts as far as it has foretold this series before.
 */
final class Season {
    private static final double CYCLE_DISCOUNT = 0.7;
    private static final double PEERS_TRUST = 0.9;
    private static final double SMOOTH_TRUST = 0.3;
    private static final double DETAIL_TRUST = 0.4;
    private static final double SPECIAL_TRUST = 0.8;
    private static final double TRUST_VARIANCE = 0.1;
    private static final double MOST_TRUST = 1.1;
    private static final double CYCLES_CHECKED = 3;
    private static final int MOST_CHECKED = 750;
    private static final int SOURCES = 4;
    private static final int SWEEPS = 8;

    /** Mean ratios at the matching rows of earlier cycles; NaN where there are none. */
    record Earlier(double own, double ownSmooth, double latest, double peers, double peersSmooth, int cycles) {}

    private final Adjusted past;
    private final Peers peers;
    private final Occasions occasions;
    private final int[] lags;
    private final double[] smooth;
    private final double[] trust = {PEERS_TRUST, SMOOTH_TRUST, DETAIL_TRUST, SPECIAL_TRUST};
    private final double[] recent;

    Season(Adjusted past, Peers peers) {
        this.past = past;
        this.peers = peers;
        Cycles cycles = past.track().cycles();
        occasions = past.track().occasions();
        lags = new int[cycles.remembered()];
        Arrays.setAll(lags, k -> (int) Math.round((k + 1) * cycles.longCycle()));
        // A young series has nothing but its peers to go by.
        trust[0] = past.ratios().length < cycles.longCycle() ? 1 : PEERS_TRUST;
        double[] ordinary = past.ratios().clone();
        for (int i = 0; i < ordinary.length; i++) {
            ordinary[i] = occasions.isSpecial(past.from() + i) ? Double.NaN : ordinary[i];
        }
        smooth = Moving.centredMean(ordinary, cycles.smoothing());
        int checked = (int) Math.min(MOST_CHECKED, CYCLES_CHECKED * cycles.longCycle());
        recent = new double[Math.min(ordinary.length, Math.max(checked, cycles.levelLengths()[5]))];
        double[] sources = new double[SOURCES * recent.length];
        for (int i = 0; i < recent.length; i++) {
            int row = past.origin() - recent.length + i;
            sources(earlier(row), row, sources, SOURCES * i);
        }
        estimateTrust(sources, cycles.smoothing());
        for (int i = 0; i < recent.length; i++) {
            recent[i] = combine(sources, SOURCES * i);
        }
    }

    Earlier earlier(int row) {
        double own = 0;
        double ownSmooth = 0;
        double ownWeight = 0;
        double latest = Double.NaN;
        double others = 0;
        double othersSmooth = 0;
        double othersWeight = 0;
        int cycles = 0;
        double discount = 1;
        double cycle = past.track().cycles().longCycle();
        int skipped =
                row < past.origin() || cycle == 0 ? 0 : (int) Math.rint(cycle * (int) ((row - past.origin()) / cycle));
        for (int lag : lags) {
            int match = occasions.aligned(row, row - skipped - lag);
            double weight = discount;
            discount *= CYCLE_DISCOUNT;
            if (match >= past.origin()) {
                continue;
            }
            boolean misleads = match >= 0 && occasions.misleads(match, row);
            int index = match - past.from();
            if (index >= 0 && !Double.isNaN(past.ratios()[index] + smooth[index])) {
                double ratio = misleads ? smooth[index] : past.ratios()[index];
                own += weight * ratio;
                ownSmooth += weight * smooth[index];
                ownWeight += weight;
                latest = cycles++ == 0 ? ratio : latest;
            }
            long time = past.track().time(match);
            double ratio = misleads ? peersAround(time) : peers.ratio(time);
            if (!Double.isNaN(ratio)) {
                others += weight * ratio;
                othersSmooth += weight * (misleads ? ratio : peers.smoothRatio(time));
                othersWeight += weight;
            }
        }
        return new Earlier(
                own / ownWeight,
                ownSmooth / ownWeight,
                latest,
                others / othersWeight,
                othersSmooth / othersWeight,
                cycles);
    }

    /** From either side of a time, and clear of it. */
    private double peersAround(long time) {
        int distance = past.track().cycles().smoothing() / 2 + 1;
        return (peers.smoothRatio(time - distance) + peers.smoothRatio(time + distance)) / 2;
    }

    /** The peers' pattern, and how the series differs from it: broadly, in detail, and around occasions. */
    private void sources(Earlier earlier, int row, double[] into, int at) {
        boolean alone = Double.isNaN(earlier.peers());
        double others = alone ? 1 : earlier.peers();
        double othersSmooth = alone ? 1 : earlier.peersSmooth();
        into[at] = others - 1;
        if (earlier.cycles() > 0) {
            into[at + 1] = earlier.ownSmooth() - othersSmooth;
            into[at + (occasions.isSpecial(row) ? 3 : 2)] = earlier.own() - others - into[at + 1];
        }
    }

    /** A regression of the recent ratios on their sources, drawn towards the usual trust and kept within bounds. */
    private void estimateTrust(double[] sources, int smoothing) {
        double[] products = new double[SOURCES * SOURCES];
        double[] moments = new double[SOURCES];
        double squares = 0;
        int count = 0;
        int offset = past.ratios().length - recent.length;
        for (int i = 0; i < recent.length; i++) {
            double error = past.ratios()[offset + i] - combine(sources, SOURCES * i);
            if (!Double.isNaN(error) && (sources[SOURCES * i] != 0 || sources[SOURCES * i + 1] != 0)) {
                squares += error * error;
                count++;
                for (int j = 0; j < SOURCES; j++) {
                    moments[j] += sources[SOURCES * i + j] * error;
                    for (int k = 0; k < SOURCES; k++) {
                        products[SOURCES * j + k] += sources[SOURCES * i + j] * sources[SOURCES * i + k];
                    }
                }
            }
        }
        double[] changes = new double[SOURCES];
        for (int step = 0; count > SOURCES && squares > 0 && step < SWEEPS * SOURCES; step++) {
            int j = step % SOURCES;
            double moment = moments[j];
            for (int k = 0; k < SOURCES; k++) {
                moment -= k == j ? 0 : products[SOURCES * j + k] * changes[k];
            }
            // Neighbouring errors are alike, so they say less about a smooth source than their number suggests.
            double doubt = squares / count / TRUST_VARIANCE * (j < 2 ? smoothing / 2.0 : 1);
            changes[j] =
                    Math.max(-trust[j], Math.min(MOST_TRUST - trust[j], moment / (products[SOURCES * j + j] + doubt)));
        }
        Arrays.setAll(trust, j -> trust[j] + changes[j]);
    }

    private double combine(double[] sources, int at) {
        double factor = 1;
        for (int j = 0; j < SOURCES; j++) {
            factor += trust[j] * sources[at + j];
        }
        return factor < Pattern.SMALLEST_FACTOR ? Pattern.SMALLEST_FACTOR : factor;
    }

    double factor(Earlier earlier, int row) {
        double[] sources = new double[SOURCES];
        sources(earlier, row, sources, 0);
        return combine(sources, 0);
    }

    /** For a row before the origin; 1 for one that lies too far back to matter. */
    double pastFactor(int row) {
        int index = row - past.origin() + recent.length;
        return index < 0 ? 1 : recent[index];
    }
}
