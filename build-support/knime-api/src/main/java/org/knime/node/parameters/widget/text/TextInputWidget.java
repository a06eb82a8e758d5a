package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.updates.StateProvider;

@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
    String placeholder();

    Class<? extends StateProvider<? extends TextInputWidgetValidation.PatternValidation>> patternValidationProvider();
}
