package org.texturelab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "runtime",
          "dsp",
          "sound",
          "spectrum",
          "cochlea",
          "statistics",
          "synthesis",
          "texture",
          "sinusoids",
          "examples",
          "explore",
          "plot",
          "player",
          "table",
          "listening",
          "notebook");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.texturelab");

  @Test
  void everyClassLivesInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(LIBRARY);
  }

  @Test
  void aLayerUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(LIBRARY);
    }
  }

  @Test
  void noResultRestsOnFunctionsThatDifferBetweenMachines() {
    var inexact =
        Set.of(
            "pow", "exp", "expm1", "log", "log10", "log1p", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "cbrt", "hypot", "random");
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "Math is used where StrictMath is exact",
                call ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && inexact.contains(call.getName())))
        .check(LIBRARY);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.texturelab." + layer + "..").toArray(String[]::new);
  }
}
