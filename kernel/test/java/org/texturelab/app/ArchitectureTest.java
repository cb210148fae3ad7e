package org.texturelab.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        .definedBy("..app.eval..")
        .layer("jupyter")
        .definedBy("..app.jupyter..")
        .layer("run")
        .definedBy("..app.run..")
        .layer("cli")
        .definedBy("..app.cli..")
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

  @Test
  void noPackagesDependOnEachOtherInACycle() {
    slices().matching("org.texturelab.app.(**)").should().beFreeOfCycles().check(APP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli", "eval", "jupyter", "run"})
  void internalPackagesServeOnlyTheirOwnLayer(String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage("..app." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app." + layer + ".internal..")
        .check(APP);
  }

  @Test
  void noPackageHasMoreThanTwentyFilesThatAreNotPublicApi() {
    Map<String, Long> files =
        APP.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .filter(
                type ->
                    !type.getModifiers().contains(JavaModifier.PUBLIC)
                        || type.getPackageName().contains(".internal"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThan(21));
  }

  @ParameterizedTest
  @CsvSource({
    "jdk.jshell.., ..app.eval",
    "org.objectweb.asm.., ..app.eval",
    "io.github.spencerpark.jupyter.channels.., ..app.jupyter",
    "io.github.spencerpark.jupyter.messages.., ..app.jupyter",
    "eu.maveniverse.., ..app.ijava",
    "org.eclipse.aether.., ..app.ijava",
    "org.commonmark.., ..app.run.internal.markdown",
    "org.scilab.., ..app.run.internal.markdown",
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
