package org.almanac.core.internal.boosted;

/**
 * What one series borrows from those like it.
 *
 * @param launch the time of its first observation if it began after the table did; otherwise {@link #ESTABLISHED}
 */
record Peers(Profile profile, long launch) {
    static final long ESTABLISHED = Long.MIN_VALUE;
    static final Peers NONE = new Peers(Profile.NONE, ESTABLISHED);

    double[] phases() {
        return profile.phases();
    }

    double ratio(long time) {
        return at(profile.ratios(), time - profile.start(), Double.NaN);
    }

    double smoothRatio(long time) {
        return at(profile.smoothRatios(), time - profile.start(), Double.NaN);
    }

    double ramp(long time) {
        return launch == ESTABLISHED ? 1 : at(profile.ramp(), time - launch, 1);
    }

    private static double at(double[] values, long index, double otherwise) {
        return index >= 0 && index < values.length ? values[(int) index] : otherwise;
    }
}
