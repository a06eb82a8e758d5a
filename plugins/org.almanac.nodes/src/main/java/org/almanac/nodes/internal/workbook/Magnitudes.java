package org.almanac.nodes.internal.workbook;

/** Sees some numbers, and finds the format that shows most of them with enough digits. */
final class Magnitudes {
    static final String WHOLE = "#,##0";

    private static final int SMALLEST_POWER = -5;
    private static final int LARGEST_POWER = 4;
    private static final double LARGEST_PLAIN = 1e15;
    private static final String SCIENTIFIC = "0.00E+00";

    private final long[] byPower = new long[LARGEST_POWER - SMALLEST_POWER + 1];
    private long count;
    private double largest;
    private boolean whole = true;

    void add(double number) {
        if (Double.isFinite(number) && number != 0) {
            int power = (int) Math.floor(Math.log10(Math.abs(number)));
            byPower[Math.max(SMALLEST_POWER, Math.min(LARGEST_POWER, power)) - SMALLEST_POWER]++;
            count++;
            largest = Math.max(largest, Math.abs(number));
            whole &= number == Math.rint(number);
        }
    }

    boolean areWhole() {
        return whole;
    }

    double largest() {
        return largest;
    }

    /** Shows three quarters of the numbers with at least so many digits. */
    String format(int digits) {
        if (largest >= LARGEST_PLAIN || (!whole && lowerQuartilePower() == SMALLEST_POWER)) {
            return SCIENTIFIC;
        }
        int decimals = whole ? 0 : Math.max(0, digits - 1 - lowerQuartilePower());
        return decimals == 0 ? WHOLE : WHOLE + "." + "0".repeat(decimals);
    }

    /** The characters that a number up to this size takes, with its sign. */
    static int width(double largest, String format) {
        if (format.equals(SCIENTIFIC) || largest >= LARGEST_PLAIN) {
            return SCIENTIFIC.length() + 2;
        }
        int digits = Long.toString(Math.round(largest)).length();
        return 1 + digits + (digits - 1) / 3 + (format.contains(".") ? format.length() - format.indexOf('.') : 0);
    }

    private int lowerQuartilePower() {
        int index = 0;
        for (long seen = byPower[0]; 4 * seen <= count; seen += byPower[index]) {
            index++;
        }
        return index + SMALLEST_POWER;
    }
}
