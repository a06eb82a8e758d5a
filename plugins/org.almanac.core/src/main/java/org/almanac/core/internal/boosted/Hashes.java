package org.almanac.core.internal.boosted;

import java.util.List;

/** Seeded choices that depend on what is chosen alone, never on the order in which it is met. */
final class Hashes {
    private Hashes() {}

    static long of(long seed, List<String> texts) {
        long hash = seed;
        for (String text : texts) {
            hash = mix(hash, text.length());
            for (int i = 0; i < text.length(); i++) {
                hash = mix(hash, text.charAt(i));
            }
        }
        return hash;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    static long mix(long hash, long value) {
        long mixed = hash + (value + 1) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to 1. */
    static double uniform(long hash, long value) {
        return (mix(hash, value) >>> 11) * 0x1.0p-53;
    }
}
