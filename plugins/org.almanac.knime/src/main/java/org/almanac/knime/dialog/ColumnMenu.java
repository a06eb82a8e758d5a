package org.almanac.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import org.almanac.nodes.internal.dialog.DialogState;
import org.almanac.nodes.settings.SettingField;
import org.almanac.nodes.settings.SettingType;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.TypedStringChoicesProvider;

/** Offers the node's guess by name, then each column, and to a setting that takes several, the way to their list. */
public abstract class ColumnMenu extends StateFollower<List<TypedStringChoice>> implements TypedStringChoicesProvider {
    /** KNIME shows an empty id as "No value selected". It trims the names of columns, so none has this one. */
    public static final String AUTOMATIC = " automatic";

    public static final String SEVERAL = " several";

    private final SettingField field;

    protected ColumnMenu(DialogFields fields, String key) {
        super(fields);
        this.field = fields.field(key);
    }

    public static String id(String name) {
        return name.isEmpty() ? AUTOMATIC : name;
    }

    static String name(String id) {
        return id.equals(AUTOMATIC) ? "" : id;
    }

    @Override
    final List<TypedStringChoice> from(DialogState state, NodeParametersInput input) {
        List<TypedStringChoice> choices = new ArrayList<>();
        choices.add(new TypedStringChoice(AUTOMATIC, state.automaticChoice(field.key()), null));
        if (field.type() == SettingType.COLUMNS) {
            choices.add(new TypedStringChoice(SEVERAL, "Choose several…", null));
        }
        choices.addAll(OfferedColumns.choices(field, input.getInPortSpecs(), state.chosen(field.key())));
        return choices;
    }
}
