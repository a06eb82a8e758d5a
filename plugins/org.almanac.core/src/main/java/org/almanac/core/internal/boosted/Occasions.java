package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.internal.effects.CalendarColumn.Kind;
import org.almanac.core.series.Regressors;

/** For each row of a series, the nearest holiday, shopping day or event, read from the calendar's regressors. */
final class Occasions {
    private static final int NONE = -1;

    /** Easter moves by up to five weeks. */
    private static final int FARTHEST_MOVE = 36;

    private static final double ALIGNED_DAYS = 10;
    private static final double SPECIAL_DAYS = 1;

    private final List<double[]> columns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final double daysPerRow;
    private final boolean yearly;
    private final int[] nearest;
    private final double[] distances;

    Occasions(Regressors regressors, int rows, Cycles cycles) {
        int days = regressors.names().indexOf(CalendarColumn.DAYS.name());
        daysPerRow = days < 0 || rows == 0 ? 1 : roundedDays(regressors.value(0, days));
        yearly = Math.abs(cycles.longCycle() * daysPerRow - 365) < 120;
        nearest = new int[rows];
        distances = new double[rows];
        Arrays.fill(nearest, NONE);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int column = 0; column < regressors.count(); column++) {
            if (isOccasion(regressors.names().get(column))) {
                names.add(regressors.names().get(column));
                add(regressors.column(column));
            }
        }
    }

    /** Months differ in length, which must not depend on the row that a series begins with. */
    private static double roundedDays(double days) {
        return days < 28 ? days : 30.4 * Math.rint(days / 30.4);
    }

    static boolean isOccasion(String name) {
        return CalendarColumn.parse(name)
                .filter(column ->
                        List.of(Kind.HOLIDAY, Kind.SHOPPING_DAY, Kind.EVENT).contains(column.kind()))
                .isPresent();
    }

    private void add(double[] codes) {
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] > 0) {
                double after = daysAfter(codes[row]);
                double distance = Math.max(0, Math.max(after, -after - Math.max(0, daysPerRow - 1)));
                if (distance < distances[row]) {
                    distances[row] = distance;
                    nearest[row] = columns.size();
                }
            }
        }
        columns.add(codes);
    }

    private static int daysAfter(double code) {
        return CalendarColumn.isNear(code) ? CalendarColumn.daysAfter(code) : 0;
    }

    /** The nearest occasion's place in a sorted list, counted from 1; 0 without one, and negative if it is not listed. */
    int nearest(int row, List<String> sorted) {
        if (nearest[row] == NONE) {
            return 0;
        }
        int place = Collections.binarySearch(sorted, names.get(nearest[row]));
        return place < 0 ? place : place + 1;
    }

    /** How many days after the nearest occasion the row begins; NaN without one. */
    double daysAfter(int row) {
        return nearest[row] == NONE ? Double.NaN : daysAfter(columns.get(nearest[row])[row]);
    }

    boolean isOn(int row) {
        return distances[row] == 0;
    }

    /** Whether the row is too close to an occasion to tell of ordinary days. Longer rows always count as ordinary. */
    boolean isSpecial(int row) {
        return daysPerRow <= 1 && distances[row] <= SPECIAL_DAYS;
    }

    /** The row of an earlier year that lies as this one does to its occasion; without one, the row of the same date. */
    int aligned(int row, int sameDate) {
        if (!yearly || distances[row] > ALIGNED_DAYS || sameDate < 0) {
            return sameDate;
        }
        double[] codes = columns.get(nearest[row]);
        if (!CalendarColumn.isNear(codes[row]) || (daysPerRow > 7 && !isOn(row))) {
            return sameDate;
        }
        int reach = (int) Math.ceil(FARTHEST_MOVE / daysPerRow);
        for (int i = 0; i <= 2 * reach; i++) {
            int other = sameDate + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            if (other >= 0 && other < row && CalendarColumn.isNear(codes[other])) {
                // Rows of a month match by holding the occasion, and shorter ones by their distance from it.
                if (daysPerRow <= 7) {
                    return other + (int) Math.rint((codes[row] - codes[other]) / daysPerRow);
                } else if (daysAfter(codes[other]) <= 0 && -daysAfter(codes[other]) < daysPerRow) {
                    return other;
                }
            }
        }
        return sameDate;
    }

    /** Whether an earlier row is marked by an occasion that this one does not have, as by last year's Easter. */
    boolean misleads(int earlier, int row) {
        if (daysPerRow > 7 || !(isOn(earlier) || isSpecial(earlier))) {
            return false;
        }
        double[] codes = columns.get(nearest[earlier]);
        return !(codes[row] > 0
                && Math.abs(daysAfter(codes[row]) - daysAfter(codes[earlier])) <= Math.max(1, daysPerRow));
    }
}
