package org.almanac.cli.project;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium that opens one page and reports its console. */
record Chromium(Path program) {
    private static final Pattern CONSOLE = Pattern.compile(":CONSOLE[^]]*] (.*)");
    private static final int PATIENCE_SECONDS = 300;

    /** Skips the test, and says so, where there is none. */
    static Chromium orSkip() {
        Optional<Chromium> chromium = onPath();
        if (chromium.isEmpty()) {
            System.err.println("The views were not opened in a browser: there is no chromium on the PATH.");
        }
        assumeTrue(chromium.isPresent(), "There is no chromium on the PATH.");
        return chromium.orElseThrow();
    }

    static Optional<Chromium> onPath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Chromium::new);
    }

    /** The console's messages, up to one that holds the last words. All but a harness's own name their source. */
    List<String> console(Path page, String lastWords, Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--window-size=1280,900",
                "--user-data-dir=" + profile));
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(() -> stop(process));
        List<String> messages = new ArrayList<>();
        try (BufferedReader log = process.inputReader()) {
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                Matcher message = CONSOLE.matcher(line);
                if (message.find()
                        && messages.add(message.group(1).replaceFirst("^\"(.*)\", source: .*harness.html.*", "$1"))
                        && line.contains(lastWords)) {
                    break;
                }
            }
        } finally {
            stop(process);
        }
        return messages;
    }

    private static void stop(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
