package org.almanac.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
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
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, charset("stdout")));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, charset("stderr")));
        System.exit(Commands.run(List.of(arguments), out, new Console(err, Boolean.getBoolean("almanac.terminal"))));
    }

    /** UTF-8, except on Windows, whose console has a code page. Java 19 renamed the property that tells it. */
    private static Charset charset(String stream) {
        String page = System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding"));
        return System.getProperty("os.name", "").startsWith("Windows") && page != null && Charset.isSupported(page)
                ? Charset.forName(page)
                : StandardCharsets.UTF_8;
    }
}
