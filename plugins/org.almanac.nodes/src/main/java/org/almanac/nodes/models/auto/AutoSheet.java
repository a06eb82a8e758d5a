package org.almanac.nodes.models.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.almanac.core.auto.AutoParameters;
import org.almanac.core.auto.Calibration;
import org.almanac.core.auto.Findings;
import org.almanac.core.auto.Remark;
import org.almanac.core.auto.Score;
import org.almanac.core.auto.Steps;
import org.almanac.core.auto.Verdict;
import org.almanac.nodes.internal.effects.EffectsSheet;
import org.almanac.nodes.internal.history.FindingMarks;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** The view of one series. */
final class AutoSheet {
    private AutoSheet() {}

    static String headline(Explained series) {
        Verdict verdict = series.findings().verdict();
        return verdict.grade() == Verdict.Grade.UNTESTED ? series.prediction().form() : VerdictText.headline(verdict);
    }

    static List<Block> of(Explained series, Facts headline) {
        List<Block> blocks = new ArrayList<>();
        series.remarks(Remark.Kind.ALERT).forEach(text -> blocks.add(Text.notice(Tone.WARNING, text)));
        blocks.add(headline);
        blocks.add(chart(series));
        Findings findings = series.findings();
        boolean occasional = series.steps().intermittent();
        if (findings.origins() > 0) {
            blocks.add(Text.heading("How far can it be trusted?"));
            blocks.add(Text.notice(VerdictText.tone(findings.verdict().grade()), VerdictText.of(findings, occasional)));
            blocks.add(Text.paragraph(intervals(series)));
        }
        List<Block> effects = EffectsSheet.blocks(series.steps().effects());
        if (!effects.isEmpty()) {
            blocks.add(Text.heading("What moves it?"));
            blocks.addAll(effects);
        }
        blocks.add(Text.heading("Which models were used, and why?"));
        blocks.add(Text.paragraph(
                (String.join(" ", series.remarks(Remark.Kind.REASON)) + " " + choice(series.parameters())).strip()));
        if (findings.origins() > 0) {
            blocks.add(standings(findings, occasional));
            if (!effects.isEmpty()) {
                blocks.add(Text.paragraph("Every model had the help of the effects above, the last value too."
                        + " The gains are over repeating the last value without them."));
            }
        }
        blocks.add(Text.heading("About the data"));
        series.remarks(Remark.Kind.CAUTION).forEach(text -> blocks.add(Text.notice(Tone.PLAIN, text)));
        blocks.add(Text.paragraph(series.fit().values().length + " points, "
                + series.fit().axis().describe() + ". " + series.building().message()));
        blocks.add(series.prediction().sheet().grid());
        return blocks;
    }

    private static Chart chart(Explained series) {
        return FindingMarks.add(
                series.prediction().sheet().chart("Forecast"),
                series.steps().history(),
                series.fit().values());
    }

    /** The measure by which the models were ranked. */
    private static double error(Score score, boolean occasional) {
        return occasional ? score.rmse() : score.mae();
    }

    private static String intervals(Explained series) {
        Steps.SkewedDemand demand = series.steps().demand();
        Calibration calibration = series.parameters().calibration();
        int count = demand != null
                ? demand.calibration().seriesCount()
                : calibration == null ? 0 : calibration.seriesCount();
        return (demand == null
                        ? ""
                        : "Demand like this is more often below its mean than above, and the intervals follow that. ")
                + "The width of the intervals was corrected by the backtest errors of "
                + (count > 1 ? count + " series" : "this series")
                + ". They do not allow for events unlike any in the past.";
    }

    private static String choice(AutoParameters parameters) {
        List<AutoParameters.Member> members = parameters.members();
        String first = members.get(0).contender().title();
        if (parameters.findings().origins() == 0) {
            return "No backtest was made. The forecast comes from: "
                    + members.stream().map(member -> member.contender().title()).collect(Collectors.joining(", "))
                    + ".";
        }
        return members.size() == 1
                ? first + " did best in the backtest, and makes the forecast."
                : "The forecast is a weighted mean of " + members.size() + " models, as their errors partly cancel out."
                        + " A model's share depends mainly on its error in the backtest.";
    }

    private static Grid standings(Findings findings, boolean occasional) {
        Grid grid = new Grid(
                "Models tried, best first",
                "Model",
                "Share (%)",
                "Average error",
                "Gain over last value (%)",
                "What it does");
        for (Findings.Standing standing : findings.standings()) {
            boolean failed = standing.weight() == 0 && !standing.message().isEmpty();
            grid.row(
                    standing.contender().title(),
                    standing.weight() > 0 ? Grid.toned(Tone.GOOD, Math.rint(100 * standing.weight())) : 0,
                    error(standing.score(), occasional),
                    Math.rint(100 * standing.gain()) + 0.0,
                    failed ? standing.message() : "It " + standing.contender().idea() + ".");
        }
        return grid;
    }
}
