package org.almanac.nodes.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Folder;
import org.almanac.nodes.api.InputSpecs;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.NodeInfo;
import org.almanac.nodes.api.Parallel;
import org.almanac.nodes.api.Port;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.internal.forecasts.ForecastFields;
import org.almanac.nodes.internal.forecasts.ForecastTable;
import org.almanac.nodes.internal.forecasts.Period;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.port.PortSpec;
import org.almanac.nodes.prepare.builder.RawSeries;
import org.almanac.nodes.table.TableSpec;
import org.almanac.nodes.table.TableWriter;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;
import org.almanac.nodes.view.Tone;

/** Says how the last forecast went, and what has changed since. */
public final class ForecastReview implements Node<ReviewSettings> {
    static final int ACTUALS_PORT = 1;
    private static final int NEW_PORT = 2;
    private static final int MOST_SHEETS = 10_000;
    private static final int SHEETS_FOR_CHANGES = 1_000;

    @Override
    public NodeInfo info() {
        return NodeInfo.of(
                        "forecast-review",
                        "Forecast Review",
                        Folder.EVALUATE,
                        "Shows how last month's forecast went, whether overrides helped, and what has changed in the new forecast.")
                .withParagraphs(
                        "Connect the forecast that you kept, and the actuals as you have them. Order lines are summed to the forecast's periods, as in Series Builder. An incomplete period is not scored. Series that are new, or have no actuals, are named and left out of the figures. Totals are compared with the sums of their members, and never counted twice.",
                        "WAPE is the sum of the errors, without their signs, in per cent of the actuals. Bias lets the errors cancel, and is positive where the forecast was too high. Some actual values should lie outside their interval: one in twenty at 95%.",
                        "With the new forecast, it compares the periods that both have, and names the likely cause of each change: new actuals, overrides or another model. Where the tables do not show a cause, it says so.",
                        "The first table may hold the forecasts of many months. The review is then about the last one that has actuals, and the older ones give the track record.")
                .withKeywords("accuracy", "WAPE", "bias", "forecast value added", "tracking", "monitor", "change")
                .withInputs(
                        Port.table(
                                "Forecasts",
                                "The earlier forecasts, from Auto Forecast, Forecast Predictor or Forecast Override, or from a file of these."),
                        Port.table(
                                "Actuals",
                                "Any table that Series Builder reads, with the key columns of the forecasts. The history may be in it too."),
                        Port.table("New forecasts", "The forecasts that were made from these actuals.")
                                .optional())
                .withOutputs(
                        Port.table(
                                "Review",
                                "For each series its errors since the last forecast, what overrides gained, and how and why the new forecast differs."),
                        Port.table(
                                "Points",
                                "Each forecast that has an actual value, with its error and whether it lies outside its widest interval."),
                        Port.table(
                                "Periods",
                                "For each period the figures of all series together, by their latest forecasts."),
                        Port.chart("Forecast against actual for all series together, as a PNG image."))
                .withView(
                        "Forecast against actual, the worst misses, the points outside their interval, the worth of each override, and the largest changes.");
    }

    @Override
    public Class<ReviewSettings> settingsType() {
        return ReviewSettings.class;
    }

    @Override
    public List<PortSpec> configure(ReviewSettings settings, InputSpecs inputs) {
        ForecastFields fields = ForecastFields.of(inputs.table(0), settings.source());
        inputs.optionalTable(NEW_PORT).ifPresent(spec -> newFields(spec, fields));
        ReviewRows rows = new ReviewRows(fields);
        return List.of(rows.reviewSpec(), rows.pointSpec(), rows.periodSpec());
    }

    private static ForecastFields newFields(TableSpec spec, ForecastFields earlier) {
        return ForecastFields.of(spec, earlier.source()).withKeysOf(earlier);
    }

    @Override
    public Result execute(ReviewSettings settings, Inputs inputs, Execution execution) {
        ForecastFields fields = ForecastFields.of(inputs.table(0).spec(), settings.source());
        if (inputs.table(ACTUALS_PORT).rowCount() == 0) {
            return withoutActuals(configure(settings, inputs.specs()), execution);
        }
        Map<Integer, String> keys = Actuals.keysIn(inputs.table(ACTUALS_PORT).spec(), fields);
        RawSeries raw = naming(
                "actuals",
                () -> new RawSeries(
                        inputs.table(ACTUALS_PORT),
                        settings.forBuilder(List.copyOf(keys.values())),
                        TableSpec.inputName(fields.time().name()),
                        execution));
        ForecastTable forecasts = new ForecastTable(inputs.table(0), fields, raw.frequency(), execution);
        Optional<ForecastTable> newer = inputs.optionalTable(NEW_PORT)
                .map(table -> naming(
                        "new forecasts",
                        () -> new ForecastTable(
                                table,
                                newFields(table.spec(), fields),
                                Optional.of(forecasts.grid().frequency()),
                                execution)));
        newer.ifPresent(table -> requireSamePeriods(forecasts, table));
        Actuals actuals =
                new Actuals(raw, keys.keySet().stream().mapToInt(key -> key).toArray(), forecasts, settings.noRow());
        Scope scope = new Scope(forecasts, actuals, settings, execution);
        return review(
                new Reviewer(forecasts, newer, actuals, scope, execution), fields, scope, raw.valueName(), execution);
    }

    private Result withoutActuals(List<PortSpec> outputs, Execution execution) {
        String cause = "The table of actuals has no rows. Check the reader or the filter before this node.";
        execution.nothingToDo(cause);
        return Result.of(outputs.stream()
                        .map(spec -> execution.newTable((TableSpec) spec).finish())
                        .toArray(PortData[]::new))
                .withView(new Page(info().name()).overview(Text.notice(Tone.WARNING, cause)));
    }

    /** With three tables, a message about a column or a row must say which one it is in. */
    private static <T> T naming(String table, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DataException e) {
            throw new DataException("The " + table + " cannot be read. " + e.getMessage(), e);
        }
    }

    private static void requireSamePeriods(ForecastTable earlier, ForecastTable later) {
        Frequency one = earlier.grid().frequency();
        Frequency other = later.grid().frequency();
        if (!later.gridIsGuessed() && Math.abs(Math.log(one.length() / other.length())) > Math.log(1.5)) {
            throw new DataException("The earlier forecasts are " + one.describe() + ", but the new ones are "
                    + other.describe() + ". Compare forecasts of the same periods.");
        }
    }

    private static Result review(
            Reviewer reviewer, ForecastFields fields, Scope scope, String valueName, Execution execution) {
        ReviewRows rows = new ReviewRows(fields);
        TableWriter review = execution.newTable(rows.reviewSpec());
        TableWriter points = execution.newTable(rows.pointSpec());
        Findings findings = new Findings(reviewer.level());
        Map<Period, Object> times = new HashMap<>();
        Parallel.forEach(
                reviewer.count(),
                reviewer::byteCount,
                execution,
                "Reviewing",
                reviewer::review,
                (found, index) -> found.ifPresent(series -> {
                    findings.add(index, series);
                    review.add(rows.review(series));
                    for (Scored scored : series.scored()) {
                        points.add(rows.point(series, scored));
                        times.computeIfAbsent(scored.point().period(), unseen -> rows.time(scored.point()));
                    }
                }));
        TableWriter periods = execution.newTable(rows.periodSpec());
        findings.byPeriod.forEach(
                (period, tally) -> periods.add(rows.period(Objects.requireNonNull(times.get(period)), tally)));

        List<String> notices = new ArrayList<>(scope.notices());
        notices.addAll(findings.gaps());
        if (findings.comparedPeriods.isEmpty()
                && findings.sums.values().stream().anyMatch(sums -> !Double.isNaN(sums.later))) {
            notices.add(
                    "The earlier and the new forecasts have no series and period in common, so they cannot be compared.");
        }
        notices.forEach(execution::warn);
        Page page = new Page("Forecast Review");
        new ReviewOverview(findings, fields.keyNames(), valueName)
                .blocks(notices)
                .forEach(page::overview);
        if (fields.widest().isEmpty()) {
            page.overview(
                    Text.note(
                            "The forecasts have no columns such as lower_95 and upper_95, so no value was checked against an interval."));
        }
        addSheets(page, findings, reviewer, execution);
        return Result.of(review.finish(), points.finish(), periods.finish()).withView(page);
    }

    /** A page has no room for every series of a large table, so the largest misses and changes get theirs first. */
    private static void addSheets(Page page, Findings findings, Reviewer reviewer, Execution execution) {
        List<Findings.Line> byMiss = findings.lines.stream()
                .sorted(Comparator.comparingDouble(line -> -line.atStake()))
                .toList();
        Stream<Findings.Line> byChange = findings.lines.stream()
                .sorted(Comparator.comparingDouble(
                        line -> -Math.abs(line.revision().map(Revision::change).orElse(0.0))));
        int[] order = Stream.of(
                        byMiss.stream().limit(MOST_SHEETS - SHEETS_FOR_CHANGES),
                        byChange.limit(byMiss.size() > MOST_SHEETS ? SHEETS_FOR_CHANGES : 0),
                        byMiss.stream())
                .flatMap(lines -> lines)
                .mapToInt(Findings.Line::index)
                .distinct()
                .toArray();
        Map<Integer, Findings.Line> lines =
                findings.lines.stream().collect(Collectors.toMap(Findings.Line::index, line -> line));
        Parallel.forEach(
                order.length,
                i -> reviewer.byteCount(order[i]),
                execution,
                "Drawing",
                i -> page.prepare(
                        () -> ReviewSheet.blocks(reviewer.review(order[i]).orElseThrow(), reviewer.level())),
                (sheet, i) -> {
                    Findings.Line line = Objects.requireNonNull(lines.get(order[i]));
                    page.series(
                            line.label(),
                            ReviewSheet.headline(line),
                            !line.isTotal() && line.tally().misses().outside() > 0,
                            sheet);
                });
    }
}
