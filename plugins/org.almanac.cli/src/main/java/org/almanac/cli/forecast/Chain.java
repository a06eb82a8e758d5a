package org.almanac.cli.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.almanac.cli.host.Assignment;
import org.almanac.cli.host.Console;
import org.almanac.cli.host.Host;
import org.almanac.cli.host.Names;
import org.almanac.cli.host.NodeCall;
import org.almanac.cli.host.SeenRoles;
import org.almanac.cli.host.Tables;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.forecast.OutlierEffects;
import org.almanac.nodes.learn.Learner;
import org.almanac.nodes.models.predictor.PredictorSettings;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.prepare.builder.RememberedRows;
import org.almanac.nodes.prepare.builder.SeriesBuilderNode;
import org.almanac.nodes.series.SeriesLayout;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.view.Page;
import org.almanac.nodes.view.Text;

/**
 * Series Builder, then Auto Forecast, or a Learner and Forecast Predictor, for each model. A holdout adds a second branch, through Series
 * Split to Forecast Scorer.
 */
public final class Chain {
    public static final String BUILDER = "series-builder";
    public static final String PREDICTOR = "forecast-predictor";

    private static final String RECONCILER = "forecast-reconciler";
    private static final int FINDINGS_PORT = 4;
    private static final int PARTS_PORT = 5;

    /**
     * @param scores present with a holdout
     * @param explanations Auto Forecast's findings and parts, if they were asked for
     */
    public record Results(
            Table history,
            Table forecasts,
            Table models,
            Optional<Table> scores,
            List<Table> explanations,
            Page report) {}

    /** What one model gives. */
    private record Branch(
            Table forecasts,
            Table summary,
            Table status,
            Optional<Page> forecastView,
            Optional<Page> fitView,
            List<Table> explanations) {}

    private final NodeCall builder;
    private final NodeCall predictor;
    private final Optional<Integer> holdout;
    private final Map<String, NodeCall> learners = new LinkedHashMap<>();
    private final Optional<NodeCall> scorer;
    private Optional<NodeCall> reconciler = Optional.empty();
    private boolean explaining;

    public Chain(NodeCall builder, List<Model> models, NodeCall predictor, Optional<Integer> holdout) {
        this.builder = builder;
        this.predictor = predictor;
        this.holdout = holdout;
        for (Model model : models) {
            Map<String, Object> settings = new HashMap<>(model.settings());
            settings.put("modelName", model.id());
            learners.put(model.id(), NodeCall.of(model.node(), settings));
        }
        scorer = holdout.map(points -> NodeCall.of("forecast-scorer", Map.of()));
    }

    /** Overrides a setting of the node, or the model, with that id. */
    public void set(Assignment assignment) {
        Map<String, NodeCall> calls = calls();
        String name = Names.dashed(assignment.node());
        List<NodeCall> chosen = calls.containsKey(name)
                ? List.of(calls.get(name))
                : calls.values().stream()
                        .filter(call -> call.node().info().id().equals(name))
                        .toList();
        if (chosen.isEmpty()) {
            throw new SettingException("This forecast has no node or model \"" + assignment.node()
                    + "\". In --set, use one of: " + String.join(", ", calls.keySet()) + ".");
        }
        chosen.forEach(call -> call.typed().set(assignment.key(), assignment.value()));
    }

    /** Gives the seed to every Learner that draws random numbers, and has none of its own from --set. */
    public void seedLearners(String seed) {
        for (NodeCall learner : learners.values()) {
            if (hasSetting(learner, "seed") && !learner.typed().has("seed")) {
                learner.typed().set("seed", seed);
            }
        }
    }

    /** Asks for what Auto Forecast found in each history, and for the parts of each forecast. */
    public void explain() {
        if (!learners.containsKey(Model.AUTO)) {
            throw new SettingException(
                    "Only Auto Forecast gives findings and parts. Add --model auto, or leave out --explain.");
        }
        explaining = true;
    }

    /** Asks for the totals above the keys too. */
    public void addTotals() {
        reconciler = Optional.of(NodeCall.of(RECONCILER, Map.of()));
    }

    public void check() {
        calls().values().forEach(NodeCall::check);
    }

    private Map<String, NodeCall> calls() {
        Map<String, NodeCall> calls = new LinkedHashMap<>();
        calls.put(BUILDER, builder);
        calls.putAll(learners);
        calls.put(PREDICTOR, predictor);
        // Auto Forecast reconciles by itself.
        reconciler
                .filter(call -> !learners.keySet().equals(Set.of(Model.AUTO)))
                .ifPresent(call -> calls.put(RECONCILER, call));
        scorer.ifPresent(call -> calls.put(call.node().info().id(), call));
        return calls;
    }

    /** @param future the regressors' values over the horizon */
    public Results run(Table rows, Optional<Table> future, Optional<Table> events, Host host) {
        Table raw = new RememberedRows(rows);
        List<PortData> planned = events.stream().map(PortData.class::cast).toList();
        Host building = host.withoutRepeats();
        NodeCall informed = SeenRoles.choose(builder, List.of(List.of(raw), planned), host.console());
        Result built = informed.execute(building, "Series Builder", List.of(List.of(raw), planned));
        SeriesBuilderNode.whyNoSeries(built).ifPresent(cause -> {
            throw new DataException(cause);
        });
        ModelTable models = new ModelTable(built.table(1));
        describe(built, host.console());
        Optional<Table> ahead = future.or(() -> futureRows(built));
        List<Branch> branches = new ArrayList<>();
        for (String id : learners.keySet()) {
            // Auto Forecast takes the raw rows, so that it can warn of what building the series did to them.
            Branch branch = id.equals(Model.AUTO)
                    ? automatic(
                            raw,
                            informed.typed().apply(informed.base(), List.of(List.of(raw)), note -> {}),
                            future,
                            planned,
                            Map.of(),
                            building)
                    : forecast(id, built.table(0), ahead, Map.of(), host);
            models.add(id, branch.summary(), branch.status());
            branches.add(branch);
        }
        Table modelTable = models.finish();
        Optional<Result> scored = holdout.map(points -> score(built.table(0), points, host));
        List<Page> pages = new ArrayList<>();
        branches.forEach(branch -> branch.forecastView().ifPresent(pages::add));
        holdout.ifPresent(points -> pages.add(new Page("Holdout")
                .overview(Text.paragraph("To score the models, they were also fitted without the last " + points
                        + " points of each series. The forecasts, which the list leads to, use all the data."))));
        scored.flatMap(Result::view).ifPresent(pages::add);
        branches.forEach(branch -> branch.fitView().ifPresent(pages::add));
        built.view().filter(view -> !learners.containsKey(Model.AUTO)).ifPresent(pages::add);
        return new Results(
                built.table(0),
                forecasts(branches),
                modelTable,
                scored.map(result -> result.table(0)),
                branches.stream()
                        .flatMap(branch -> branch.explanations().stream())
                        .toList(),
                Page.merge("Forecast report", pages));
    }

    /** The rows of the file itself that have regressors but no value yet; empty if none are needed. */
    private static Optional<Table> futureRows(Result built) {
        Table rows = built.table(SeriesBuilderNode.FUTURE_OUTPUT);
        if (rows.rowCount() == 0
                && !OutlierEffects.otherRegressors(
                                SeriesLayout.of(built.table(0).spec()))
                        .isEmpty()) {
            throw new SettingException("A forecast with regressors needs their future values. Give --future-file, or"
                    + " add rows for the future to the file, with the value left empty.");
        }
        return Optional.of(rows).filter(table -> table.rowCount() > 0);
    }

    /** @param fixed settings of the Predictor that outrank the user's */
    private Branch forecast(String id, Table series, Optional<Table> future, Map<String, ?> fixed, Host host) {
        NodeCall learner = Objects.requireNonNull(learners.get(id));
        Result fitted = learner.execute(
                host.ignoring(Learner.FITTED_VALUES_PORT),
                "Fitting " + id,
                List.of(List.of(series)),
                stepsToLearn(learner, fixed));
        Result predicted = predict(id, fitted.model(0), future, fixed, host);
        return new Branch(
                predicted.table(0), fitted.table(1), predicted.table(1), predicted.view(), fitted.view(), List.of());
    }

    /** Forecast Reconciler takes the settings of the Predictor as its own. */
    private Result predict(String id, PortData model, Optional<Table> future, Map<String, ?> fixed, Host host) {
        List<PortData> known = future.stream().map(PortData.class::cast).toList();
        return reconciler
                .map(call -> new NodeCall(call.node(), predictorSettings(), call.typed()))
                .orElse(predictor)
                .execute(host, "Forecasting with " + id, List.of(List.of(model), known, List.of()), fixed);
    }

    private Map<String, Object> predictorSettings() {
        return new HashMap<>(predictor.typed().apply(predictor.base(), List.of(), note -> {}));
    }

    /** A Learner that trains for a horizon gets the forecast's, unless --set gives it another. */
    private Map<String, ?> stepsToLearn(NodeCall learner, Map<String, ?> fixed) {
        if (!hasSetting(learner, "horizon") || learner.typed().has("horizon")) {
            return Map.of();
        }
        Map<String, Object> settings = predictorSettings();
        settings.putAll(fixed);
        return Map.of(
                "horizon",
                SettingsSchema.of(PredictorSettings.class).read(settings).horizon());
    }

    private static boolean hasSetting(NodeCall call, String key) {
        return SettingsSchema.of(call.node().settingsType()).fields().stream()
                .anyMatch(field -> field.key().equals(key));
    }

    /** Auto Forecast takes the settings of Series Builder and of the Predictor as its own. */
    private Branch automatic(
            Table rows,
            Map<String, ?> building,
            Optional<Table> future,
            List<PortData> events,
            Map<String, ?> fixed,
            Host host) {
        NodeCall auto = Objects.requireNonNull(learners.get(Model.AUTO));
        Map<String, Object> settings = predictorSettings();
        Object futureFormat = Objects.requireNonNullElse(settings.remove("timeFormat"), "");
        settings.put("futureTimeFormat", futureFormat);
        settings.putAll(building);
        settings.putAll(auto.base());
        reconciler.ifPresent(call -> settings.put("totals", true));
        List<PortData> known = future.stream().map(PortData.class::cast).toList();
        Result result = new NodeCall(auto.node(), settings, auto.typed())
                .execute(
                        explaining ? host : host.ignoring(FINDINGS_PORT, PARTS_PORT),
                        "Auto Forecast",
                        List.of(List.of(rows), known, events),
                        fixed);
        return new Branch(
                result.table(0),
                result.table(3),
                result.table(3),
                result.view(),
                Optional.empty(),
                explaining ? List.of(result.table(FINDINGS_PORT), result.table(PARTS_PORT)) : List.of());
    }

    /** What Series Builder made of the file, as users should see a wrong guess at once. */
    private static void describe(Result built, Console console) {
        SeriesLayout layout = SeriesLayout.of(built.table(0).spec());
        List<String> keys = layout.keySpec().names();
        Table report = built.table(1);
        int periodsAt = report.spec().indexOf("periods");
        Set<String> periods = new LinkedHashSet<>();
        report.forEach(row -> periods.add(row.text(periodsAt)));
        periods.remove("");
        console.say("  " + report.rowCount() + " series; time: " + layout.time().name() + "; value: "
                + layout.value().name() + "; keys: " + (keys.isEmpty() ? "none" : String.join(", ", keys))
                + "; periods: " + String.join(" or ", periods));
    }

    private Result score(Table series, int points, Host host) {
        Result split = NodeCall.of("series-split", Map.of("splitBy", "LAST_POINTS", "points", points))
                .execute(host, "Holding out the last " + points + " points", List.of(List.of(series)));
        Map<String, Object> fixed = Map.of("horizon", points, "timeFormat", "");
        // Its warnings about the data were given for the whole series already.
        Host quiet = host.quiet();
        Optional<Table> test = Optional.of(split.table(1));
        Table forecasts = forecasts(learners.keySet().stream()
                .map(id -> id.equals(Model.AUTO)
                        ? automatic(
                                split.table(0),
                                Map.of(),
                                test,
                                List.of(),
                                Map.of("horizon", points, "futureTimeFormat", ""),
                                quiet)
                        : forecast(id, split.table(0), test, fixed, host))
                .toList());
        return scorer.orElseThrow()
                .execute(host, "Forecast Scorer", List.of(List.of(forecasts), List.of(), List.of(split.table(0))));
    }

    private static Table forecasts(List<Branch> branches) {
        return Tables.concatenate(branches.stream().map(Branch::forecasts).toList(), false);
    }
}
