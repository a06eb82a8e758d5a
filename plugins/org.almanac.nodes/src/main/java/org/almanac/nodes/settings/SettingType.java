package org.almanac.nodes.settings;

/** The kinds of setting, each with its Java type in a settings record and the plain form in which hosts keep it. */
public enum SettingType {
    /** {@code boolean}, kept as {@code Boolean}. */
    BOOLEAN,
    /** {@code int}, kept as {@code Integer}. */
    INT,
    /** {@code double}, kept as {@code Double}. */
    DOUBLE,
    /** {@code String}. */
    TEXT,
    /** An enum, kept as the constant's name. */
    CHOICE,
    /** {@code String} with {@link ColumnChoice}. */
    COLUMN,
    /** {@code List<String>} with {@link ColumnChoice}, kept as that list. */
    COLUMNS,
    /** {@code List<Double>}, kept as text such as {@code "80, 95"}. */
    NUMBERS,
    /** {@code List<Integer>}, kept as text such as {@code "1, 12, 52"}. */
    WHOLE_NUMBERS,
    /** {@code OptionalDouble}, kept as text that may be empty. */
    OPTIONAL_DOUBLE,
    /** {@code OptionalInt}, kept as text that may be empty. */
    OPTIONAL_INT;

    /** Whether the user types the value into a text box. */
    public boolean isTyped() {
        return switch (this) {
            case TEXT, NUMBERS, WHOLE_NUMBERS, OPTIONAL_DOUBLE, OPTIONAL_INT -> true;
            case BOOLEAN, INT, DOUBLE, CHOICE, COLUMN, COLUMNS -> false;
        };
    }
}
