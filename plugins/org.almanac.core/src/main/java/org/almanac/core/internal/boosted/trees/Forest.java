package org.almanac.core.internal.boosted.trees;

import java.util.Arrays;
import java.util.List;

/** Trees whose values add up to a score, with the bins that they read. */
public record Forest(List<Binning> binnings, List<Tree> trees) {
    /** Each row is a value for each feature. All forests that learned from one matrix can read the result. */
    public byte[][] binned(float[][] rows) {
        byte[][] binned = new byte[rows.length][];
        Arrays.setAll(binned, row -> binned(rows[row]));
        return binned;
    }

    /** The score of each row. */
    public double[] predict(byte[][] binned) {
        double[] scores = new double[binned.length];
        // Tree by tree, so that each is fetched from memory once.
        for (Tree tree : trees) {
            for (int row = 0; row < scores.length; row++) {
                scores[row] += tree.predict(binned[row]);
            }
        }
        return scores;
    }

    /** How far each feature moves the row's score from that of an average row. */
    public double[] explain(float[] row) {
        byte[] binned = binned(row);
        double[] contributions = new double[binnings.size()];
        trees.forEach(tree -> tree.explain(binned, contributions));
        return contributions;
    }

    private byte[] binned(float[] row) {
        byte[] bins = new byte[binnings.size()];
        for (int feature = 0; feature < bins.length; feature++) {
            bins[feature] = (byte) binnings.get(feature).bin(row[feature]);
        }
        return bins;
    }
}
