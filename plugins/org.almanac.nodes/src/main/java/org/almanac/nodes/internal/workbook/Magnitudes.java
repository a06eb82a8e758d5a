package org.almanac.nodes.internal.workbook;

/** Sees some numbers, and finds the format that shows most of them with enough digits. */
final class Magnitudes {
    static final String WHOLE = "#,##0";

    private static final int SMALLEST_POWER = -5;
    private static final int LARGEST_POWER = 4;
    private static final int MOST_DECIMALS = 7;
    private static final int MONEY_DECIMALS = 2;
    private static final double LARGEST_PLAIN = 1e15;
    private static final String SCIENTIFIC = "0.00E+00";

    private final long[] byPower = new long[LARGEST_POWER - SMALLEST_POWER + 1];
    private long count;
    private double largest;
    private int decimals;

    void add(double number) {
        if (Double.isFinite(number) && number != 0) {
            int power = (int) Math.floor(Math.log10(Math.abs(number)));
            byPower[Math.max(SMALLEST_POWER, Math.min(LARGEST_POWER, power)) - SMALLEST_POWER]++;
            count++;
            largest = Math.max(largest, Math.abs(number));
            while (decimals < MOST_DECIMALS && !hasOnly(decimals, number)) {
                decimals++;
            }
        }
    }

    private static boolean hasOnly(int decimals, double number) {
        double scaled = number * Math.pow(10, decimals);
        // Sums of such numbers are off in their last bits.
        return Math.abs(scaled - Math.rint(scaled)) <= 1e-12 * Math.abs(scaled);
    }

    boolean areWhole() {
        return decimals == 0;
    }

    double largest() {
        return largest;
    }

    /** Counts and money as they are; of other numbers, three quarters with at least so many digits. */
    String format(int digits) {
        if (largest >= LARGEST_PLAIN || (count > 0 && lowerQuartilePower() == SMALLEST_POWER)) {
            return SCIENTIFIC;
        }
        int shown = decimals <= MONEY_DECIMALS ? decimals : Math.min(decimals, digits - 1 - lowerQuartilePower());
        return shown <= 0 ? WHOLE : WHOLE + "." + "0".repeat(shown);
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
