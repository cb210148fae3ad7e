package org.texturelab.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses APP =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.texturelab.app");

  @Test
  void theKernelAndTheRunnerShareTheEvaluatorAndNothingElse() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("ijava")
        .definedBy("..app.ijava")
        .layer("eval")
        .definedBy("..app.eval")
        .layer("jupyter")
        .definedBy("..app.jupyter")
        .layer("run")
        .definedBy("..app.run")
        .layer("cli")
        .definedBy("..app.cli")
        .whereLayer("eval")
        .mayOnlyBeAccessedByLayers("jupyter", "run", "cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("jupyter")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("run")
        .mayOnlyBeAccessedByLayers("cli")
        .check(APP);
  }

  @ParameterizedTest
  @CsvSource({
    "jdk.jshell.., ..app.eval",
    "org.objectweb.asm.., ..app.eval",
    "io.github.spencerpark.jupyter.channels.., ..app.jupyter",
    "io.github.spencerpark.jupyter.messages.., ..app.jupyter",
    "eu.maveniverse.., ..app.ijava",
    "org.eclipse.aether.., ..app.ijava",
    "org.commonmark.., ..app.run",
    "org.scilab.., ..app.run",
    "picocli.., ..app.cli"
  })
  void aLibraryIsKnownToOneLayer(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(APP);
  }
}
