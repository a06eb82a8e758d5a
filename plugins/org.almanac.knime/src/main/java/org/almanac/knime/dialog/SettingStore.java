package org.almanac.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.settings.SettingField;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.data.util.InputPortUtil;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Loads and saves a setting that the dialog holds in another form than the workflow does. */
public abstract class SettingStore<T> implements NodeParametersPersistor<T> {
    final SettingField field;

    private SettingStore(DialogFields fields, String key) {
        this.field = fields.field(key);
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{field.key()}};
    }

    final String text(NodeSettingsRO settings) throws InvalidSettingsException {
        return Objects.requireNonNullElse(settings.getString(field.key()), "");
    }

    /** Takes every spelling that the node takes, such as a choice's title in a flow variable. */
    public abstract static class OfChoice<E extends Enum<E>> extends SettingStore<E> {
        private final Class<E> type;

        protected OfChoice(DialogFields fields, String key, Class<E> type) {
            super(fields, key);
            this.type = type;
        }

        @Override
        public final E load(NodeSettingsRO settings) throws InvalidSettingsException {
            try {
                return Enum.valueOf(type, (String) field.plain(text(settings)));
            } catch (SettingException e) {
                throw new InvalidSettingsException(e.getMessage(), e);
            }
        }

        @Override
        public final void save(E choice, NodeSettingsWO settings) {
            settings.addString(field.key(), choice.name());
        }
    }

    public abstract static class OfColumn extends SettingStore<String> {
        protected OfColumn(DialogFields fields, String key) {
            super(fields, key);
        }

        @Override
        public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
            return ColumnMenu.id(text(settings));
        }

        @Override
        public final void save(String id, NodeSettingsWO settings) {
            settings.addString(field.key(), ColumnMenu.name(id));
        }
    }

    public abstract static class OfColumns<T extends ColumnSelection> extends SettingStore<T> {
        private final Function<List<String>, T> selection;

        protected OfColumns(DialogFields fields, String key, Function<List<String>, T> selection) {
            super(fields, key);
            this.selection = selection;
        }

        @Override
        public final T load(NodeSettingsRO settings) throws InvalidSettingsException {
            return selection.apply(
                    Arrays.asList(Objects.requireNonNullElse(settings.getStringArray(field.key()), new String[0])));
        }

        @Override
        public final void save(T shown, NodeSettingsWO settings) {
            settings.addStringArray(field.key(), shown.names(this::offered).toArray(String[]::new));
        }

        /** KNIME does not pass the inputs to a store. */
        private List<DataColumnSpec> offered() {
            NodeContainer node = NodeContext.getContext().getNodeContainer();
            return OfferedColumns.of(field, InputPortUtil.getInputSpecsExcludingVariablePort(node));
        }
    }
}
