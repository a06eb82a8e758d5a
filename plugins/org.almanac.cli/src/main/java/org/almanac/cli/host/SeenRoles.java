package org.almanac.cli.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.almanac.nodes.models.auto.AutoSettings;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.prepare.builder.BuilderSettings;
import org.almanac.nodes.prepare.builder.RoleAdvice;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.table.Table;

/** The command line has the data before it configures a node, so it can choose the columns that the data shows. */
public final class SeenRoles {
    private SeenRoles() {}

    /** The call with those choices, if its node builds series from raw rows. */
    public static NodeCall choose(NodeCall call, List<List<PortData>> inputs, Console console) {
        Record settings =
                SettingsSchema.of(call.node().settingsType()).read(call.typed().apply(call.base(), inputs, note -> {}));
        Record builder = settings instanceof AutoSettings auto ? auto.builder() : settings;
        if (!(builder instanceof BuilderSettings building && inputs.get(0).get(0) instanceof Table rows)) {
            return call;
        }
        RoleAdvice advice = RoleAdvice.of(rows, building);
        if (advice.settings().isEmpty()) {
            return call;
        }
        console.note(OptionNames.addTo(String.join(" ", advice.reasons()), call.node()) + " Going on as with "
                + advice.settings().entrySet().stream()
                        .flatMap(setting -> options(setting.getKey(), setting.getValue()))
                        .collect(Collectors.joining(" "))
                + ".");
        Map<String, Object> base = new HashMap<>(call.base());
        advice.settings()
                .forEach((key, value) -> base.put(key, value instanceof Enum<?> choice ? choice.name() : value));
        return new NodeCall(call.node(), base, call.typed());
    }

    private static Stream<String> options(String key, Object value) {
        if (value instanceof List<?> columns) {
            return columns.stream().flatMap(column -> options(key, column));
        } else if (value instanceof Boolean on) {
            return on ? Stream.of(Names.option(key)) : Stream.empty();
        } else if (value instanceof Enum<?> choice) {
            return Stream.of(Names.option(key) + " " + Names.dashed(choice.name()));
        }
        return value.equals("") ? Stream.empty() : Stream.of(Names.option(key) + " \"" + value + "\"");
    }
}
