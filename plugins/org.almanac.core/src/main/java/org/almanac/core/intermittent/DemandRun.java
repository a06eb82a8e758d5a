package org.almanac.core.intermittent;

/** One pass of a smoother over a series. Gaps count neither as demand nor as waiting time, and a return as no demand. */
final class DemandRun {
    /** The spread of log sizes that stands in for two more demands, as a few alone would understate it. */
    private static final double USUAL_SIZE_SPREAD = 0.5;

    private static final int USUAL_DEMANDS = 2;

    final double[] fitted;
    double size;
    double chance;
    double squaredErrors;
    int demands;

    private double squaredLogRatios;

    DemandRun(Smoother smoother, double[] values) {
        boolean croston = smoother.method() == IntermittentSpec.Method.CROSTON_SBA;
        double weight = smoother.chanceWeight();
        // With no zero, every interval is 1 and its inverse has no bias to correct.
        double correction = smoother.firstChance() < 1 ? 1 - weight / 2 : 1;
        double interval = 1 / smoother.firstChance();
        fitted = new double[values.length];
        size = smoother.firstSize();
        chance = croston ? correction / interval : smoother.firstChance();
        int waited = 0;
        for (int t = 0; t < values.length; t++) {
            fitted[t] = size * chance;
            double value = Math.max(0, values[t]);
            if (Double.isNaN(value)) {
                continue;
            }
            squaredErrors += (value - fitted[t]) * (value - fitted[t]);
            waited++;
            if (value > 0) {
                takeDemand(value, smoother.sizeWeight());
                interval = Double.isInfinite(interval) ? t + 1 : interval + weight * (waited - interval);
                waited = 0;
            }
            chance = croston ? correction / interval : chance + weight * ((value > 0 ? 1 : 0) - chance);
        }
    }

    private void takeDemand(double value, double weight) {
        size = size > 0 ? size : value;
        double logRatio = Math.log(value / size);
        squaredLogRatios += logRatio * logRatio;
        demands++;
        size += weight * (value - size);
    }

    /** The standard deviation of the log of a demand around the size that was expected. */
    double sizeSpread() {
        return Math.sqrt(
                (squaredLogRatios + USUAL_DEMANDS * USUAL_SIZE_SPREAD * USUAL_SIZE_SPREAD) / (demands + USUAL_DEMANDS));
    }
}
