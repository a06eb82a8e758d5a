package org.almanac.core.internal.effects;

import java.util.List;
import java.util.stream.IntStream;

/** Estimates the prior variances of the families that are shrunk together, by their marginal likelihood. */
final class SharedPriors {
    /** The log likelihood that a long season must gain. */
    private static final double WAVE_EVIDENCE = 0.5;

    /** How many coefficients the spectrum's power law counts for, beside a harmonic's own two. */
    private static final double TRUST_IN_SPECTRUM = 4;

    private SharedPriors() {}

    static int[] members(List<Input> inputs, Family family) {
        return IntStream.range(0, inputs.size())
                .filter(j -> inputs.get(j).family == family)
                .toArray();
    }

    /** One variance for all members, by a step of MacKay's (1992) fixed-point rule. */
    static double commonVariance(int[] members, Posterior posterior, double noiseVariance) {
        double squares = 0;
        double freedom = 0;
        for (int j : members) {
            squares += posterior.coefficient(j) * posterior.coefficient(j);
            freedom += posterior.freedom(j);
        }
        return Math.max(1e-3, squares / noiseVariance / Math.max(freedom, 1e-9));
    }

    /** Variances that fall as a power of the harmonic's number. Sines and cosines alternate. */
    static void fitWaves(List<Input> inputs, Posterior posterior, double noiseVariance) {
        int[] waves = members(inputs, Family.WAVE);
        int count = waves.length / 2;
        double[] precisions = new double[count];
        double[] squares = new double[count];
        double largest = 0;
        for (int k = 0; k < count; k++) {
            for (int j : new int[] {waves[2 * k], waves[2 * k + 1]}) {
                double precision = posterior.precision(j);
                precisions[k] += precision / 2;
                squares[k] += precision > 0 ? posterior.score(j) * posterior.score(j) / precision / noiseVariance : 0;
            }
            largest = Math.max(largest, precisions[k] > 0 ? squares[k] / precisions[k] : 0);
        }
        double[] best = new double[count];
        double bestGain = WAVE_EVIDENCE;
        double[] variances = new double[count];
        for (int power = 0; power <= 4; power++) {
            for (double first = 4 * largest; first > 1e-3 * largest; first /= 2) {
                double gain = 0;
                double product = 1;
                for (int k = 0; k < count; k++) {
                    variances[k] = first;
                    for (int i = 0; i < power; i++) {
                        variances[k] /= k + 1;
                    }
                    double spread = 1 + variances[k] * precisions[k];
                    gain += squares[k] / 2 * (1 - 1 / spread);
                    product *= spread;
                }
                gain -= StrictMath.log(product);
                if (gain > bestGain) {
                    bestGain = gain;
                    best = variances.clone();
                }
            }
        }
        for (int k = 0; k < count; k++) {
            double spread = 1 + best[k] * precisions[k];
            double own = best[k] / spread * (2 + squares[k] * (1 - 1 / spread));
            double variance = (TRUST_IN_SPECTRUM * best[k] + own) / (TRUST_IN_SPECTRUM + 2);
            posterior.setPriorVariance(waves[2 * k], variance);
            posterior.setPriorVariance(waves[2 * k + 1], variance);
        }
    }
}
