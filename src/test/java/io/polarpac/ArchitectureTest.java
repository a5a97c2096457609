package io.polarpac;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.polarpac");

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("io.polarpac.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.polarpac.engine..",
                        "java..",
                        "jdk.incubator.vector",
                        "org.apache.commons.numbers..",
                        "org.apache.commons.statistics..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void servicesKnowNothingOfTheHttpLayer() {
        noClasses()
                .that()
                .resideInAPackage("io.polarpac.service..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.polarpac.api..", "jakarta.servlet..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("io.polarpac.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyHiddenClassesLinkTheIncubatorModule() {
        noClasses()
                .that()
                .arePublic()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(PRODUCT);
    }
}
