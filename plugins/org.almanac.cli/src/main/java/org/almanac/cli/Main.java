package org.almanac.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.almanac.cli.command.Commands;
import org.almanac.cli.host.Console;

/** Almanac's command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Drawing a chart must not look for a screen.
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
        System.exit(Commands.run(List.of(arguments), out, new Console(err, Boolean.getBoolean("almanac.terminal"))));
    }
}
