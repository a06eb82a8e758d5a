package org.almanac.cli.output;

/** How a command writes its tables. */
public enum TableFormat {
    /** A file for each. */
    CSV,
    /** One workbook, with a sheet for each. */
    XLSX
}
