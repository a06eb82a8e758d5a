package org.knime.node.parameters.migration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Migration {
    @SuppressWarnings("rawtypes") // As KNIME declares it.
    Class<? extends NodeParametersMigration> value();
}
