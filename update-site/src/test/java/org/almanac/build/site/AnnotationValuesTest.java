package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotationValuesTest {
    private static final String DECLARED = "String title() default \"\"; Class<?>[] kinds() default {Long.class};";
    private static final String WITHOUT_DEFAULT = DECLARED.replace(" default \"\"", "");

    @TempDir
    private Path folder;

    @Test
    void aLostDefaultIsHarmlessWhereAValueIsGiven() throws Exception {
        assertEquals(List.of(), differences("@Note(title = \"Time\")", WITHOUT_DEFAULT));
    }

    @Test
    void findsALostDefaultThatIsUsed() throws Exception {
        assertEquals(
                List.of("int User.size @Note.title should be \"\", but is really without a value"),
                differences("@Note", WITHOUT_DEFAULT));
    }

    @Test
    void findsAChangedDefaultThatIsUsed() throws Exception {
        assertEquals(
                List.of("int User.size @Note.kinds[0] should be \"class java.lang.Long\","
                        + " but is really \"class java.lang.Byte\""),
                differences("@Note", DECLARED.replace("Long", "Byte")));
    }

    private List<String> differences(String use, String realElements) throws Exception {
        Path declared = compile("declared", "Note", note(DECLARED), List.of());
        Path real = compile("real", "Note", note(realElements), List.of());
        Path user = compile("user", "User", "class User { " + use + " int size; }", List.of(declared));
        try (URLClassLoader ours = DeclarationCheck.loader(List.of(declared, user));
                URLClassLoader theirs = DeclarationCheck.loader(List.of(real, user))) {
            return AnnotationValues.differences(ours.loadClass("User"), theirs.loadClass("User"));
        }
    }

    private static String note(String elements) {
        return "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Note { " + elements
                + " }";
    }

    private Path compile(String part, String name, String source, List<Path> classPath) throws Exception {
        Path output = Files.createDirectory(folder.resolve(part));
        Sources.compile(List.of(Files.writeString(output.resolve(name + ".java"), source)), classPath, output);
        return output;
    }
}
