package org.almanac.nodes.internal.forecasts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as sentences for a planner give them. */
public final class Words {
    private Words() {}

    /** Three digits, or all before the decimal point: 0.0123, 12.3, 12,345. */
    public static String number(double value) {
        if (!(Math.abs(value) < 1e15) || (value != 0 && Math.abs(value) < 1e-6)) {
            return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2e", value) : "a huge amount";
        }
        return Math.abs(value) >= 100
                ? String.format(Locale.ROOT, "%,d", Math.round(value))
                : new BigDecimal(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public static String signed(double value) {
        return (value > 0 ? "+" : "") + number(value);
    }

    /** Without its sign: 0.123 and -0.123 are 12%. */
    public static String percent(double share) {
        double size = 100 * Math.abs(share);
        return number(size < 9.95 ? Math.rint(10 * size) / 10 : Math.rint(size)) + "%";
    }

    /** NaN where the whole is zero. */
    public static double share(double part, double whole) {
        return whole == 0 ? Double.NaN : part / Math.abs(whole);
    }

    /** With the noun in the plural unless there is one. */
    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 || noun.endsWith("series") ? "" : "s");
    }
}
