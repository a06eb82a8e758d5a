package org.almanac.cli.host;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Progress, notes and warnings on standard error. */
public final class Console {
    private static final long TERMINAL_PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LOG_PAUSE = TimeUnit.SECONDS.toNanos(5);

    private final PrintWriter out;
    private final boolean terminal;
    private final Set<String> warnings = new LinkedHashSet<>();
    private long lastShown = System.nanoTime();
    private int progressWidth;

    /** On a terminal, progress rewrites one line; elsewhere it adds a line every few seconds. */
    public Console(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    public void say(String message) {
        eraseProgress();
        out.println(printable(message));
        out.flush();
        lastShown = System.nanoTime();
    }

    public void note(String message) {
        say("Note: " + message);
    }

    public void warn(String message) {
        warnings.add(message);
        say("Warning: " + message);
    }

    /** Those given so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void progress(String message) {
        if (System.nanoTime() - lastShown < (terminal ? TERMINAL_PAUSE : LOG_PAUSE)) {
            return;
        }
        eraseProgress();
        String line = "  " + printable(message);
        out.print(terminal ? line : line + System.lineSeparator());
        out.flush();
        progressWidth = terminal ? line.length() : 0;
        lastShown = System.nanoTime();
    }

    private void eraseProgress() {
        if (progressWidth > 0) {
            out.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }

    /** Messages quote users' cells, whose control characters must not reach the terminal. */
    private static String printable(String message) {
        return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
