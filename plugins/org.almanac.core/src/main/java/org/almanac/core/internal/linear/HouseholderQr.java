package org.almanac.core.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.Cancellation;

/**
 * A QR factorisation that grows by columns, in the order given. A column that the earlier ones explain is left out,
 * whatever its scale; no library decomposition does that. This is the one place where rank is decided.
 */
public final class HouseholderQr {
    private final double tolerance;

    /** Each holds its column of R above its own row, and from there on the normal of its reflection. */
    private final List<double[]> kept = new ArrayList<>();

    private final List<Double> diagonal = new ArrayList<>();

    /** The tolerance is the share of a column's length that must be new for it to count as independent. */
    public HouseholderQr(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Takes over the arrays, and tells for each whether it was independent of all before it. */
    public boolean[] add(double[]... columns) {
        double[] sizes = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            sizes[j] = length(columns[j], 0);
            rotate(columns[j]);
        }
        boolean[] independent = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            Cancellation.check();
            double[] column = columns[j];
            int row = rank();
            double norm = length(column, row);
            independent[j] = norm > tolerance * sizes[j];
            if (independent[j]) {
                diagonal.add(-Math.copySign(norm, column[row]));
                column[row] -= diagonal.get(row);
                kept.add(column);
                int later = j + 1;
                for (; later + 4 <= columns.length; later += 4) {
                    reflectFour(columns, later, row);
                }
                for (; later < columns.length; later++) {
                    reflect(columns[later], row);
                }
            }
        }
        return independent;
    }

    public int rank() {
        return kept.size();
    }

    /** An element of R on or above its diagonal. Both indexes count the kept columns. */
    public double triangular(int row, int column) {
        return row == column ? diagonal.get(row) : kept.get(column)[row];
    }

    /** Multiplies by Q', in place: the first {@link #rank()} elements are then what the columns explain. */
    public void rotate(double[] vector) {
        for (int row = 0; row < rank(); row++) {
            Cancellation.check();
            reflect(vector, row);
        }
    }

    /** Undoes {@link #rotate}. */
    public void rotateBack(double[] vector) {
        for (int row = rank() - 1; row >= 0; row--) {
            reflect(vector, row);
        }
    }

    private static double length(double[] column, int from) {
        return Math.sqrt(product(column, column, from));
    }

    private static double product(double[] first, double[] second, int from) {
        double sum = 0;
        for (int i = from; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private void reflect(double[] target, int row) {
        double[] normal = kept.get(row);
        addMultiple(target, product(target, normal, row), row);
    }

    /** One sum has to wait for each addition in turn, so four run side by side, with the same bits. */
    private void reflectFour(double[][] targets, int from, int row) {
        double[] normal = kept.get(row);
        double[] first = targets[from];
        double[] second = targets[from + 1];
        double[] third = targets[from + 2];
        double[] fourth = targets[from + 3];
        double firstSum = 0;
        double secondSum = 0;
        double thirdSum = 0;
        double fourthSum = 0;
        for (int i = row; i < normal.length; i++) {
            firstSum += first[i] * normal[i];
            secondSum += second[i] * normal[i];
            thirdSum += third[i] * normal[i];
            fourthSum += fourth[i] * normal[i];
        }
        addMultiple(first, firstSum, row);
        addMultiple(second, secondSum, row);
        addMultiple(third, thirdSum, row);
        addMultiple(fourth, fourthSum, row);
    }

    private void addMultiple(double[] target, double productWithNormal, int row) {
        double[] normal = kept.get(row);
        double weight = productWithNormal / (diagonal.get(row) * normal[row]);
        for (int i = row; i < target.length; i++) {
            target[i] += weight * normal[i];
        }
    }
}
