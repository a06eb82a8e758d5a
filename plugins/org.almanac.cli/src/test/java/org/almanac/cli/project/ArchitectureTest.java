package org.almanac.cli.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.ZoneId;
import java.util.Locale;
import java.util.stream.Stream;
import org.almanac.cli.Main;
import org.almanac.core.DataException;
import org.almanac.nodes.api.Node;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static JavaClasses product;

    @BeforeAll
    static void importTheThreeModules() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importLocations(Stream.of(DataException.class, Node.class, Main.class)
                        .map(type -> Location.of(
                                type.getProtectionDomain().getCodeSource().getLocation()))
                        .toList());
    }

    @Test
    void dependenciesPointFromCliToNodesToCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("org.almanac.cli..")
                .layer("nodes")
                .definedBy("org.almanac.nodes..")
                .layer("core")
                .definedBy("org.almanac.core..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("nodes")
                .mayOnlyBeAccessedByLayers("cli")
                .check(product);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.almanac.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void noneOfThemKnowsKnime() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.knime..", "org.almanac.knime..", "org.eclipse..", "org.osgi..")
                .check(product);
    }

    @Test
    void nodesUseNoLibraryAsTheCoreBundleKeepsItsOwnPrivate() {
        noClasses()
                .that()
                .resideInAPackage("org.almanac.nodes..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache..", "org.ejml..", "org.mozilla..", "picocli..")
                .check(product);
    }

    @Test
    void nothingUsesJavaSerialisationOrTheDefaultLocale() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
                .orShould()
                .callMethod(Locale.class, "getDefault")
                .orShould()
                .callMethod(ZoneId.class, "systemDefault")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .check(product);
    }
}
