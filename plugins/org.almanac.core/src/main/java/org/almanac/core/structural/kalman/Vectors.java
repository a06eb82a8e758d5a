package org.almanac.core.structural.kalman;

import org.almanac.core.stats.Products;

/** In-place steps on small dense vectors and square matrices. */
final class Vectors {
    private Vectors() {}

    /** Adds {@code factor * vector * vector'}. */
    static void addOuter(double[][] matrix, double factor, double[] vector) {
        for (int i = 0; i < matrix.length; i++) {
            Products.addMultiple(matrix[i], factor * vector[i], vector);
        }
    }

    static void transpose(double[][] matrix) {
        for (int i = 1; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                double held = row[j];
                row[j] = matrix[j][i];
                matrix[j][i] = held;
            }
        }
    }
}
