package org.almanac.core.regression;

import java.util.Arrays;
import org.almanac.core.internal.linear.HouseholderQr;

/** The space that some complete columns span, grown one column at a time. */
public final class ColumnSpace {
    /** Wider than that of a regression, as its users go on to square the columns. */
    private static final double TOLERANCE = 1e-7;

    private final HouseholderQr factors = new HouseholderQr(TOLERANCE);

    /** Takes the column in and returns true, unless it is zero or a combination of the earlier ones. */
    public boolean add(double[] column) {
        return factors.add(column.clone())[0];
    }

    /** What least squares on the columns so far leaves of this one. */
    public double[] residuals(double[] column) {
        double[] rest = column.clone();
        factors.rotate(rest);
        Arrays.fill(rest, 0, dimension(), 0);
        factors.rotateBack(rest);
        return rest;
    }

    public int dimension() {
        return factors.rank();
    }
}
