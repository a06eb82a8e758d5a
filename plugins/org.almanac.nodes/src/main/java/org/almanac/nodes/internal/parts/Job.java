package org.almanac.nodes.internal.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.api.Inputs;
import org.almanac.nodes.api.Node;
import org.almanac.nodes.api.Result;
import org.almanac.nodes.port.PortData;
import org.almanac.nodes.settings.SettingsSchema;
import org.almanac.nodes.spool.Spool;
import org.almanac.nodes.table.RowCodec;
import org.almanac.nodes.table.SpooledTable;
import org.almanac.nodes.table.Table;
import org.almanac.nodes.table.TableSpec;

/**
 * What every part needs to run a node.
 *
 * @param values the settings that are no lists, as text
 * @param inputs by port
 * @param outputs the ports of the tables that are wanted
 */
public record Job(
        Map<String, String> values,
        Map<String, List<String>> lists,
        Map<Integer, Input> inputs,
        List<Integer> outputs) {
    /** @param rows all of a small table that each part gets whole; none of one that is split */
    public record Input(TableSpec spec, List<byte[]> rows) {
        public static Input split(TableSpec spec) {
            return new Input(spec, List.of());
        }

        public static Input whole(Table table) {
            List<byte[]> rows = new ArrayList<>();
            table.forEach(row -> rows.add(RowCodec.encode(row)));
            return new Input(table.spec(), rows);
        }
    }

    /** @param settings in their plain form */
    public static Job of(Map<String, ?> settings, Map<Integer, Input> inputs, List<Integer> outputs) {
        Map<String, String> values = new TreeMap<>();
        Map<String, List<String>> lists = new TreeMap<>();
        settings.forEach((key, value) -> {
            if (value instanceof List<?> list) {
                lists.put(key, list.stream().map(String::valueOf).toList());
            } else {
                values.put(key, String.valueOf(value));
            }
        });
        return new Job(values, lists, inputs, outputs);
    }

    <S extends Record> Result execute(Node<S> node, Holdings own, Execution execution) {
        Map<String, Object> settings = new HashMap<>(values);
        settings.putAll(lists);
        List<List<PortData>> byPort = new ArrayList<>();
        for (int port = 0; port < node.info().inputs().size(); port++) {
            Input input = inputs.get(port);
            byPort.add(input == null ? List.of() : List.of(table(input, Piece.input(port), own)));
        }
        return node.execute(SettingsSchema.of(node.settingsType()).read(settings), new Inputs(byPort), execution);
    }

    private static Table table(Input input, String name, Holdings own) {
        Spool blocks = own.spool(name);
        input.rows().forEach(blocks::add);
        return SpooledTable.of(
                input.spec(), blocks, own.rows(name) + input.rows().size());
    }
}
