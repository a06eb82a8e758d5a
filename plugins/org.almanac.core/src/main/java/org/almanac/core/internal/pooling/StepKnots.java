package org.almanac.core.internal.pooling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A row of sums for each of the steps 1, 2, 4, 8 and so on. A step between two of them is shared by both. */
public final class StepKnots {
    private static final double LOG_2 = Math.log(2);

    private final int width;
    private final List<double[]> knots = new ArrayList<>();
    private int lastStep;
    private double lastPosition;

    public StepKnots(int width) {
        this.width = width;
        knot(0);
    }

    /** Where a step, counted from 0, lies among the knots. Stored models of every format depend on it. */
    public static double position(int step) {
        return Math.log(step + 1.0) / LOG_2;
    }

    public void add(int step, int column, double weight) {
        if (step != lastStep) {
            lastStep = step;
            lastPosition = position(step);
        }
        int before = (int) (lastPosition + 1e-9);
        double share = lastPosition - before;
        knot(before)[column] += ExactSum.term((1 - share) * weight);
        if (share > 1e-9) {
            knot(before + 1)[column] += ExactSum.term(share * weight);
        }
    }

    /** Adds the {@link #knots} of another. */
    public void merge(List<double[]> others) {
        for (int knot = 0; knot < others.size(); knot++) {
            ExactSum.addTo(knot(knot), others.get(knot));
        }
    }

    /** At least one. */
    public List<double[]> knots() {
        return Collections.unmodifiableList(knots);
    }

    private double[] knot(int index) {
        while (knots.size() <= index) {
            knots.add(new double[width]);
        }
        return knots.get(index);
    }
}
