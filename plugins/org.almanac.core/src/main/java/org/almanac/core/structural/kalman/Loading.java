package org.almanac.core.structural.kalman;

import java.util.Arrays;
import org.almanac.core.stats.Products;

/** A weighted sum of a few of the states: the observation, or one component of it. */
public interface Loading {
    /** The states that enter the sum. */
    int[] states();

    /** The weight at time t of the state at this place in {@link #states()}; NaN if it is not known. */
    double weight(int t, int place);

    default double dot(int t, double[] vector) {
        int[] states = states();
        double sum = 0;
        for (int place = 0; place < states.length; place++) {
            sum += weight(t, place) * vector[states[place]];
        }
        return sum;
    }

    /** Adds a multiple of the weights to the vector. */
    default void addTo(int t, double factor, double[] vector) {
        int[] states = states();
        for (int place = 0; place < states.length; place++) {
            vector[states[place]] += factor * weight(t, place);
        }
    }

    /** Writes the product of a symmetric matrix and the weights. */
    default void multiply(int t, double[][] symmetric, double[] product) {
        Arrays.fill(product, 0);
        int[] states = states();
        for (int place = 0; place < states.length; place++) {
            Products.addMultiple(product, weight(t, place), symmetric[states[place]]);
        }
    }
}
