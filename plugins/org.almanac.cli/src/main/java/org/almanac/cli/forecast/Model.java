package org.almanac.cli.forecast;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.settings.SettingException;

/** A model id of the forecast command, and the node and settings that it stands for. */
public record Model(String id, String node, Map<String, Object> settings) {
    public static final String AUTO = "auto";
    public static final String DEFAULT = AUTO;

    private static final String LEARNER_SUFFIX = "-learner";

    /** A Learner that is not named here gets one id: its own, without the suffix. */
    private static final List<Model> NAMED = List.of(
            new Model(AUTO, "auto-forecast", Map.of()),
            new Model("arima", "arima-learner", Map.of()),
            new Model("arima-fourier", "arima-learner", Map.of("season", "FOURIER")),
            new Model("ets", "ets-learner", Map.of()),
            new Model("robust-ets", "ets-learner", Map.of("robust", true)),
            new Model("boosted", "boosted-trees-learner", Map.of()),
            new Model("mean", "baseline-learner", Map.of("method", "MEAN")),
            new Model("naive", "baseline-learner", Map.of("method", "NAIVE")),
            new Model("drift", "baseline-learner", Map.of("method", "DRIFT")),
            new Model("seasonal-naive", "baseline-learner", Map.of("method", "SEASONAL_NAIVE")));

    private static final List<Model> ALL =
            Stream.concat(NAMED.stream(), otherLearners()).toList();

    private static Stream<Model> otherLearners() {
        return Catalogue.nodes().stream()
                .map(node -> node.info().id())
                .filter(node -> node.endsWith(LEARNER_SUFFIX))
                .filter(node -> NAMED.stream().noneMatch(model -> model.node().equals(node)))
                .map(node -> new Model(node.substring(0, node.length() - LEARNER_SUFFIX.length()), node, Map.of()));
    }

    public static List<Model> all() {
        return ALL;
    }

    public static String ids() {
        return ALL.stream().map(Model::id).collect(Collectors.joining(", "));
    }

    public static Model byId(String id) {
        return ALL.stream()
                .filter(model -> model.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new SettingException("There is no model \"" + id + "\". Choose from: " + ids() + "."));
    }
}
