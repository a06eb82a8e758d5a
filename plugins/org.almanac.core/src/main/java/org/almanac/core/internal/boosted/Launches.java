package org.almanac.core.internal.boosted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.almanac.core.stats.Descriptive;

/** The first points of the series that began after the table did, from which a ramp-up is learned. */
record Launches(List<Launch> sample) {
    static final Launches NONE = new Launches(List.of());

    private static final int MOST_KEPT = 512;
    private static final int FEWEST = 3;
    private static final double LOWEST_SHARE = 0.1;
    private static final double HIGHEST_SHARE = 5;

    /** The values span the ramp-up, and as long again. */
    record Launch(long hash, int[] codes, long time, double[] values) {}

    Launches merge(Launches other) {
        return other.sample.isEmpty()
                ? this
                : new Launches(Stream.concat(sample.stream(), other.sample.stream())
                        .sorted(Comparator.comparingLong(Launch::hash))
                        .limit(MOST_KEPT)
                        .toList());
    }

    Launches inGroup(int column, int code) {
        return new Launches(
                sample.stream().filter(launch -> launch.codes()[column] == code).toList());
    }

    /** At each age the mean share of the later level, as far as it stands out from noise; the usual one for too few. */
    double[] ramp(Function<int[], Profile> profiles, double[] usual) {
        List<double[]> shares = sample.stream()
                .map(launch -> shares(launch, new Peers(profiles.apply(launch.codes()), Peers.ESTABLISHED)))
                .filter(share -> share.length > 0)
                .toList();
        if (shares.size() < FEWEST) {
            return usual;
        }
        double[] ramp = new double[shares.get(0).length];
        Arrays.setAll(ramp, age -> {
            double[] atAge = shares.stream().mapToDouble(share -> share[age]).toArray();
            double prior = usual.length > 0 ? usual[age] : 1;
            double gap = Descriptive.mean(atAge) - prior;
            double noise = Descriptive.variance(atAge) / Descriptive.count(atAge);
            return gap * gap > noise ? Math.max(LOWEST_SHARE, prior + gap - noise / gap) : prior;
        });
        return ramp;
    }

    private static double[] shares(Launch launch, Peers peers) {
        double[] values = launch.values().clone();
        for (int age = 0; age < values.length; age++) {
            double season = peers.ratio(launch.time() + age);
            values[age] /= Double.isNaN(season) ? 1 : season > LOWEST_SHARE ? season : Double.NaN;
        }
        int length = values.length / 2;
        double later = Descriptive.mean(Arrays.copyOfRange(values, length, values.length));
        return Arrays.stream(values, 0, later > 0 ? length : 0)
                .map(value -> Math.min(HIGHEST_SHARE, value / later))
                .toArray();
    }
}
