package org.almanac.core.unitroot;

import java.util.Optional;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sample;
import org.almanac.core.stats.Sequences;
import org.almanac.core.stats.TestResult;

/**
 * One verdict from ADF and KPSS, whose null hypotheses are opposite, with the differences that automatic ARIMA takes.
 *
 * @param differences the order d
 * @param seasonalDifferences the order D
 */
public record Stationarity(Finding finding, int differences, int seasonalDifferences, String verdict) {
    private static final int MOST_DIFFERENCES = 2;

    /** What the two tests say together. */
    public enum Finding {
        STATIONARY,
        TREND_STATIONARY,
        /** The level holds, but the season calls for a difference. */
        SEASONAL,
        UNIT_ROOT,
        /** Both tests reject. */
        CONFLICTING,
        /** Neither test rejects. */
        INCONCLUSIVE,
        NOT_TESTABLE
    }

    public static Stationarity of(double[] series, int period, TestOptions options, Differencing differencing) {
        int seasonal = differencing.seasonal(series, period, 1);
        double[] adjusted = Sequences.difference(series, period, seasonal);
        int ordinary = Descriptive.isConstant(adjusted, Descriptive.magnitude(series))
                ? 0
                : differencing.ordinary(adjusted, MOST_DIFFERENCES);
        Sample sample = Sample.of(series);
        Optional<String> obstacle = sample.obstacle(DickeyFuller.MIN_LENGTH);
        if (obstacle.isPresent()) {
            boolean sloped =
                    Descriptive.count(series) > 2 && sample.isStraightLine() && !Descriptive.isConstant(series);
            String advice = sloped ? " One difference (d = 1) makes it constant." : "";
            return new Stationarity(
                    Finding.NOT_TESTABLE, sloped ? 1 : 0, 0, "Not testable: " + obstacle.get() + "." + advice);
        }
        TestResult adf = DickeyFuller.test(series, options).result();
        TestResult kpss = Kpss.test(series, options).result();
        Finding finding = finding(adf, kpss, options.terms(), seasonal);
        String account = finding == Finding.NOT_TESTABLE
                ? (adf.testable() ? kpss : adf).verdict()
                : account(finding, options.terms());
        return new Stationarity(finding, ordinary, seasonal, account + " " + advice(finding, ordinary, seasonal));
    }

    private static Finding finding(TestResult adf, TestResult kpss, Deterministic terms, int seasonal) {
        if (!adf.testable() || !kpss.testable()) {
            return Finding.NOT_TESTABLE;
        }
        if (adf.rejected() == kpss.rejected()) {
            return adf.rejected() ? Finding.CONFLICTING : Finding.INCONCLUSIVE;
        }
        if (kpss.rejected()) {
            return Finding.UNIT_ROOT;
        }
        if (seasonal > 0) {
            return Finding.SEASONAL;
        }
        return terms == Deterministic.TREND ? Finding.TREND_STATIONARY : Finding.STATIONARY;
    }

    private static String account(Finding finding, Deterministic terms) {
        return switch (finding) {
            case UNIT_ROOT -> "Not stationary: ADF and KPSS agree that the series strays from " + terms.anchor() + ".";
            case CONFLICTING ->
                "ADF finds the series stationary but KPSS does not, which points to a level shift or"
                        + " a slow drift. Try the Structural Break Test.";
            case INCONCLUSIVE -> "The data cannot tell: ADF does not rule out a unit root, nor KPSS stationarity.";
            case SEASONAL -> "The series returns to " + terms.anchor() + ", but its season is not stationary.";
            default -> "Stationary: ADF and KPSS agree that the series returns to " + terms.anchor() + ".";
        };
    }

    private static String advice(Finding finding, int ordinary, int seasonal) {
        String orders = " (d = " + ordinary + ", D = " + seasonal + ")";
        if (ordinary + seasonal == 0) {
            return finding == Finding.UNIT_ROOT
                    ? "It is a close call, as the rule that chooses differences takes none" + orders + "."
                    : "Take no difference" + orders + ".";
        }
        String plain = ordinary == 1 ? "one ordinary difference" : "two ordinary differences";
        String steps = seasonal == 0 ? plain : "one seasonal difference" + (ordinary == 0 ? "" : " and " + plain);
        return switch (finding) {
            case TREND_STATIONARY -> "Fit that trend, or else take " + steps + orders + ".";
            case STATIONARY -> "Its level drifts enough that forecasts are safer with " + steps + orders + ".";
            default -> "Take " + steps + orders + ".";
        };
    }
}
