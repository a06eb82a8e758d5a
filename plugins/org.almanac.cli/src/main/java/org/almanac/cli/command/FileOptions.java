package org.almanac.cli.command;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.almanac.cli.input.ReadOptions;
import org.almanac.nodes.settings.SettingException;
import org.almanac.nodes.text.DecimalMark;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that overrule what is detected about input files. */
final class FileOptions {
    private static final String ENCODING = "--encoding";
    private static final String SEPARATOR = "--separator";
    private static final String SHEET = "--sheet";
    private static final String HEADER_LINE = "--header-line";
    private static final String DECIMAL_MARK = "--decimal-mark";
    private static final int LAST_HEADER_LINE = 100_000;

    private FileOptions() {}

    /** Comes after the node's own options: a node's decimal mark also serves the reader. */
    static void declare(CommandSpec spec) {
        spec.addOption(Options.single(ENCODING, "NAME", "The file's encoding, such as UTF-8. Default: detected."));
        spec.addOption(Options.single(
                SEPARATOR, "TEXT", "What separates cells, such as ';', tab or space. Default: detected."));
        spec.addOption(Options.single(SHEET, "NAME", "The sheet of an xlsx file. Default: the first with a table."));
        spec.addOption(
                Options.single(HEADER_LINE, "N", "The line with the column names; 0 if none. Default: detected."));
        if (spec.findOption(DECIMAL_MARK) == null) {
            spec.addOption(Options.single(DECIMAL_MARK, "CHOICE", "point or comma. Default: detected."));
        }
    }

    /** @param labelColumns what the user named as keys or times */
    static ReadOptions read(ParseResult given, List<String> labelColumns) {
        return new ReadOptions(
                Options.value(given, ENCODING).map(FileOptions::charset),
                Options.value(given, SEPARATOR).map(FileOptions::separator),
                Options.value(given, SHEET),
                Options.wholeNumber(given, HEADER_LINE, 0, LAST_HEADER_LINE),
                Options.value(given, DECIMAL_MARK).flatMap(FileOptions::decimalMark),
                labelColumns,
                Options.value(given, "--time-format").isEmpty());
    }

    private static Charset charset(String name) {
        try {
            // By these two names Java means IBM's variants, and everyone else those of Windows.
            return Charset.forName(name.replaceFirst("(?i)^cp-?(932|949)$", "windows-$1"));
        } catch (IllegalArgumentException e) {
            throw new SettingException(
                    "There is no encoding \"" + name + "\". Common ones are UTF-8, UTF-16 and windows-1252.");
        }
    }

    private static String separator(String text) {
        if (text.isEmpty() || text.matches("(?s).*[\"\r\n].*")) {
            throw new SettingException(SEPARATOR + " cannot be empty, a quote or a line break.");
        }
        if (text.equalsIgnoreCase("space")) {
            return " ";
        }
        return List.of("tab", "\\t").contains(text.toLowerCase(Locale.ROOT)) ? "\t" : text;
    }

    private static Optional<DecimalMark> decimalMark(String text) {
        Optional<DecimalMark> mark = Arrays.stream(DecimalMark.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(text))
                .findFirst();
        if (mark.isEmpty() && !text.equalsIgnoreCase("detect")) {
            throw new SettingException(DECIMAL_MARK + " cannot be \"" + text + "\". Give point or comma.");
        }
        return mark;
    }
}
