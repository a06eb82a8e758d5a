package org.almanac.core.internal.boosted.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.almanac.core.Cancellation;

/** The training rows, as a byte for each feature and row. */
public record BinnedMatrix(List<Binning> binnings, byte[][] columns) {
    /** Asks for one feature's values at a time, so that they need not all be in memory twice. */
    public static BinnedMatrix of(List<Feature> features, IntFunction<float[]> column) {
        List<Binning> binnings = new ArrayList<>();
        byte[][] columns = new byte[features.size()][];
        for (int feature = 0; feature < columns.length; feature++) {
            Cancellation.check();
            float[] values = column.apply(feature);
            binnings.add(Binning.of(features.get(feature), values));
            columns[feature] = binnings.get(feature).bins(values);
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
