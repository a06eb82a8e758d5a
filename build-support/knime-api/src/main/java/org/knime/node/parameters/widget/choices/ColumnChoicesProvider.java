package org.knime.node.parameters.widget.choices;

public interface ColumnChoicesProvider extends TypedStringChoicesProvider {}
