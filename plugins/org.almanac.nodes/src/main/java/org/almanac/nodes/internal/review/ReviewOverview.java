package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.almanac.nodes.internal.forecasts.KeySpelling;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.internal.forecasts.Words;
import org.almanac.nodes.internal.review.Findings.Line;
import org.almanac.nodes.internal.review.Revision.Cause;
import org.almanac.nodes.series.ValueNames;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.view.Block;
import org.almanac.nodes.view.Chart;
import org.almanac.nodes.view.Facts;
import org.almanac.nodes.view.Grid;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;
import org.jspecify.annotations.Nullable;

/** What the view opens with: how the last periods went, whether overrides helped, and what has changed. */
record ReviewOverview(Findings findings, List<String> keyNames, String valueName) {
    static final int MOST_ROWS = 10_000;
    private static final int ROWS_SHOWN = 5;

    /** @param notices what the planner should know before reading the figures */
    List<Block> blocks(List<String> notices) {
        List<Block> blocks = new ArrayList<>();
        Tally tally = findings.reviewed;
        if (tally.count() > 0) {
            blocks.add(
                    ReviewSheet.facts(tally, findings.reviewedPeriods.first().upTo(findings.reviewedPeriods.last())));
        }
        notices.forEach(notice -> blocks.add(Text.notice(Tone.WARNING, notice)));
        if (tally.misses().areTooMany()) {
            blocks.add(Text.notice(Tone.WARNING, tally.misses().sentence()));
        }
        if (ValueNames.isLevel(valueName) && findings.bottom().count() > 1) {
            blocks.add(
                    Text.notice(
                            Tone.PLAIN,
                            "The chart and the sums add up " + valueName
                                    + " over the series, which only shows its direction. Go by the percentages, and by each series."));
        }
        blocks.add(chart());
        if (tally.count() > 0) {
            blocks.add(misses("Worst misses", findings.bottom().toList()));
            blocks.add(
                    Text.note(
                            "Miss is the sum of a series' errors, without their signs. WAPE is the miss as a share of the actuals. Bias lets errors cancel, and is positive where the forecast was too high."));
        }
        if (tally.misses().outside() > 0) {
            findings.outside.grid(tally.misses().title()).ifPresent(blocks::add);
        }
        blocks.addAll(overrides());
        blocks.addAll(changes());
        List<Line> totals = findings.lines.stream()
                .filter(line -> line.isTotal() && line.tally().count() > 0)
                .toList();
        if (!totals.isEmpty()) {
            blocks.add(misses("Totals, which the figures above do not count again", totals));
        }
        if (findings.byPeriod.size() > 1) {
            blocks.add(trackRecord(
                    "Period by period, each with its latest forecast", "Period", findings.byPeriod, Period::text));
        }
        if (findings.byStep.size() > 1
                && findings.byPeriod.values().stream().mapToInt(Tally::count).sum()
                        < findings.byStep.values().stream()
                                .mapToInt(Tally::count)
                                .sum()) {
            blocks.add(trackRecord(
                    "By how far ahead the forecast was made", "Periods ahead", findings.byStep, step -> step));
        }
        return blocks;
    }

    private Chart chart() {
        List<Period> periods = List.copyOf(findings.sums.keySet());
        Chart chart = Chart.overLabels(
                valueName + (findings.bottom().count() > 1 ? ", all series together" : ""),
                periods.size(),
                i -> periods.get(i).text());
        // Where there are actuals, the forecast is that of the same series.
        double[] earlier = findings.sums.entrySet().stream()
                .mapToDouble(entry -> Optional.ofNullable(findings.byPeriod.get(entry.getKey()))
                        .map(Tally::forecast)
                        .orElse(entry.getValue().earlier))
                .toArray();
        double[] all = line(sums -> sums.earlier);
        double[] statistical = line(sums -> sums.statistical);
        Arrays.setAll(statistical, i -> earlier[i] + (statistical[i] - all[i]));
        return ReviewSheet.lines(chart, line(sums -> sums.actual), earlier, statistical, line(sums -> sums.later));
    }

    private double[] line(ToDoubleFunction<Findings.Sums> value) {
        return findings.sums.values().stream().mapToDouble(value).toArray();
    }

    private Grid misses(String title, List<Line> lines) {
        List<String> keys = keyNames.isEmpty() ? List.of("Series") : keyNames;
        List<String> header = new ArrayList<>(keys);
        header.addAll(List.of("Trend", "Forecast", "Actual", "Miss", "Bias", "Note"));
        Grid grid = new Grid(
                        lines.size() > MOST_ROWS ? title + ": the first " + Words.number(MOST_ROWS) : title, header)
                .filteredBy(IntStream.range(0, keyNames.size()).boxed().toList())
                .foldedTo(ROWS_SHOWN);
        lines.stream()
                .sorted(Comparator.comparingDouble(line -> -line.atStake()))
                .limit(MOST_ROWS)
                .forEach(line -> {
                    Tally tally = line.tally();
                    Row key = keyNames.isEmpty()
                            ? Row.of(line.label())
                            : Row.of(IntStream.range(0, keys.size())
                                    .mapToObj(i -> KeySpelling.text(line.key(), i))
                                    .toArray());
                    grid.seriesRow(
                            line.label(),
                            key.plus(
                                            line.spark(),
                                            tally.forecast(),
                                            tally.count() > 0 || line.sold() == 0 ? tally.actual() : line.sold(),
                                            line.atStake() == 0 && tally.count() == 0 ? Double.NaN : line.atStake(),
                                            Grid.change(tally.bias() / 100),
                                            note(line))
                                    .cells()
                                    .toArray());
                });
        return grid;
    }

    private static @Nullable Object note(Line line) {
        if (line.status() != SeriesReview.Status.SCORED) {
            return Grid.graded(
                    Tone.PLAIN, line.status() == SeriesReview.Status.NEW ? "Had no forecast" : "Not scored", 2);
        } else if (line.tally().actual() == 0 && line.tally().forecast() > 0) {
            return Grid.graded(Tone.WARNING, "Nothing sold", 1);
        }
        return line.tally().misses().outside() > 0 ? Grid.graded(Tone.WARNING, "Outside its interval", 0) : null;
    }

    private List<Block> overrides() {
        Tally tally = findings.reviewed;
        if (tally.overridden() == 0) {
            return List.of();
        }
        double gain = tally.gain();
        String verdict = gain == 0
                ? "The overrides made no difference to the error"
                : gain > 0
                        ? "The overrides helped: they took " + Words.number(gain) + " off the error"
                        : "The overrides did harm: they added " + Words.number(-gain) + " to the error";
        String wape = Double.isFinite(tally.wape())
                ? ", which is " + Words.percent(tally.wape() / 100) + " with them and "
                        + Words.percent(tally.statisticalWape() / 100) + " without"
                : "";
        Grid grid = new Grid(
                        "Overrides by reason",
                        "Reason",
                        "Forecasts",
                        "Statistical",
                        "Final",
                        "Actual",
                        "Error saved",
                        "Verdict")
                .foldedTo(2 * ROWS_SHOWN);
        findings.byReason.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -Math.abs(entry.getValue().gain())))
                .forEach(entry -> {
                    Tally own = entry.getValue();
                    grid.row(
                            entry.getKey().isEmpty() ? "(none given)" : entry.getKey(),
                            own.count(),
                            own.statisticalForecast(),
                            own.forecast(),
                            own.actual(),
                            own.gain(),
                            own.gain() > 0
                                    ? Grid.graded(Tone.GOOD, "Helped", 1)
                                    : own.gain() < 0 ? Grid.graded(Tone.WARNING, "Did harm", 0) : null);
                });
        return List.of(
                Text.heading("Did the overrides help?"),
                Text.notice(
                        gain > 0 ? Tone.GOOD : Tone.WARNING,
                        verdict + wape + ". " + Words.number(tally.helped()) + " of "
                                + Words.count(tally.overridden(), "overridden forecast")
                                + " came nearer to the actual value."),
                grid);
    }

    private List<Block> changes() {
        List<Line> lines =
                findings.bottom().filter(line -> line.revision().isPresent()).toList();
        if (findings.comparedPeriods.isEmpty()) {
            return List.of();
        }
        List<Revision> revisions =
                lines.stream().flatMap(line -> line.revision().stream()).toList();
        double earlier = revisions.stream().mapToDouble(Revision::earlier).sum();
        double later = revisions.stream().mapToDouble(Revision::later).sum();
        String periods = findings.comparedPeriods.first().upTo(findings.comparedPeriods.last());
        Facts facts = new Facts()
                .large()
                .add("Earlier forecast", earlier, periods)
                .add("New forecast", later, periods)
                .add("Change", Grid.change(Words.share(later - earlier, earlier)), Words.signed(later - earlier));
        Grid causes = new Grid("By likely cause", "Cause", "Series", "Up", "Down", "Net");
        for (Cause cause : Cause.values()) {
            double[] parts = revisions.stream()
                    .filter(own -> cause == Cause.OVERRIDES ? own.byOverrides() != 0 : own.restCause() == cause)
                    .mapToDouble(own -> cause == Cause.OVERRIDES ? own.byOverrides() : own.change() - own.byOverrides())
                    .toArray();
            if (parts.length > 0) {
                causes.row(
                        cause.words(),
                        parts.length,
                        Arrays.stream(parts).filter(part -> part > 0).sum(),
                        Arrays.stream(parts).filter(part -> part < 0).sum(),
                        Arrays.stream(parts).sum());
            }
        }
        Grid largest = new Grid("Largest changes", "Series", "Earlier", "New", "Difference", "Change", "Why")
                .filteredBy(List.of())
                .foldedTo(ROWS_SHOWN);
        lines.stream()
                .sorted(Comparator.comparingDouble(
                        line -> -Math.abs(line.revision().orElseThrow().change())))
                .limit(MOST_ROWS)
                .forEach(line -> {
                    Revision own = line.revision().orElseThrow();
                    largest.seriesRow(
                            line.label(),
                            line.label(),
                            own.earlier(),
                            own.later(),
                            own.change(),
                            Grid.change(Words.share(own.change(), own.earlier())),
                            own.why());
                });
        return List.of(Text.heading("What has changed in the forecast?"), facts, largest, causes);
    }

    private static <K> Grid trackRecord(String title, String first, Map<K, Tally> tallies, Function<K, Object> name) {
        Grid grid = new Grid(title, first, "Forecasts", "Forecast", "Actual", "WAPE", "Bias", "Outside the interval")
                .foldedTo(12);
        tallies.entrySet().stream().limit(MOST_ROWS).forEach(entry -> {
            Tally tally = entry.getValue();
            grid.row(
                    name.apply(entry.getKey()),
                    tally.count(),
                    tally.forecast(),
                    tally.actual(),
                    Grid.percent(tally.wape() / 100),
                    Grid.change(tally.bias() / 100),
                    tally.outside());
        });
        return grid;
    }
}
