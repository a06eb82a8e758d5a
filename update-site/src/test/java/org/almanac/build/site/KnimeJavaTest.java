package org.almanac.build.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Version;

class KnimeJavaTest {
    @TempDir
    private Path folder;

    private Path ofBuild;

    @BeforeEach
    void buildOnJava17() throws IOException {
        Files.createDirectory(folder.resolve("plugins"));
        ofBuild = java("build", "17.0.9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jre", "jre/Contents/Home"})
    void takesTheInstallationsOwnAndNotOneLeftByAnUpdate(String inside) throws IOException {
        java("plugins/org.knime.binary.jre.any_17.0.5/" + inside, "17.0.5");
        Path own = java("plugins/org.knime.binary.jre.any_21.0.8/" + inside, "21.0.8");

        assertEquals(own, choose("5.11.0", Optional.empty()));
    }

    @Test
    void aNamedJavaComesFirst() throws IOException {
        java("plugins/org.knime.binary.jre.any_21.0.8/jre", "21.0.8");
        Path named = java("named", "25");

        assertEquals(named, choose("5.11.0", Optional.of(named)));
    }

    @Test
    void theBuildsJavaServesWhileItIsNewEnough() throws IOException {
        assertEquals(ofBuild, choose("5.9.1.v1", Optional.empty()));
        assertEquals(
                "KNIME 5.10 needs Java 21 or later, but " + ofBuild + " is Java 17."
                        + " Name the folder of one, which holds bin and lib, with -Dknime.java=DIR.",
                assertThrows(IOException.class, () -> choose("5.10.0.v1", Optional.empty()))
                        .getMessage());
    }

    @Test
    void aWrongNameIsNotPassedOver() {
        String message = assertThrows(IOException.class, () -> choose("5.8.0", Optional.of(ofBuild.resolve("bin"))))
                .getMessage();

        assertTrue(message.contains("bin is no home of a Java"), message);
    }

    private Path choose(String knime, Optional<Path> named) throws IOException {
        return KnimeJava.choose(folder, Version.parseVersion(knime), named, ofBuild);
    }

    private Path java(String path, String version) throws IOException {
        Path home = folder.resolve(path);
        Files.createFile(Files.createDirectories(home.resolve("bin")).resolve("java"));
        Files.writeString(home.resolve("release"), "IMPLEMENTOR=\"any\"\nJAVA_VERSION=\"" + version + "\"\n");
        return home;
    }
}
