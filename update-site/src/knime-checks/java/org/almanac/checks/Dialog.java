package org.almanac.checks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/**
 * An open dialog, which talks to KNIME as the page in its window does. A path names a control, such as {@code horizon}
 * or {@code keys/menu}.
 */
final class Dialog implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String MODEL = "#/properties/model";

    private final NodeWrapper node;
    private final JsonNode page;
    private final Map<String, JsonNode> provided = new HashMap<>();

    Dialog(NativeNodeContainer placed) throws IOException {
        node = NodeWrapper.of(placed);
        String reply = NodeDialogManager.getInstance().getDataServiceManager().callInitialDataService(node);
        JsonNode answer = JSON.readTree(reply);
        page = answer.path("result");
        Checks.require(page.has("schema"), "The dialog does not open: " + reply);
        Checks.require(!answer.has("warningMessages"), "The dialog warns: " + answer.get("warningMessages"));
        take(page.path("initialUpdates"));
    }

    private static String scope(String path) {
        return MODEL + ("/" + path).replace("/", "/properties/");
    }

    private static String path(String scope) {
        return scope.substring(MODEL.length()).replace("/properties/", "/").substring(1);
    }

    private static String scopeOf(JsonNode element) {
        return element.path("scope").asText(element.path("id").asText());
    }

    JsonNode value(String path) {
        return page.at("/data/model/" + path);
    }

    JsonNode schema(String path) {
        return page.at("/schema" + scope(path).substring(1));
    }

    JsonNode control(String path) {
        return page.path("ui_schema").findParents("scope").stream()
                .filter(found -> scopeOf(found).equals(scope(path)) && found.has("type"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no control for " + path));
    }

    /** The titles of the controls that are neither advanced, nor in a drawer, nor hidden. */
    List<String> inSight() {
        List<String> titles = new ArrayList<>();
        for (JsonNode section : page.at("/ui_schema/elements")) {
            if (section.path("type").asText().equals("Section") && isShown(section)) {
                for (JsonNode control : section.path("elements")) {
                    if (control.has("scope") && isShown(control)) {
                        titles.add(schema(path(scopeOf(control))).path("title").asText());
                    }
                }
            }
        }
        return titles;
    }

    private boolean isShown(JsonNode element) {
        return !element.at("/options/isAdvanced").asBoolean()
                && (!element.has("rule") || holds(element.at("/rule/condition")));
    }

    private boolean holds(JsonNode condition) {
        boolean all = true;
        for (JsonNode part : condition.path("conditions")) {
            all &= holds(part);
        }
        return condition.has("scope")
                ? condition.path("schema").findValues("const").contains(value(path(scopeOf(condition))))
                : all;
    }

    /** What a menu or a list offers. */
    JsonNode choices(String path) {
        return provided.get(path + " possibleValues");
    }

    /** The text that a closed menu shows. */
    String shown(String path) {
        for (JsonNode choice : choices(path)) {
            if (choice.path("id").equals(value(path))) {
                return choice.path("text").asText();
            }
        }
        return "(MISSING) " + value(path).asText();
    }

    /** Its title and text; empty if there is none. */
    String message(String path) {
        JsonNode message = provided.getOrDefault(path + " message", JSON.nullNode());
        return (message.path("title").asText() + "\n"
                        + message.path("description").asText())
                .strip();
    }

    /** The red text under a box. */
    Optional<String> mistake(String path) {
        JsonNode rule = provided.get(path + " validation.pattern");
        return Pattern.matches(
                        rule.at("/parameters/pattern").asText(), value(path).asText())
                ? Optional.empty()
                : Optional.of(rule.path("errorMessage").asText());
    }

    void choose(String path, String text) throws IOException {
        for (JsonNode choice : choices(path)) {
            if (choice.path("text").asText().startsWith(text)) {
                set(path, choice.path("id"));
                return;
            }
        }
        throw new AssertionError(path + " does not offer " + text + ", but " + choices(path));
    }

    void set(String path, Object value) throws IOException {
        int name = path.lastIndexOf('/');
        JsonNode parent = name < 0 ? page.at("/data/model") : value(path.substring(0, name));
        ((ObjectNode) parent).set(path.substring(name + 1), JSON.valueToTree(value));
        for (JsonNode update : page.path("globalUpdates")) {
            if ((scope(path) + "/").startsWith(scopeOf(update.path("trigger")) + "/")) {
                take(call(update));
            }
        }
    }

    private JsonNode call(JsonNode update) throws IOException {
        ObjectNode request =
                JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1).put("method", "settings.update2");
        ArrayNode arguments = request.putArray("params").addNull().add(update.path("trigger"));
        ObjectNode values = arguments.addObject();
        for (JsonNode scope : update.path("dependencies")) {
            ObjectNode entry = values.putArray(scope.asText()).addObject();
            entry.putArray("indices");
            entry.set("value", value(path(scope.asText())));
        }
        String reply =
                NodeDialogManager.getInstance().getDataServiceManager().callRpcDataService(node, request.toString());
        JsonNode result = JSON.readTree(reply).path("result");
        Checks.requireEqual("SUCCESS", result.path("state").asText(), "The answer " + reply);
        return result.path("result");
    }

    private void take(JsonNode updates) throws IOException {
        for (JsonNode update : updates) {
            String path = path(scopeOf(update));
            JsonNode value = update.at("/values/0/value");
            if (update.has("providedOptionName")) {
                provided.put(path + " " + update.path("providedOptionName").asText(), value);
            } else {
                set(path, value);
            }
        }
    }

    void apply() throws IOException {
        ObjectNode request = JSON.createObjectNode();
        request.set("data", page.get("data"));
        request.set("flowVariableSettings", page.get("flowVariableSettings"));
        String reply =
                NodeDialogManager.getInstance().getDataServiceManager().callApplyDataService(node, request.toString());
        Checks.require(JSON.readTree(reply).path("isApplied").asBoolean(), "The dialog does not apply: " + reply);
    }

    @Override
    public void close() {
        NodeDialogManager.getInstance().getDataServiceManager().deactivateDataServices(node);
    }
}
