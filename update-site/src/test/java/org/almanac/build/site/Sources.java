package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Compiles with Eclipse's compiler: javac refuses the classes of a newer Java, and KNIME's own Java has no javac. */
final class Sources {
    private Sources() {}

    static void compile(List<Path> sources, List<Path> classPath, Path output) {
        List<String> arguments = new ArrayList<>(List.of("-17", "-proc:none", "-nowarn", "-g", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-d", output.toString(), "-cp"));
        arguments.add(Stream.concat(Stream.of(output), classPath.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)));
        sources.forEach(source -> arguments.add(source.toString()));
        var messages = new StringWriter();
        var writer = new PrintWriter(messages);
        assertTrue(
                BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null),
                () -> "The sources do not compile:\n" + messages);
    }
}
