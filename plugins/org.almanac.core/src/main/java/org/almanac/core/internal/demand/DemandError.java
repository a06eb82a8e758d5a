package org.almanac.core.internal.demand;

/**
 * Where one backtest value fell in its forecast distribution. A count or a zero covers a range of probabilities.
 *
 * @param step counted from 0
 * @param weight how much of an independent observation it is, given that backtests overlap
 */
public record DemandError(int step, double below, double upTo, double weight) {
    /** The share of it that lies at or under a probability, as in Czado, Gneiting and Held (2009). */
    double shareUnder(double probability) {
        return probability >= upTo ? 1 : probability <= below ? 0 : (probability - below) / (upTo - below);
    }
}
