package io.sideband.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SIDEBAND = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.sideband");

    @ParameterizedTest
    @CsvSource({
        "patch, control format engine midi live verify app",
        "control, format engine midi live verify app",
        "format, engine midi live verify app",
        "engine, format midi live verify app",
        "midi, live verify app",
        "live, javasound verify app",
        "javasound, verify app",
        "verify, app",
        "app.ui, midi app.cli"
    })
    void dependenciesPointOneWay(String lower, String higher) {
        String[] packages = Arrays.stream(higher.split(" "))
                .map(name -> "io.sideband." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("io.sideband." + lower + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .allowEmptyShould(true)
                .check(SIDEBAND);
    }

    @Test
    void theApplicationsPackagesHaveNoCycle() {
        slices().matching("io.sideband.app.(*)..").should().beFreeOfCycles().check(SIDEBAND);
    }

    @Test
    void theEngineKnowsNoThreadsFilesDevicesOrLocks() {
        noClasses()
                .that()
                .resideInAPackage("io.sideband.engine")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.time..", "java.util.concurrent..", "javax..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .check(SIDEBAND);
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage("io.sideband.engine")
                .should()
                .haveModifier(JavaModifier.SYNCHRONIZED)
                .check(SIDEBAND);
    }

    @Test
    void onlyTheWindowKnowsSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.sideband.app.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(SIDEBAND);
    }
}
