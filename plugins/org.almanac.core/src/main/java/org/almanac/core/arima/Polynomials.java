package org.almanac.core.arima;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The roots of the four ARMA polynomials, and their products. */
final class Polynomials {
    private Polynomials() {}

    /** Writes the product of an ordinary and a seasonal part, in their own sign convention, with lag 1 at index 0. */
    static void expand(
            double[] arma, ArimaOrder order, int period, ArmaPart ordinary, ArmaPart seasonal, double[] out) {
        int count = order.count(ordinary);
        int from = order.offset(ordinary);
        Arrays.fill(out, 0);
        System.arraycopy(arma, from, out, 0, count);
        for (int j = 1; j <= order.count(seasonal); j++) {
            double outer = arma[order.offset(seasonal) + j - 1];
            out[j * period - 1] += outer;
            for (int i = 0; i < count; i++) {
                out[j * period + i] += ordinary.sign() * outer * arma[from + i];
            }
        }
    }

    /** The lags at which a product of an ordinary and a seasonal polynomial can have a coefficient. */
    static int[] lagsOf(int ordinary, int seasonal, int period) {
        return IntStream.rangeClosed(1, ordinary + seasonal * period)
                .filter(lag -> lag - Math.min(lag / period, seasonal) * period <= ordinary)
                .toArray();
    }

    /** The weights of past values in an integrated series: y(t) = w(t) + weights[0] y(t - 1) + … */
    static double[] integration(ArimaOrder order, int period) {
        double[] product = new double[order.differencedAway(period) + 1];
        product[0] = -1;
        for (int factor = 0; factor < order.d() + order.seasonalD(); factor++) {
            int lag = factor < order.d() ? 1 : period;
            for (int i = product.length - 1; i >= lag; i--) {
                product[i] -= product[i - lag];
            }
        }
        return Arrays.copyOfRange(product, 1, product.length);
    }

    /** Whether all roots lie outside the radius, by the Schur-Cohn test. A seasonal part counts in whole seasons. */
    static boolean rootsOutside(double[] arma, ArimaOrder order, ArmaPart part, double radius) {
        int count = order.count(part);
        double[] a = new double[count];
        double power = -part.sign();
        for (int i = 0; i < count; i++) {
            power *= radius;
            a[i] = power * arma[order.offset(part) + i];
        }
        for (int last = count - 1; last >= 0; last--) {
            if (!(Math.abs(a[last]) < 1)) {
                return false;
            }
            stepDown(a, last, a);
        }
        return true;
    }

    /** Levinson's recursion backwards: the autoregression of order {@code last} from the one above it. */
    static void stepDown(double[] above, int last, double[] below) {
        double reflection = above[last];
        double scale = 1 / (1 - reflection * reflection);
        for (int i = 0, j = last - 1; i <= j; i++, j--) {
            double low = above[i];
            double high = above[j];
            below[i] = (low + reflection * high) * scale;
            below[j] = (high + reflection * low) * scale;
        }
    }

    /** Mirrors the roots of a moving-average part that lie inside the unit circle. The likelihood stays the same. */
    static void makeInvertible(double[] arma, ArimaOrder order, ArmaPart part) {
        int count = order.count(part);
        int from = order.offset(part);
        DMatrixRMaj companion = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            companion.set(0, i, -arma[from + i]);
            if (i > 0) {
                companion.set(i, i - 1, 1);
            }
        }
        var inverseRoots = DecompositionFactory_DDRM.eig(count, false, false);
        if (!inverseRoots.decompose(companion)) {
            return;
        }
        double[] real = new double[count + 1];
        double[] imaginary = new double[count + 1];
        real[0] = 1;
        for (int k = 0; k < count; k++) {
            Complex_F64 root = inverseRoots.getEigenvalue(k);
            double shrink = Math.max(1, root.getMagnitude2());
            for (int i = k + 1; i > 0; i--) {
                real[i] -= (root.real * real[i - 1] - root.imaginary * imaginary[i - 1]) / shrink;
                imaginary[i] -= (root.real * imaginary[i - 1] + root.imaginary * real[i - 1]) / shrink;
            }
        }
        System.arraycopy(real, 1, arma, from, count);
    }
}
