package org.almanac.nodes.models.auto;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.almanac.core.auto.Remark;
import org.almanac.core.auto.Verdict;
import org.almanac.core.internal.bounds.BoundRules;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.overview.FirstScreen;
import org.almanac.nodes.internal.overview.Listed;
import org.almanac.nodes.internal.overview.Quantity;
import org.almanac.nodes.internal.pass.SeriesPass;
import org.almanac.nodes.internal.totals.TotalKeys;
import org.almanac.nodes.models.predictor.Prediction;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;

/** The first screen of the view with what the backtests say of the whole table, and the node's warning. */
final class Overview {
    private final FirstScreen screen;
    private final Map<Verdict.Grade, Integer> grades = new EnumMap<>(Verdict.Grade.class);
    private final Optional<TotalKeys> totals;
    private int better;
    private int count;
    private int flagged;
    private String firstAlert = "";

    Overview(AutoPlan plan, BoundRules.Percent percent, Optional<TotalKeys> totals) {
        this.totals = totals;
        Quantity quantity = Quantity.of(plan.layout().value(), percent)
                .combinedBy(plan.settings().builder().grid().aggregation());
        screen = new FirstScreen(plan.layout(), quantity, "");
        totals.ifPresent(keys -> screen.seriesLevel(keys.bottomLevel()));
    }

    FirstScreen screen() {
        return screen;
    }

    void add(SeriesPass.Series one, Explained series) {
        Verdict verdict = series.findings().verdict();
        if (!isTotal(one.key())) {
            grades.merge(verdict.grade(), 1, Integer::sum);
            better += verdict.grade() != Verdict.Grade.UNTESTED && verdict.gain() > 0 ? 1 : 0;
        }
        String alert = series.remarks(Remark.Kind.ALERT).stream().findFirst().orElse("");
        add(new Listed(one.key(), one.label(), series.prediction().sheet(), verdict, alert));
    }

    void addNew(SeriesPass.Series one, Prediction prediction) {
        add(new Listed(one.key(), one.label(), prediction.sheet(), Verdict.UNTESTED, prediction.note()));
    }

    private boolean isTotal(Row key) {
        return totals.filter(keys -> keys.isTotal(keys.find(key))).isPresent();
    }

    private void add(Listed series) {
        if (isTotal(series.key())) {
            TotalKeys keys = totals.orElseThrow();
            int total = keys.find(series.key());
            screen.addTotal(series, keys.level(total), keys.isGrandTotal(total));
            return;
        }
        count++;
        screen.add(series);
        if (!series.alert().isEmpty() && flagged++ == 0) {
            firstAlert = series.label() + ": " + series.alert();
        }
    }

    void addFailed(SeriesPass.Series one, String problem) {
        if (!isTotal(one.key())) {
            count++;
            screen.addFailed(one.key(), one.label(), problem);
        }
    }

    void finish(Page page, List<Block> remarks, Execution execution) {
        if (flagged > 0) {
            execution.warn(flagged + " of " + count + " series " + (flagged == 1 ? "needs" : "need")
                    + " attention; the view and the summary say why. " + (flagged > 1 ? "The first is " : "")
                    + firstAlert);
        }
        screen.finish(page, Stream.concat(verdict().stream(), remarks.stream()).toList());
    }

    private List<Block> verdict() {
        int good = grades.getOrDefault(Verdict.Grade.GOOD, 0);
        int fair = grades.getOrDefault(Verdict.Grade.FAIR, 0);
        int poor = grades.getOrDefault(Verdict.Grade.POOR, 0);
        int tested = good + fair + poor;
        if (tested == 0) {
            return List.of();
        }
        Verdict.Grade most = 2 * poor > tested
                ? Verdict.Grade.POOR
                : 2 * good > tested && 5 * poor < tested ? Verdict.Grade.GOOD : Verdict.Grade.FAIR;
        return List.of(Text.notice(
                VerdictText.tone(most),
                String.format(
                        Locale.ROOT,
                        "In a backtest, %,d of %,d series were graded good, %,d fair and %,d poor; %,d did better than"
                                + " repeating the last value or the last season.",
                        good,
                        tested,
                        fair,
                        poor,
                        better)));
    }
}
