package org.almanac.nodes.internal.workbook;

/** How a cell looks. */
record Style(String format, Shade shade, boolean bold, Alignment alignment) {
    static final String GENERAL = "General";
    static final Style PLAIN = of(GENERAL);
    static final Style HEADING = PLAIN.on(Shade.HEADING).bold(true);

    enum Shade {
        NONE("", "000000"),
        HEADING("E3E6EA", "000000"),
        FORECAST_HEADING("1F5FA8", "FFFFFF"),
        FORECAST("E4EFFB", "000000"),
        OVERRIDDEN("FFE9A8", "000000");

        final String fill;
        final String ink;

        Shade(String fill, String ink) {
            this.fill = fill;
            this.ink = ink;
        }
    }

    enum Alignment {
        BY_TYPE,
        LEFT,
        RIGHT,
        WRAPPED
    }

    static Style of(String format) {
        return new Style(format, Shade.NONE, false, Alignment.BY_TYPE);
    }

    Style format(String other) {
        return new Style(other, shade, bold, alignment);
    }

    Style on(Shade other) {
        return new Style(format, other, bold, alignment);
    }

    Style bold(boolean other) {
        return new Style(format, shade, other, alignment);
    }

    Style aligned(Alignment other) {
        return new Style(format, shade, bold, other);
    }
}
