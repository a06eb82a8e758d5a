package org.almanac.core.internal.boosted;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.boosted.trees.Feature;

/** The columns of the matrix: every {@link Input}, the dates, each regressor at and around the row, and the keys. */
final class Inputs {
    private static final int FIXED = Input.values().length;
    private static final int BINS = 48;

    private final List<Feature> features = new ArrayList<>();
    private final List<Input.Reach> reaches = new ArrayList<>();
    private final List<String> occasionNames;

    Inputs(List<String> regressors, List<String> occasionNames, int keyCount) {
        this.occasionNames = occasionNames;
        for (Input input : Input.values()) {
            reaches.add(input.reach());
            features.add(
                    switch (input) {
                        case OCCASION, NEAREST_OCCASION -> Feature.category(input.label());
                        case POSITION -> Feature.number(input.label(), Feature.MAX_BINS);
                        default -> Feature.number(input.label(), BINS);
                    });
        }
        for (String label : List.of("Day of the week", "Day of the month", "Day of the month", "Length of the month")) {
            features.add(Feature.number(label, BINS));
            reaches.add(Input.Reach.DATE);
        }
        for (String name : regressors) {
            for (int neighbour = 0; neighbour < 3; neighbour++) {
                features.add(Feature.number(name, BINS));
                reaches.add(Input.Reach.ROW);
            }
        }
        for (int key = 0; key < keyCount; key++) {
            features.add(Feature.category("Keys"));
            reaches.add(Input.Reach.STRETCH);
        }
    }

    List<Feature> features() {
        return features;
    }

    List<Input.Reach> reaches() {
        return reaches;
    }

    /** A row with all that is known in advance, whatever the series' values. */
    float[] known(Track track, int[] codes, int row) {
        float[] inputs = new float[features.size()];
        Cycles cycles = track.cycles();
        Occasions occasions = track.occasions();
        double turns = track.time(row) / cycles.longCycle();
        inputs[Input.PHASE.column()] = cycles.phase(track.time(row));
        inputs[Input.POSITION.column()] = (float) (Math.rint(1e4 * (turns - Math.floor(turns))) / 1e4);
        inputs[Input.SPECIAL.column()] = occasions.isSpecial(row) ? 1 : 0;
        int nearest = occasions.nearest(row, occasionNames);
        inputs[Input.OCCASION.column()] = occasions.isOn(row) ? nearest : 0;
        inputs[Input.NEAREST_OCCASION.column()] = nearest;
        inputs[Input.DAYS_AFTER_OCCASION.column()] = (float) occasions.daysAfter(row);
        int next = FIXED;
        for (int column = 0; column < Track.DATES.size(); column++) {
            // Of a date, this leaves the day of the month. The other columns stay under 100, but for half-years.
            inputs[next++] = (float) (track.date(row, column) % 100);
        }
        for (double[] regressor : track.regressors()) {
            int after = row + 1 < track.rows() ? row + 1 : Math.max(0, row + 1 - cycles.shortCycle());
            inputs[next++] = (float) regressor[row];
            inputs[next++] = (float) regressor[Math.max(0, row - 1)];
            inputs[next++] = (float) regressor[after];
        }
        for (int code : codes) {
            inputs[next++] = code == Groups.UNKNOWN ? Float.NaN : code;
        }
        return inputs;
    }
}
