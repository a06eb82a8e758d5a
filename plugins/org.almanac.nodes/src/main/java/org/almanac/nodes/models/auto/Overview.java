package org.almanac.nodes.models.auto;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.almanac.core.auto.Remark;
import org.almanac.core.auto.Verdict;
import org.almanac.core.stats.Descriptive;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;

/** The first screen of the view: how the whole table went. */
final class Overview {
    private static final int MOST_LISTED = 20;

    private final Grid attention = new Grid("Series that need attention", "Series", "Why");
    private final DoubleStream.Builder errors = DoubleStream.builder();
    private final Map<Verdict.Grade, Integer> grades = new EnumMap<>(Verdict.Grade.class);
    private int better;
    private int forecast;
    private int failed;
    private int flagged;
    private String firstAlert = "";

    void add(String label, Explained series) {
        forecast++;
        Verdict verdict = series.findings().verdict();
        errors.add(verdict.wape());
        grades.merge(verdict.grade(), 1, Integer::sum);
        better += verdict.grade() != Verdict.Grade.UNTESTED && verdict.gain() > 0 ? 1 : 0;
        if (series.needsAttention()) {
            flag(label, series.remarks(Remark.Kind.ALERT).get(0));
        }
    }

    void addNew(String label, String note) {
        forecast++;
        flag(label, note);
    }

    private void flag(String label, String alert) {
        firstAlert = flagged++ == 0 ? label + ": " + alert : firstAlert;
        list(label, alert);
    }

    void addFailed(String label, String problem) {
        failed++;
        list(label, problem);
    }

    private void list(String label, String why) {
        if (failed + flagged <= MOST_LISTED) {
            attention.row(label, why);
        }
    }

    /** A single series opens with its own sheet. */
    void finish(Page page, Execution execution) {
        if (flagged > 0) {
            execution.warn(flagged + " of " + (forecast + failed) + " series " + (flagged == 1 ? "needs" : "need")
                    + " attention; the view and the summary say why. " + (flagged > 1 ? "The first is " : "")
                    + firstAlert);
        }
        if (forecast + failed <= 1) {
            return;
        }
        Facts facts = new Facts()
                .add("Series forecast", forecast)
                .add("Need attention", flagged)
                .add("Failed", failed);
        double[] known = Descriptive.observed(errors.build().toArray());
        page.overview(facts);
        if (known.length > 0) {
            int good = grades.getOrDefault(Verdict.Grade.GOOD, 0);
            int poor = grades.getOrDefault(Verdict.Grade.POOR, 0);
            Verdict.Grade most = 2 * poor > known.length
                    ? Verdict.Grade.POOR
                    : 2 * good > known.length && 5 * poor < known.length ? Verdict.Grade.GOOD : Verdict.Grade.FAIR;
            page.overview(Text.notice(
                    VerdictText.tone(most),
                    "In a backtest on their latest points, " + good + " of " + known.length
                            + " series were graded good, " + grades.getOrDefault(Verdict.Grade.FAIR, 0) + " fair and "
                            + poor
                            + " poor. The typical series was off by " + VerdictText.percent(Descriptive.median(known))
                            + ", and " + better + " of " + known.length
                            + " were forecast better than by repeating the last value or the last season."));
        }
        if (failed + flagged > 0) {
            page.overview(attention);
        }
        page.overview(Text.paragraph((failed + flagged > MOST_LISTED ? "These are the first " + MOST_LISTED + ". " : "")
                + "Pick a series from the list to see its forecast, and the reasons for it."));
    }
}
