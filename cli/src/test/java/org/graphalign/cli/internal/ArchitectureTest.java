package org.graphalign.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the modules' dependencies and the extent of the public API. */
class ArchitectureTest {
  private static final String BASE = "org.graphalign.";
  private static final Map<String, Set<String>> FRAMEWORK_MAY_USE =
      Map.of(
          "api",
          Set.of(),
          "common",
          Set.of(),
          "numerics",
          Set.of("api", "common"),
          "formats",
          Set.of("api", "common"),
          "pairs",
          Set.of("api", "common", "formats"),
          "store",
          Set.of("api", "common"),
          "evaluation",
          Set.of("api", "common", "formats", "pairs", "store"),
          "report",
          Set.of("api", "common", "store"),
          "view",
          Set.of("api", "common", "formats", "evaluation"),
          "cli",
          Set.of("api", "common", "formats", "pairs", "store", "evaluation", "report", "view"));
  private static final Set<String> ALIGNERS_MAY_USE = Set.of("api", "common", "numerics");
  private static final String[] BELOW_THE_SWEEP = {
    "..evaluation.internal.noise..",
    "..evaluation.internal.generate..",
    "..evaluation.internal.metric.."
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.graphalign");

  private static String moduleOf(JavaClass type) {
    return type.getPackageName().substring(BASE.length()).split("\\.", 2)[0];
  }

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf)).contains("cli", "api", "regal");
    for (JavaClass type : CLASSES) {
      String module = moduleOf(type);
      assertThat(
              type.getDirectDependenciesFromSelf().stream()
                  .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                  .filter(used -> used.getName().startsWith(BASE))
                  .map(ArchitectureTest::moduleOf)
                  .filter(used -> !used.equals(module))
                  .filter(
                      used ->
                          !FRAMEWORK_MAY_USE.getOrDefault(module, ALIGNERS_MAY_USE).contains(used)))
          .as("the modules that %s must not use", type.getName())
          .isEmpty();
    }
  }

  @Test
  void onlyThePublicPackagesAreOutsideInternalOnes() {
    classes()
        .should()
        .resideInAnyPackage(
            "..internal..",
            "org.graphalign.api",
            "org.graphalign.api.contract",
            "org.graphalign.cone",
            "org.graphalign.numerics")
        .check(CLASSES);
  }

  @Test
  void regalBuildsOnPublicPackagesAlone() {
    noClasses()
        .that()
        .resideInAPackage(BASE + "regal..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(BASE + "*.internal..").and(not(resideInAPackage(BASE + "regal.."))))
        .check(CLASSES);
  }

  @Test
  void noiseGeneratorsAndMetricsKnowNothingOfTheSweep() {
    noClasses()
        .that()
        .resideInAnyPackage(BELOW_THE_SWEEP)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(BASE + "evaluation..", BASE + "store..")
                .and(not(resideInAnyPackage(BELOW_THE_SWEEP))))
        .check(CLASSES);
  }

  @Test
  void theViewUsesNothingOfTheEvaluationButItsMetrics() {
    noClasses()
        .that()
        .resideInAPackage(BASE + "view..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(BASE + "evaluation..").and(not(resideInAPackage("..metric.."))))
        .check(CLASSES);
  }

  @Test
  void cascadesSolversKnowNothingOfEachOther() {
    SlicesRuleDefinition.slices()
        .matching("..cascade.internal.solve.(exact|search|belief)..")
        .should()
        .notDependOnEachOther()
        .check(CLASSES);
  }

  @Test
  void onlyCascadesModelKnowsItsTerms() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cascade.internal.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..cascade.internal.model.node..", "..cascade.internal.model.link..")
        .check(CLASSES);
  }

  @Test
  void guiceStaysBehindTheApi() {
    noClasses()
        .that()
        .doNotHaveSimpleName("PluginInjector")
        .should()
        .dependOnClassesThat(resideInAPackage("com.google.inject.."))
        .check(CLASSES);
  }

  @Test
  void publicSignaturesShowNoInternalType() {
    assertThat(
            publicTypes()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> isVisible(member.getModifiers()))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(type -> type.getName().contains(".internal."))))
        .isEmpty();
  }

  @Test
  void thePublicTypesAreTheListedOnes() throws IOException {
    assertThat(publicTypes().map(JavaClass::getName))
        .as("a release freezes these; add a line to the list only on purpose")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Installation.ROOT.resolve("build-config/public-types.txt")));
  }

  @Test
  void theBomListsEveryPublishedModule() throws IOException {
    assertThat(findAll("bom/pom.xml", "<artifactId>graphalign-(.+)</artifactId>"))
        .containsExactlyInAnyOrderElementsOf(
            findAll("pom.xml", "<module>(?!benchmarks<)(.+)</module>"));
    String version = "<version>(.+)</version>";
    assertThat(findAll("bom/pom.xml", version).get(0))
        .isEqualTo(findAll("pom.xml", version).get(0));
  }

  private static Stream<JavaClass> publicTypes() {
    return CLASSES.stream()
        .filter(
            type -> !type.getPackageName().contains(".internal") && isVisible(type.getModifiers()));
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static List<String> findAll(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Installation.ROOT.resolve(file)))
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
