package org.almanac.knime.dialog;

import java.util.Optional;
import org.almanac.nodes.internal.dialog.DialogState;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;

/**
 * Shows under a text box what the node says to its text. KNIME 5.8 can only match a pattern there, so the node's answer
 * becomes a pattern that matches everything, or nothing.
 */
public abstract class TextCheck extends StateFollower<PatternValidation> {
    private static final String EVERYTHING = "[\\s\\S]*";
    private static final String NOTHING = "(?!)";

    private final String key;

    protected TextCheck(DialogFields fields, String key) {
        super(fields);
        this.key = key;
    }

    @Override
    final PatternValidation from(DialogState state, NodeParametersInput input) {
        Optional<String> mistake = state.mistakeIn(key);
        return new PatternValidation() {
            @Override
            protected String getPattern() {
                return mistake.isPresent() ? NOTHING : EVERYTHING;
            }

            @Override
            public String getErrorMessage() {
                return mistake.orElse("");
            }
        };
    }
}
