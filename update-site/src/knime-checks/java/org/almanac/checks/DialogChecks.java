package org.almanac.checks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.catalogue.Catalogue;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingType;
import org.almanac.nodes.settings.SettingsSchema;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The dialogs say what the nodes do. */
final class DialogChecks {
    private static final String TOP = "topMessage";

    private interface OnSales {
        void run(Flow flow, NativeNodeContainer reader) throws Exception;
    }

    private DialogChecks() {}

    static void all(Checks checks) {
        onSales(checks, "Auto Forecast opens with its essentials and names its guesses", DialogChecks::namesGuesses);
        onSales(checks, "A Learner names the regressors of Series Builder", DialogChecks::namesInheritedRegressors);
        onSales(checks, "Lists appear on request, and save under the old keys", DialogChecks::choosesByHand);
        onSales(checks, "A pattern in a list saves the columns that it matches", DialogChecks::choosesByPattern);
        onSales(checks, "Saved choices show as made by hand, and stay", DialogChecks::showsSavedChoices);
        onSales(checks, "Text is checked as it is typed", DialogChecks::checksText);
        onSales(checks, "Flow variables show as the node reads them", DialogChecks::showsFlowVariables);
        checks.check("Every choice shows under each spelling that runs", () -> showsEverySpelling(checks));
    }

    private static void onSales(Checks checks, String name, OnSales check) {
        checks.check(name, () -> {
            StringBuilder csv = new StringBuilder("month,store,product,sales,temperature\n");
            for (int row = 0; row < 96; row++) {
                int month = row / 4;
                csv.append((2023 + month / 12) + "-" + (month % 12 < 9 ? "0" : "") + (month % 12 + 1))
                        .append(row % 2 == 0 ? ",North" : ",South")
                        .append(row % 4 < 2 ? ",Tea," : ",Coffee,")
                        .append((100 + row + row * row % 7) + "," + (10.5 + month % 5) + "\n");
            }
            try (Flow flow = Flow.create(checks.scratch())) {
                NativeNodeContainer reader = flow.readCsv("sales", csv.toString());
                flow.execute(reader);
                check.run(flow, reader);
            }
        });
    }

    private static void namesGuesses(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer auto = flow.append(reader, "auto-forecast");
        try (Dialog dialog = new Dialog(auto)) {
            Checks.requireEqual(
                    List.of(
                            "Value columns",
                            "Time column",
                            "Horizon",
                            "Country",
                            "The table is one series",
                            "Key columns",
                            "Add totals"),
                    dialog.inSight(),
                    "In sight");
            Checks.requireEqual("Automatic: sales", dialog.shown("values/menu"), "Value");
            Checks.requireEqual("Automatic: month", dialog.shown("time"), "Time");
            Checks.requireEqual("Automatic: store, product", dialog.shown("keys/menu"), "Keys");
            says(dialog, TOP, "Uses sales by store, product over month");
            says(dialog, TOP, "checks the guess against the rows");
            Checks.requireEqual(
                    List.of("store", "product", "month"), columns(auto).subList(0, 3), "The output's first columns");

            dialog.choose("values/menu", "temperature");
            dialog.set("singleSeries", true);
            says(dialog, TOP, "Uses temperature over month");
        }
    }

    private static void namesInheritedRegressors(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer builder = flow.append(reader, "series-builder");
        NativeNodeContainer learner = flow.append(builder, "arima-learner");
        try (Dialog dialog = new Dialog(learner)) {
            Checks.requireEqual("Automatic: none", dialog.shown("regressors/menu"), "Regressors");
        }
        try (Dialog dialog = new Dialog(builder)) {
            dialog.choose("regressors/menu", "temperature");
            says(dialog, TOP, "Regressors: temperature.");
            dialog.apply();
        }
        try (Dialog dialog = new Dialog(learner)) {
            Checks.requireEqual("Automatic: temperature", dialog.shown("regressors/menu"), "Regressors");
            Checks.requireEqual("Automatic: sales", dialog.shown("value"), "Value");
        }
    }

    private static void choosesByHand(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer builder = flow.append(reader, "series-builder");
        try (Dialog dialog = new Dialog(builder)) {
            Checks.require(!dialog.inSight().contains("Chosen key columns"), "The list is there unasked");
            dialog.choose("keys/menu", "Choose several");
            Checks.require(dialog.inSight().contains("Chosen key columns"), "The list does not appear");
            Checks.requireEqual(
                    "typedStringFilter",
                    dialog.control("keys/list").at("/options/format").asText(),
                    "The kind of list");
            for (String path : List.of("keys/list", "keys/menu", "time")) {
                JsonNode choices = dialog.choices(path);
                Checks.requireEqual(
                        "org.knime.core.data.DoubleValue",
                        choices.get(choices.size() - 1).at("/type/id").asText(),
                        "The last column's icon in " + path);
            }
            dialog.choose("time", "month");
            dialog.apply();
            Checks.requireEqual(List.of("store", "product"), saved(builder, "keys"), "The list's start");
            Checks.requireEqual("month", Flow.modelSettings(builder).getString("time"), "Time");

            dialog.choose("keys/menu", "product");
            dialog.apply();
            Checks.requireEqual(
                    List.of("product", "month"), columns(builder).subList(0, 2), "The output's first columns");

            dialog.choose("keys/menu", "Automatic: store, product");
            dialog.choose("time", "Automatic: month");
            dialog.apply();
            Checks.requireEqual(List.of(), saved(builder, "keys"), "Keys");
            Checks.requireEqual("", Flow.modelSettings(builder).getString("time"), "Time");
        }
    }

    private static void choosesByPattern(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer builder = flow.append(reader, "series-builder");
        try (Dialog dialog = new Dialog(builder)) {
            dialog.choose("keys/menu", "Choose several");
            Checks.requireEqual("", dialog.message("keys/listMessage"), "The message under a list made by hand");
            dialog.set("keys/list/mode", "WILDCARD");
            dialog.set("keys/list/patternFilter/pattern", "st*");
            says(dialog, "keys/listMessage", "Later columns are not added");
            says(dialog, TOP, "by store over");
            dialog.apply();
        }
        Checks.requireEqual(List.of("store"), saved(builder, "keys"), "Keys");
    }

    private static void showsSavedChoices(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer builder = flow.append(reader, "series-builder");
        flow.edit(builder, settings -> {
            NodeSettings model = settings.getNodeSettings("model");
            model.addStringArray("keys", "product", "region", "store");
            model.addStringArray("values", "sales");
        });
        NodeSettings before = Flow.modelSettings(builder);
        try (Dialog dialog = new Dialog(builder)) {
            Checks.requireEqual("sales", dialog.shown("values/menu"), "Value");
            Checks.require(dialog.inSight().contains("Chosen key columns"), "The list is hidden");
            says(dialog, TOP, "The table has no column \"region\"");
            dialog.apply();
        }
        Checks.requireEqual(before, Flow.modelSettings(builder), "Settings after applying the dialog");
    }

    private static void checksText(Flow flow, NativeNodeContainer reader) throws Exception {
        try (Dialog dialog = new Dialog(flow.append(reader, "auto-forecast"))) {
            for (List<String> attempt : List.of(
                    List.of("levels", "80, 9o", "cannot be \"9o\"", "50 99.5"),
                    List.of("levels", "80, 120", "from 1 to 99.99", ""),
                    List.of("periods", "1.5", "between 1 and 2", "7, 365.25"),
                    List.of("country", "Germny", "Did you mean Germany", "DE-BY"))) {
                String key = attempt.get(0);
                dialog.set(key, attempt.get(1));
                String mistake = dialog.mistake(key).orElse("nothing");
                Checks.require(mistake.contains(attempt.get(2)), attempt.get(1) + " gives " + mistake);
                Checks.requireEqual(Optional.empty(), dialog.mistake("modelName"), "Another box");
                dialog.set(key, attempt.get(3));
                Checks.requireEqual(Optional.empty(), dialog.mistake(key), attempt.get(3));
            }
        }
    }

    private static void showsFlowVariables(Flow flow, NativeNodeContainer reader) throws Exception {
        NativeNodeContainer auto = flow.append(reader, "auto-forecast");
        control(flow, auto, Map.of("effort", "Fast", "strategy", "The best model of the backtest", "time", "MONTH"));
        flow.execute(reader);
        try (Dialog dialog = new Dialog(auto)) {
            dialog.set("horizon", 3);
            dialog.apply();
        }
        flow.execute(auto);
        try (Dialog dialog = new Dialog(auto)) {
            Checks.requireEqual("FAST", dialog.value("effort").asText(), "Effort");
            Checks.requireEqual("BEST", dialog.value("strategy").asText(), "Strategy");
            Checks.requireEqual("month", dialog.shown("time"), "Time");
            dialog.apply();
        }
        Checks.require(auto.getNodeContainerState().isExecuted(), "Applying the dialog reset the node");
    }

    private static void control(Flow flow, NativeNodeContainer node, Map<String, String> values) throws Exception {
        values.forEach((key, value) -> flow.manager().addWorkflowVariables(false, new FlowVariable(key, value)));
        flow.edit(node, settings -> {
            NodeSettingsWO variables = settings.addNodeSettings("variables");
            variables.addString("version", "V_2019_09_13");
            NodeSettingsWO tree = variables.addNodeSettings("tree");
            for (String key : values.keySet()) {
                NodeSettingsWO setting = tree.addNodeSettings(key);
                setting.addString("used_variable", key);
                setting.addString("exposed_variable", null);
            }
        });
    }

    /** The dialog reads stored settings as it reads those that flow variables have overwritten. */
    private static void showsEverySpelling(Checks checks) throws Exception {
        try (Flow flow = Flow.create(checks.scratch())) {
            for (Node<?> node : Catalogue.nodes()) {
                Map<String, SettingField.Choice> choices = lastChoices(SettingsSchema.of(node.settingsType()));
                NativeNodeContainer placed = flow.add(node.info().factoryClassName());
                flow.edit(placed, settings -> {
                    NodeSettings model = settings.getNodeSettings("model");
                    choices.forEach((key, choice) ->
                            model.addString(key, " " + choice.title().toLowerCase(Locale.ROOT)));
                });
                try (Dialog dialog = new Dialog(placed)) {
                    choices.forEach((key, choice) -> Checks.requireEqual(
                            choice.name(),
                            dialog.value(key).asText(),
                            node.info().id() + " " + key));
                }
            }
        }
    }

    /** The last choice of each setting, unless the node refuses it without further settings. */
    private static Map<String, SettingField.Choice> lastChoices(SettingsSchema<?> schema) {
        Map<String, SettingField.Choice> choices = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (SettingField field : schema.fields()) {
            if (field.type() == SettingType.CHOICE) {
                SettingField.Choice last = field.choices().get(field.choices().size() - 1);
                names.put(field.key(), last.name());
                try {
                    schema.read(names);
                    choices.put(field.key(), last);
                } catch (DataException e) {
                    names.remove(field.key());
                }
            }
        }
        return choices;
    }

    private static void says(Dialog dialog, String path, String text) {
        Checks.require(dialog.message(path).contains(text), "The message is: " + dialog.message(path));
    }

    private static List<String> saved(NativeNodeContainer node, String key) throws InvalidSettingsException {
        return List.of(Flow.modelSettings(node).getStringArray(key));
    }

    private static List<String> columns(NativeNodeContainer node) {
        return List.of(((DataTableSpec) node.getOutPort(1).getPortObjectSpec()).getColumnNames());
    }
}
