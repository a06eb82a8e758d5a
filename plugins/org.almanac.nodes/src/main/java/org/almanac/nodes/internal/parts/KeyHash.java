package org.almanac.nodes.internal.parts;

import java.util.SplittableRandom;
import org.almanac.nodes.table.Row;

/** Deals series out by their keys alone, so that neither the order of the rows nor the keys' types matter. */
public final class KeyHash {
    private KeyHash() {}

    /** From 0 to {@code shares - 1}. */
    public static int share(Row key, int shares) {
        long hash = 0;
        for (int i = 0; i < key.size(); i++) {
            String text = key.get(i) instanceof Double number && number == Math.rint(number)
                    ? Long.toString(number.longValue())
                    : key.text(i);
            hash = new SplittableRandom(hash + text.hashCode()).nextLong();
        }
        return Math.floorMod(hash, shares);
    }
}
