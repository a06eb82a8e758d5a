package org.almanac.core.internal.boosted.trees;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.Cancellation;

/** The training rows, as a byte for each feature and row. */
public record BinnedMatrix(List<Binning> binnings, byte[][] columns) {
    /** As many features as share a line of the processor's cache in a row. */
    private static final int BLOCK = 16;

    /** Each row has a value for each feature. */
    public static BinnedMatrix of(List<Feature> features, float[][] rows) {
        List<Binning> binnings = new ArrayList<>();
        byte[][] columns = new byte[features.size()][];
        float[][] block = new float[BLOCK][rows.length];
        for (int first = 0; first < columns.length; first += BLOCK) {
            int count = Math.min(BLOCK, columns.length - first);
            for (int row = 0; row < rows.length; row++) {
                for (int i = 0; i < count; i++) {
                    block[i][row] = rows[row][first + i];
                }
            }
            for (int i = 0; i < count; i++) {
                Cancellation.check();
                Binning binning = Binning.of(features.get(first + i), block[i]);
                binnings.add(binning);
                columns[first + i] = binning.bins(block[i]);
            }
        }
        return new BinnedMatrix(List.copyOf(binnings), columns);
    }

    /** The given rows, in the same bins. */
    public BinnedMatrix select(int[] rows) {
        byte[][] selected = new byte[columns.length][rows.length];
        for (int feature = 0; feature < columns.length; feature++) {
            for (int i = 0; i < rows.length; i++) {
                selected[feature][i] = columns[feature][rows[i]];
            }
        }
        return new BinnedMatrix(binnings, selected);
    }

    int rowCount() {
        return columns[0].length;
    }

    /** Whether the feature tells any two rows apart. */
    boolean varies(int feature) {
        for (byte bin : columns[feature]) {
            if (bin != columns[feature][0]) {
                return true;
            }
        }
        return false;
    }
}
