package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;

/** Placeholders for "unknown", such as -9999: however many there are, and whenever they come. */
final class Codes {
    private static final int MOST_CODES = 3;
    private static final int FEWEST_OTHERS = 4;

    /** A code lies at least this many times the range of the other values outside that range. */
    private static final double APART = 2;

    private Codes() {}

    static void find(Reading reading) {
        double[] values = reading.values;
        for (int round = 0; round < MOST_CODES; round++) {
            double lowest = Descriptive.min(values);
            double highest = Descriptive.max(values);
            if (!take(reading, lowest) && !take(reading, highest)) {
                return;
            }
        }
    }

    private static boolean take(Reading reading, double code) {
        if (!looksLikeCode(code)) {
            return false;
        }
        double[] values = reading.values;
        double[] others = Descriptive.sorted(
                Arrays.stream(values).filter(value -> !looksLikeCode(value)).toArray());
        if (others.length < FEWEST_OTHERS) {
            return false;
        }
        double low = others[0];
        double high = others[others.length - 1];
        boolean apart = Math.max(low - code, code - high) > APART * (high - low)
                && (code < 0 || (high > 0 && code > APART * high));
        if (!apart && !(code < 0 && low >= 0 && code <= -999)) {
            return false;
        }
        double usual = Descriptive.quantileOfSorted(others, 0.5);
        for (int t = 0; t < values.length; t++) {
            int from = t;
            while (t < values.length && values[t] == code) {
                t++;
            }
            if (t > from) {
                reading.take(Kind.CODE, from, t - 1, usual, Action.LEFT_OUT);
            }
        }
        return true;
    }

    /** All nines from -99 or 999 on, with or without decimals. */
    private static boolean looksLikeCode(double value) {
        double size = Math.abs(value);
        if (!(value <= -99 || value >= 999) || Math.floor(size) % 10 != 9) {
            return false;
        }
        double power = Math.pow(10, Math.rint(Math.log10(size)));
        double below = power - size;
        return below == 1 || Math.abs(below - 0.1) < 1e-6 || Math.abs(below - 0.01) < 1e-6;
    }
}
