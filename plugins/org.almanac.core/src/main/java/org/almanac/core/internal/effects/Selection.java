package org.almanac.core.internal.effects;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses inputs under a spike-and-slab prior (Mitchell and Beauchamp, 1988) by adding, dropping and swapping them,
 * and shrinks each by the chance that it has no effect.
 */
final class Selection {
    /** The log odds above which an input is used. */
    private static final double ENTRY = -1;

    /** The least variance of the slab, over that of the noise. */
    private static final double SLAB = 1;

    private final List<Input> inputs;
    private final Posterior posterior;
    private final double noiseVariance;
    private final int[] sparse;

    Selection(List<Input> inputs, Posterior posterior, double noiseVariance) {
        this.inputs = inputs;
        this.posterior = posterior;
        this.noiseVariance = noiseVariance;
        sparse = IntStream.range(0, inputs.size())
                .filter(j -> inputs.get(j).family.isSparse())
                .toArray();
    }

    /** @param most how many inputs may be used */
    void search(int most) {
        for (int step = 0; step < 2 * most; step++) {
            int used = dropWeak();
            if (used >= most || !addBest()) {
                break;
            }
        }
        for (int j : sparse) {
            if (isUsed(j)) {
                swapForBetter(j);
            }
        }
        dropWeak();
    }

    void shrink() {
        for (int j : sparse) {
            double precision = posterior.precision(j);
            if (isUsed(j) && precision > 0) {
                double gain = gain(j, precision, posterior.score(j));
                double doubt = StrictMath.exp(-logOdds(j, precision, posterior.score(j), ENTRY - 50));
                posterior.setPriorVariance(j, gain / (1 + doubt * (1 + gain)) / precision);
            }
        }
    }

    private boolean isUsed(int j) {
        return posterior.priorVariance(j) > 0;
    }

    private int dropWeak() {
        int used = 0;
        for (int j : sparse) {
            if (isUsed(j) && logOdds(j, posterior.precision(j), posterior.score(j), ENTRY - 1) < ENTRY - 0.1) {
                posterior.setPriorVariance(j, 0);
            }
            used += isUsed(j) ? 1 : 0;
        }
        return used;
    }

    private boolean addBest() {
        int best = -1;
        double bestOdds = ENTRY;
        for (int j : sparse) {
            double odds = isUsed(j) ? bestOdds : logOdds(j, posterior.precision(j), posterior.score(j), bestOdds);
            if (odds > bestOdds + 1e-6) {
                best = j;
                bestOdds = odds;
            }
        }
        if (best >= 0) {
            use(best);
        }
        return best >= 0;
    }

    private void swapForBetter(int current) {
        int best = current;
        double bestOdds = logOdds(current, posterior.precision(current), posterior.score(current), ENTRY);
        for (int j : sparse) {
            if (!isUsed(j)) {
                double odds = logOdds(
                        j, posterior.precisionInstead(j, current), posterior.scoreInstead(j, current), bestOdds);
                if (odds > bestOdds + 0.01) {
                    best = j;
                    bestOdds = odds;
                }
            }
        }
        if (best != current) {
            posterior.setPriorVariance(current, 0);
            use(best);
        }
    }

    /** Gives the input the slab's variance. */
    void use(int j) {
        double precision = posterior.precision(j);
        posterior.setPriorVariance(j, precision > 0 ? gain(j, precision, posterior.score(j)) / precision : 0);
    }

    /** The slab's variance over that of the estimate. The slab widens to hold a large effect, which so stays whole. */
    private double gain(int j, double precision, double score) {
        return Math.max(score * score / (precision * noiseVariance), SLAB * precision / inputs.get(j).meanSquare);
    }

    /** The log odds that the input has an effect, or the floor if they are certainly lower. */
    private double logOdds(int j, double precision, double score, double floor) {
        double prior = inputs.get(j).priorLogOdds;
        double halfSquare = score * score / (2 * precision * noiseVariance * inputs.get(j).inflation);
        if (precision == 0 || prior + halfSquare <= floor) {
            return floor;
        }
        double gain = gain(j, precision, score);
        return prior + halfSquare * gain / (1 + gain) - StrictMath.log1p(gain) / 2;
    }
}
