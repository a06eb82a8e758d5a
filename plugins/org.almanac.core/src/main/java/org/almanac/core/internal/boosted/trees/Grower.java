package org.almanac.core.internal.boosted.trees;

import java.util.ArrayList;
import java.util.List;
import org.almanac.core.internal.boosted.trees.Splitter.Split;

/** Grows one tree at a time, always splitting the leaf that gains most. */
final class Grower {
    /** The value of a leaf that holds the rows from one position up to another. */
    interface LeafValue {
        double of(int[] rows, int from, int to);
    }

    /** A node's rows lie together: those that teach it in one range, and those that only follow it in another. */
    private static final class Node {
        private final int from;
        private final int to;
        private final int otherFrom;
        private final int otherTo;
        private final long sums;
        private long[] histogram = {};
        private Split split = Split.NONE;
        private int leftChild;

        Node(int from, int to, int otherFrom, int otherTo, long sums) {
            this.from = from;
            this.to = to;
            this.otherFrom = otherFrom;
            this.otherTo = otherTo;
            this.sums = sums;
        }
    }

    private final BinnedMatrix matrix;
    private final Histograms histograms;
    private final Splitter splitter;
    private final Booster.Options options;
    private final int[] scratch;

    Grower(BinnedMatrix matrix, Booster.Options options) {
        this.matrix = matrix;
        this.options = options;
        int[] binCounts = matrix.binnings().stream().mapToInt(Binning::binCount).toArray();
        this.histograms = new Histograms(matrix.columns(), binCounts, matrix.rowCount());
        this.splitter = new Splitter(histograms, matrix.binnings(), options.hurdles());
        this.scratch = new int[matrix.rowCount()];
    }

    /** Learns from the first {@code taught} rows, and adds the tree's values to the scores of all. Reorders the rows. */
    Tree grow(
            int[] rows,
            int taught,
            long[] derivatives,
            double chanceGain,
            int[] features,
            LeafValue leafValue,
            double[] scores) {
        long sums = 0;
        for (int i = 0; i < taught; i++) {
            sums += derivatives[rows[i]];
        }
        Node root = new Node(0, taught, taught, rows.length, sums);
        root.histogram = histograms.of(rows, 0, taught, derivatives, features);
        findSplit(root, features, chanceGain);
        List<Node> nodes = new ArrayList<>(List.of(root));
        for (int leaves = 1; leaves < options.leaves(); leaves++) {
            Node parent = mostPromising(nodes);
            if (gain(parent) <= 0) {
                break;
            }
            int middle = partition(rows, parent.from, parent.to, parent.split);
            int otherMiddle = partition(rows, parent.otherFrom, parent.otherTo, parent.split);
            Node left = new Node(parent.from, middle, parent.otherFrom, otherMiddle, parent.split.leftSums());
            Node right = new Node(middle, parent.to, otherMiddle, parent.otherTo, parent.sums - left.sums);
            parent.leftChild = nodes.size();
            nodes.add(left);
            nodes.add(right);
            Node smaller = middle - parent.from < parent.to - middle ? left : right;
            smaller.histogram = histograms.of(rows, smaller.from, smaller.to, derivatives, features);
            Histograms.subtract(parent.histogram, smaller.histogram);
            (smaller.equals(left) ? right : left).histogram = parent.histogram;
            findSplit(left, features, chanceGain);
            findSplit(right, features, chanceGain);
        }
        return finish(nodes, rows, leafValue, scores);
    }

    private void findSplit(Node node, int[] features, double chanceGain) {
        int count = node.to - node.from;
        if (count >= 2 * options.leafRows() && Histograms.curvature(node.sums) > 0) {
            double least = (options.leafRows() - 0.5) * Histograms.curvature(node.sums) / count;
            node.split = splitter.best(node.histogram, node.sums, features, least, chanceGain);
        }
    }

    private static Node mostPromising(List<Node> nodes) {
        Node best = nodes.get(0);
        for (Node node : nodes) {
            best = gain(node) > gain(best) ? node : best;
        }
        return best;
    }

    private static double gain(Node node) {
        return node.leftChild == 0 ? node.split.gain() : 0;
    }

    /** Keeps the order on both sides, and has no branch that the data decide. */
    private int partition(int[] rows, int from, int to, Split split) {
        byte[] column = matrix.columns()[split.feature()];
        byte[] rightBins = split.rightBins();
        int left = from;
        int right = 0;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int side = Splitter.side(rightBins, 0, column[row]);
            rows[left] = row;
            scratch[right] = row;
            left += 1 - side;
            right += side;
        }
        System.arraycopy(scratch, 0, rows, left, right);
        return left;
    }

    private Tree finish(List<Node> nodes, int[] rows, LeafValue leafValue, double[] scores) {
        int count = nodes.size();
        int[] features = new int[count];
        int[] leftChildren = new int[count];
        byte[] rightBins = new byte[count * Splitter.SET_BYTES];
        double[] values = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.leftChild == 0) {
                histograms.release(node.histogram);
                values[i] = options.learningRate() * leafValue.of(rows, node.from, node.to);
                add(scores, rows, node.from, node.to, values[i]);
                add(scores, rows, node.otherFrom, node.otherTo, values[i]);
            } else {
                features[i] = node.split.feature();
                leftChildren[i] = node.leftChild;
                System.arraycopy(node.split.rightBins(), 0, rightBins, i * Splitter.SET_BYTES, Splitter.SET_BYTES);
                double leftShare = (double) (nodes.get(node.leftChild).to - node.from) / (node.to - node.from);
                values[i] = leftShare * values[node.leftChild] + (1 - leftShare) * values[node.leftChild + 1];
            }
        }
        return new Tree(features, leftChildren, rightBins, values);
    }

    private static void add(double[] scores, int[] rows, int from, int to, double value) {
        for (int i = from; i < to; i++) {
            scores[rows[i]] += value;
        }
    }
}
