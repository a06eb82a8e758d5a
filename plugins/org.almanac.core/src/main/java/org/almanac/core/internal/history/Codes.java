package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.internal.history.Finding.Action;
import org.almanac.core.internal.history.Finding.Kind;
import org.almanac.core.stats.Descriptive;

/** Placeholders for "unknown", such as -9999 or another far value that repeats exactly: however many there are, and whenever they come. */
final class Codes {
    private static final int MOST_CODES = 3;
    private static final int FEWEST_OTHERS = 4;

    /** A code lies at least this many times the range of the other values outside that range. */
    private static final double APART = 2;

    private static final double FAR_APART = 100;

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
        double[] values = reading.values;
        boolean nines = looksLikeCode(code);
        int count = 0;
        for (double value : values) {
            count += value == code ? 1 : 0;
        }
        if (!nines && (code == 0 || count < 2)) {
            return false;
        }
        double[] others = Arrays.stream(values)
                .filter(value -> value != code && !looksLikeCode(value))
                .toArray();
        if (Descriptive.count(others) < FEWEST_OTHERS
                || !isApart(code, nines, Descriptive.min(others), Descriptive.max(others))) {
            return false;
        }
        double usual = Descriptive.median(others);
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

    /** A number that is not all nines must be further out, or a negative one among values that stay well above 0. */
    private static boolean isApart(double code, boolean nines, double low, double high) {
        double outside = Math.max(low - code, code - high);
        if (code > 0) {
            return high > 0 && outside > (nines ? APART : FAR_APART) * Math.max(high, high - low);
        } else if (nines) {
            return outside > APART * (high - low) || (low >= 0 && code <= -999);
        }
        return (code < -FAR_APART && outside > 5 * APART * (high - low)) || low > -5 * APART * code;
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
