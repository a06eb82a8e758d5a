package org.almanac.knime.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.almanac.knime.table.Cells;
import org.almanac.knime.table.TableSpecs;
import org.almanac.nodes.series.ColumnGuess;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.table.TableSpec;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.widget.choices.TypedStringChoice;

/** The columns of an input that a setting can take. */
final class OfferedColumns {
    private OfferedColumns() {}

    static List<DataColumnSpec> of(SettingField field, PortObjectSpec[] specs) {
        SettingField.Columns columns = field.columns().orElseThrow();
        return specs[columns.port()] instanceof DataTableSpec table
                ? table.stream()
                        .filter(column -> Cells.offers(columns.kind(), column.getType()))
                        .toList()
                : List.of();
    }

    /** Nodes forgive a name's letter case, as from a flow variable, so such a name must not show as missing. */
    static List<TypedStringChoice> choices(SettingField field, PortObjectSpec[] specs, List<String> chosen) {
        Map<String, String> spellings = new HashMap<>();
        if (specs[field.columns().orElseThrow().port()] instanceof DataTableSpec table) {
            TableSpec spec = new TableSpecs().fromKnime(table);
            chosen.forEach(
                    name -> ColumnGuess.find(spec, name).ifPresent(column -> spellings.put(column.name(), name)));
        }
        return of(field, specs).stream()
                .map(column -> new TypedStringChoice(
                        spellings.getOrDefault(column.getName(), column.getName()),
                        column.getName(),
                        TypedStringChoice.fromColSpec(column).type()))
                .toList();
    }
}
