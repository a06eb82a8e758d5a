package org.almanac.core.internal.boosted;

import java.util.Arrays;

/**
 * The long cycle's factor for any row, from the same rows of earlier cycles, the series' own and its peers'. Each source
 * counts as far as it has foretold this series before.
 */
final class Season {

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
    private final Matches matches;
    private final Occasions occasions;

    private final double[] smooth;
    private final double[] trust = {PEERS_TRUST, SMOOTH_TRUST, DETAIL_TRUST, SPECIAL_TRUST};
    private final double[] recent;

    Season(Adjusted past, Matches matches) {
        this.past = past;
        this.matches = matches;
        Cycles cycles = past.track().cycles();
        occasions = past.track().occasions();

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
        matches.find(row, past.origin());
        double[] weights = matches.weights();
        double[] ratios = past.ratios();
        double own = 0;
        double ownSmooth = 0;
        double total = 0;
        double latest = Double.NaN;
        int cycles = 0;
        for (int k = 0; k < weights.length; k++) {
            int index = matches.match(row, k) - past.from();
            if (index >= 0 && !Double.isNaN(ratios[index] + smooth[index])) {
                double ratio = matches.misleads(row, k) ? smooth[index] : ratios[index];
                own += weights[k] * ratio;
                ownSmooth += weights[k] * smooth[index];
                total += weights[k];
                latest = cycles++ == 0 ? ratio : latest;
            }
        }
        return new Earlier(
                own / total, ownSmooth / total, latest, matches.peersRatio(row), matches.peersSmoothRatio(row), cycles);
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
                    double source = sources[SOURCES * i + j];
                    moments[j] += source * error;
                    for (int k = 0; k <= j; k++) {
                        products[SOURCES * j + k] += source * sources[SOURCES * i + k];
                    }
                }
            }
        }
        double[] changes = new double[SOURCES];
        for (int step = 0; count > SOURCES && squares > 0 && step < SWEEPS * SOURCES; step++) {
            int j = step % SOURCES;
            double moment = moments[j];
            for (int k = 0; k < SOURCES; k++) {
                moment -= k == j ? 0 : products[SOURCES * Math.max(j, k) + Math.min(j, k)] * changes[k];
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
