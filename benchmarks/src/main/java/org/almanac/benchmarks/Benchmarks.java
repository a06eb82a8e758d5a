package org.almanac.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** The entry point behind {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        subcommands = {Compare.class, Scaling.class, Daily.class, Totals.class, Spark.class, HelpCommand.class},
        footer = "  kernels  Time the hot loops with JMH, which takes any further options.")
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("kernels")) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
        } else {
            System.exit(new CommandLine(new Benchmarks())
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .execute(arguments));
        }
    }
}
