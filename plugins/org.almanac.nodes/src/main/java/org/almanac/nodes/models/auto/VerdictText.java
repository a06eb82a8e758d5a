package org.almanac.nodes.models.auto;

import java.util.Locale;
import java.util.Optional;
import org.almanac.core.auto.Findings;
import org.almanac.core.auto.Verdict;
import org.almanac.nodes.view.Tone;

/** A verdict in a planner's words. */
final class VerdictText {
    private VerdictText() {}

    static String grade(Verdict verdict) {
        return verdict.grade().name().toLowerCase(Locale.ROOT);
    }

    static Tone tone(Verdict.Grade grade) {
        return switch (grade) {
            case GOOD -> Tone.GOOD;
            case FAIR, UNTESTED -> Tone.PLAIN;
            case POOR -> Tone.WARNING;
        };
    }

    static String yardstick(Verdict verdict) {
        return verdict.yardstick() == Verdict.Yardstick.LAST_SEASON ? "last season" : "last value";
    }

    /** For the list of series. */
    static String headline(Verdict verdict) {
        return title(verdict) + ": off by " + percent(verdict.wape());
    }

    static String of(Findings findings, boolean occasional) {
        Verdict verdict = findings.verdict();
        String test = "In a backtest, the last " + findings.points() + " points were forecast from "
                + findings.origins() + " earlier starting times. ";
        if (verdict.grade() == Verdict.Grade.UNTESTED) {
            return test + "All of them were zero, so the error cannot be given as a percentage.";
        }
        String bias = Math.abs(verdict.bias()) < 0.005
                ? "their sum was right."
                : "their sum was " + percent(verdict.bias()) + " too " + (verdict.bias() > 0 ? "high." : "low.");
        return title(verdict) + ". " + test + "The forecasts were off by " + percent(verdict.wape())
                + " of the actual volume, and " + bias + comparison(verdict)
                + (occasional
                        ? " Nobody can tell when occasional demand will come, so the grade goes by the sum."
                        : "");
    }

    private static String comparison(Verdict verdict) {
        String repeating = "simply repeating the " + yardstick(verdict);
        if (Double.isNaN(verdict.gain())) {
            return "";
        } else if (Math.abs(verdict.gain()) < 0.005) {
            return " That is no better than " + repeating + ".";
        }
        return " Their error was " + percent(verdict.gain()) + (verdict.gain() > 0 ? " smaller" : " larger")
                + " than that of " + repeating
                + (verdict.gain() > 0 && !verdict.steady()
                        ? ", but in one half of the backtest that was clearly better."
                        : ".");
    }

    /** Empty unless the planner should look at the forecast. */
    static Optional<String> alert(Verdict verdict) {
        if (verdict.grade() != Verdict.Grade.POOR || !(verdict.gain() < Verdict.CLEARLY_WORSE)) {
            return Optional.empty();
        }
        return Optional.of("In the backtest, repeating the " + yardstick(verdict)
                + " was clearly better. Check the forecast against what you know.");
    }

    private static String title(Verdict verdict) {
        return verdict.grade().name().charAt(0) + grade(verdict).substring(1);
    }

    static String percent(double share) {
        double size = 100 * Math.abs(share);
        return (size < 9.95 ? String.format(Locale.ROOT, "%.1f", size) : String.valueOf(Math.round(size))) + "%";
    }
}
