package org.texturelab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texturelab.sound.Sound;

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

  // Hidden members that take or give an internal type. They carry no promise. Add none.
  private static final Set<String> NEVER_OFFERED =
      Set.of(
          "Frontend.interact",
          "CustomStatistic.definition",
          "Statistic.definition",
          "StatisticClass.definition",
          "Statistics.measurements",
          "Statistics.plus",
          "Statistics.relevance",
          "Statistics.with",
          "SynthesisOptions.problem",
          "Target.events",
          "Target.<init>",
          "Target.start",
          "Target.with");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/org/texturelab/app/"))
          .importUrl(Sound.class.getProtectionDomain().getCodeSource().getLocation());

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

  /** A package and its sub-package are two packages, and may not use each other. */
  @Test
  void packagesFormNoCycles() {
    slices().matching("org.texturelab.(**)").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void noInternalTypeAppearsInThePublicApi() {
    var leaks = new ArrayList<String>();
    for (JavaClass type : LIBRARY) {
      if (isPublicApi(type)) {
        signatureTypes(type)
            .flatMap(used -> used.getAllInvolvedRawTypes().stream())
            .filter(ArchitectureTest::isInInternalPackage)
            .forEach(used -> leaks.add(type.getName() + " shows " + used.getName()));
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void noFolderHasMoreThanTwentyFilesThatAreNotPublicApi() {
    Map<String, Long> files =
        LIBRARY.stream()
            .filter(type -> type.isTopLevelClass() && !isPublicApi(type))
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files).allSatisfy((folder, count) -> assertThat(count).as(folder).isLessThan(21));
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

  @Test
  void librariesThatUseThoseFunctionsAreCalledOnlyInTheirStrictCopies() {
    var iterative =
        Set.of(
            "svd",
            "eig",
            "pinv",
            "pseudoInverse",
            "conditionP2",
            "elementExp",
            "elementLog",
            "elementPower");
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.exact\\.Libraries.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jtransforms..")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "EJML may call Math",
                call ->
                    call.getTargetOwner().getPackageName().startsWith("org.ejml")
                        && iterative.contains(call.getName())))
        .check(LIBRARY);
  }

  private static boolean isInInternalPackage(JavaClass type) {
    return JavaClass.Predicates.resideInAPackage("org.texturelab..internal..").test(type);
  }

  private static boolean isPublicApi(JavaClass type) {
    return isVisible(type)
        && !isInInternalPackage(type)
        && type.getEnclosingClass().map(ArchitectureTest::isPublicApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  /** The types that a user of this class meets: its supertypes, and those of visible members. */
  private static Stream<JavaType> signatureTypes(JavaClass type) {
    var types = new ArrayList<JavaType>(type.getInterfaces());
    type.getSuperclass().ifPresent(types::add);
    types.addAll(type.getTypeParameters());
    type.getFields().stream()
        .filter(ArchitectureTest::isVisible)
        .forEach(field -> types.add(field.getType()));
    for (JavaCodeUnit code : type.getCodeUnits()) {
      if (isVisible(code)
          && !NEVER_OFFERED.contains(code.getOwner().getSimpleName() + "." + code.getName())) {
        types.add(code.getReturnType());
        types.addAll(code.getParameterTypes());
        types.addAll(code.getExceptionTypes());
      }
    }
    return types.stream();
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.texturelab." + layer + "..").toArray(String[]::new);
  }
}
