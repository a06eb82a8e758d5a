package org.almanac.nodes.time;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** How often each distance lies between neighbouring times, in bounded memory. */
final class Distances {
    private static final int MOST_KEPT = 10_000;

    private final Map<Long, long[]> counts = new TreeMap<>();
    private long total;
    private long divisor;
    private long latest;
    private long[] latestCount = new long[1];

    /** A distance that is not positive counts as one that fits no step. */
    void add(long distance) {
        total++;
        if (distance <= 0) {
            return;
        }
        if (distance != latest) {
            latest = distance;
            divisor = gcd(distance, divisor);
            latestCount = !isFull()
                    ? counts.computeIfAbsent(distance, unseen -> new long[1])
                    : counts.getOrDefault(distance, new long[1]);
        }
        latestCount[0]++;
    }

    record Stored(Map<Long, long[]> counts, long total, long divisor) {}

    Stored stored() {
        return new Stored(counts, total, divisor);
    }

    void merge(Stored other) {
        total += other.total();
        divisor = gcd(other.divisor(), divisor);
        other.counts().forEach((distance, count) -> {
            if (!isFull() || counts.containsKey(distance)) {
                counts.computeIfAbsent(distance, unseen -> new long[1])[0] += count[0];
            }
        });
    }

    /** Whether distances may have gone uncounted, and which ones then depends on their order. */
    boolean isFull() {
        return counts.size() >= MOST_KEPT;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    long total() {
        return total;
    }

    /** The greatest step of which every positive distance is a multiple; 0 if there is none. */
    long divisor() {
        return divisor;
    }

    /** The most frequent distance, and the shortest of several; 0 if there is none. */
    long mode() {
        long mode = 0;
        long most = 0;
        for (Map.Entry<Long, long[]> entry : counts.entrySet()) {
            if (entry.getValue()[0] > most) {
                mode = entry.getKey();
                most = entry.getValue()[0];
            }
        }
        return mode;
    }

    double share(LongPredicate test) {
        long passed = 0;
        for (Map.Entry<Long, long[]> entry : counts.entrySet()) {
            passed += test.test(entry.getKey()) ? entry.getValue()[0] : 0;
        }
        return (double) passed / total;
    }
}
