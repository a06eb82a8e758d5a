package org.almanac.core.internal.boosted.trees;

/**
 * One tree over binned rows. Node 0 is the root, and a right child directly follows its sibling.
 *
 * @param features the feature on which each node splits
 * @param leftChildren 0 for a leaf
 * @param rightBins for each node, a bit for each bin whose rows go right
 * @param values a leaf's addition to the score; for another node, the mean over the leaves below it
 */
public record Tree(int[] features, int[] leftChildren, byte[] rightBins, double[] values) {
    double predict(byte[] row) {
        int node = 0;
        while (leftChildren[node] != 0) {
            node = child(node, row);
        }
        return values[node];
    }

    /** Credits each step of the row's path to the feature that decided it (Saabas 2014). */
    void explain(byte[] row, double[] contributions) {
        for (int node = 0; leftChildren[node] != 0; node = child(node, row)) {
            contributions[features[node]] += values[child(node, row)] - values[node];
        }
    }

    private int child(int node, byte[] row) {
        return leftChildren[node] + Splitter.side(rightBins, node * Splitter.SET_BYTES, row[features[node]]);
    }
}
