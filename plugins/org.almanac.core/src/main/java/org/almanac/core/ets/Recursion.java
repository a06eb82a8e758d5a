package org.almanac.core.ets;

/**
 * The state equations of all forms. They are written in the error y - forecast, which makes them the same for additive
 * and multiplicative errors. Mutable, and open to its package because it is the innermost loop of estimation.
 */
final class Recursion {
    final boolean growthFactor;
    final boolean seasonalFactors;
    final boolean againstNewLevel;
    final boolean positiveForecasts;

    double alpha;
    double beta;
    double gamma;
    double phi;

    double level;
    double slope;
    /** A ring, read at {@link #slot}. A single zero stands in for no season. */
    final double[] season;

    int slot;
    /** The slope after damping, as of the last {@link #predict}. */
    double dampedSlope;

    private double trend;

    Recursion(EtsForm form, Variant variant, int period) {
        growthFactor = form.trend().isMultiplicative();
        seasonalFactors = form.hasSeasonalFactors();
        againstNewLevel = variant == Variant.HOLT_WINTERS;
        positiveForecasts = form.hasRelativeErrors();
        season = new double[form.hasSeason() ? period : 1];
    }

    void use(Smoothing smoothing) {
        alpha = smoothing.alpha();
        beta = smoothing.beta();
        gamma = smoothing.gamma();
        phi = smoothing.phi();
    }

    void startAt(States states) {
        level = states.level();
        slope = states.slope();
        season[0] = 0;
        System.arraycopy(states.season(), 0, season, 0, states.season().length);
        slot = 0;
    }

    /** Takes the weights and states of another recursion of the same form. */
    void copy(Recursion other) {
        alpha = other.alpha;
        beta = other.beta;
        gamma = other.gamma;
        phi = other.phi;
        level = other.level;
        slope = other.slope;
        System.arraycopy(other.season, 0, season, 0, season.length);
        slot = other.slot;
    }

    /** The one-step forecast. It must precede each {@link #advance}. */
    double predict() {
        if (growthFactor) {
            dampedSlope = phi == 1 ? slope : Math.pow(slope, phi);
            trend = level * dampedSlope;
        } else {
            dampedSlope = phi * slope;
            trend = level + dampedSlope;
        }
        return seasonalFactors ? trend * season[slot] : trend + season[slot];
    }

    /** Whether all that the form multiplies or divides by is above zero, given the last prediction. */
    boolean isInDomain(double prediction) {
        return (!positiveForecasts || prediction > 0)
                && (!seasonalFactors || (trend > 0 && season[slot] > 0))
                && (!growthFactor || (level > 0 && slope > 0));
    }

    /** Moves on by one point; the error is 0 at a gap. */
    void advance(double error) {
        double effect = season[slot];
        // The reciprocal does not wait for the error, which keeps the division out of the chain of dependent steps.
        double surprise = seasonalFactors ? error * (1 / effect) : error;
        slope = dampedSlope + (growthFactor ? beta / level : beta) * surprise;
        level = trend + alpha * surprise;
        season[slot] = effect + gamma * (seasonalFactors ? error / (againstNewLevel ? level : trend) : error);
        slot = slot + 1 == season.length ? 0 : slot + 1;
    }
}
