package org.almanac.nodes.internal.override;

/** Some forecasts that an override changes alike, each in proportion to its size. */
final class Portion {
    /** Enough to tell how a portion's rule changes the sum of these forecasts. */
    static final class Sums {
        private double sum;
        private double size;
        private int count;

        void add(double forecast) {
            sum += forecast;
            size += Math.abs(forecast);
            count++;
        }

        Sums plus(Sums other) {
            Sums both = new Sums();
            both.sum = sum + other.sum;
            both.size = size + other.size;
            both.count = count + other.count;
            return both;
        }

        double sum() {
            return sum;
        }

        double size() {
            return size;
        }

        int count() {
            return count;
        }
    }

    private final Sums sums = new Sums();
    private double kept = 1;
    private double bySize;
    private double each;
    private double carried;

    Sums sums() {
        return sums;
    }

    /** From now on, changes its forecasts so that those summed up here would add up to the goal. */
    void reach(double goal, Sums whole) {
        boolean equalParts = whole.size == 0 || whole.count == 1 || goal == 0;
        boolean scales = whole.sum == whole.size;
        each = equalParts ? goal / Math.max(1, whole.count) : 0;
        kept = equalParts ? 0 : scales ? goal / whole.sum : 1;
        bySize = equalParts || scales ? 0 : (goal - whole.sum) / whole.size;
    }

    void keep() {
        kept = 1;
        bySize = 0;
        each = 0;
    }

    double changed(double forecast) {
        return kept * forecast + bySize * Math.abs(forecast) + each;
    }

    double changed(Sums some) {
        return kept * some.sum + bySize * some.size + each * some.count;
    }

    /** This forecast's part of an amount that is spread over the portion. */
    double partOf(double amount, double forecast) {
        return sums.size > 0 ? amount * (Math.abs(forecast) / sums.size) : amount / sums.count;
    }

    /** What rounding takes from one forecast goes to the next, so that the sum stays right. */
    double rounded(double forecast) {
        double whole = Math.floor(forecast + carried + 0.5);
        carried += forecast - whole;
        return whole;
    }

    void forgetRounding() {
        carried = 0;
    }
}
