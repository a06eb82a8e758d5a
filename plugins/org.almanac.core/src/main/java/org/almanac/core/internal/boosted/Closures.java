package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.List;

/** The states of regressors, such as "open is 0", in which a series has always been zero. */
final class Closures {
    private static final int FEWEST_ROWS = 2;
    private static final double SHUT_SHARE = 0.97;
    private static final double OTHERWISE_SHARE = 0.3;

    private record State(double[] regressor, boolean zero) {}

    private final List<State> states = new ArrayList<>();

    /** The window's first value is at the row {@code from}. */
    Closures(Track track, double[] window, int from) {
        for (double[] regressor : track.regressors()) {
            int[] rows = new int[2];
            int[] zeros = new int[2];
            for (int i = 0; i < window.length; i++) {
                if (!Double.isNaN(window[i] + regressor[from + i])) {
                    int state = regressor[from + i] == 0 ? 0 : 1;
                    rows[state]++;
                    zeros[state] += window[i] == 0 ? 1 : 0;
                }
            }
            for (int state = 0; state < 2; state++) {
                if (rows[state] >= FEWEST_ROWS
                        && zeros[state] >= SHUT_SHARE * rows[state]
                        && zeros[1 - state] < OTHERWISE_SHARE * rows[1 - state]) {
                    states.add(new State(regressor, state == 0));
                }
            }
        }
    }

    boolean isShut(int row) {
        for (int i = 0; i < states.size(); i++) {
            double value = states.get(i).regressor()[row];
            if (!Double.isNaN(value) && (value == 0) == states.get(i).zero()) {
                return true;
            }
        }
        return false;
    }
}
