package org.almanac.knime;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ADAPTER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.almanac.knime");

    @Test
    void theAdapterKnowsTheNodeContractAndKnimeButNoSingleNodeOrModel() {
        ArchRuleDefinition.classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.almanac.knime..",
                        "org.almanac.nodes.(api|catalogue|modelport|port|series|settings|spool|table|view)",
                        "org.almanac.nodes.internal.(dialog|embed|files|image|ports|temp)",
                        "org.almanac.core",
                        "org.knime..",
                        "org.jspecify..",
                        "java..",
                        "javax.swing")
                .check(ADAPTER);
    }

    @Test
    void theAdaptersPackagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.almanac.knime.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ADAPTER);
    }
}
