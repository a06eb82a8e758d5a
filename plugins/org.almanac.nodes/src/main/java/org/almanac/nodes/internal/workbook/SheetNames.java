package org.almanac.nodes.internal.workbook;

/** The names by which a reader finds its way in a workbook of Almanac's. */
public final class SheetNames {
    /** The forecast table as it is, with a row for each series and period. */
    public static final String LONG_TABLE = "Long table";

    private SheetNames() {}

    /** Where a sheet goes on, counted from 2. Not "Name (2)", as Excel calls a copy that. */
    public static String part(String sheet, int number) {
        return sheet + ", part " + number;
    }
}
