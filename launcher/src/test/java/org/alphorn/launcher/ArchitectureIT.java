package org.alphorn.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.alphorn.api.process.HardProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on the jars that users run. */
class ArchitectureIT {
  private static final List<JarFile> JARS = new ArrayList<>();
  private static JavaClasses all;

  @BeforeAll
  static void readJars() throws IOException {
    JARS.add(new JarFile("target/alphorn.jar"));
    try (var plugins = Files.newDirectoryStream(Path.of("../target/plugins"), "*.jar")) {
      for (Path jar : plugins) {
        JARS.add(new JarFile(jar.toFile()));
      }
    }
    all =
        new ClassFileImporter()
            .withImportOption(location -> location.contains("!/org/alphorn/"))
            .importJars(JARS);
  }

  @AfterAll
  static void closeJars() throws IOException {
    for (JarFile jar : JARS) {
      jar.close();
    }
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    seesOnly("org.alphorn.api..", "java..", "org.jspecify..");
  }

  @Test
  void pluginsSeeOnlyTheApi() {
    seesOnly("org.alphorn.plugins..", "org.alphorn.api..", "java..", "org.jspecify..");
    slices().matching("org.alphorn.plugins.(*)..").should().notDependOnEachOther().check(all);
  }

  @Test
  void theKernelKnowsNeitherTheLauncherNorAnyProcess() {
    noClasses()
        .that()
        .resideInAPackage("org.alphorn.kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.alphorn.launcher..", "org.alphorn.plugins..")
        .orShould()
        .implement(HardProcess.class)
        .check(all);
  }

  @Test
  void theLaunchersJarHoldsNoPlugin() {
    assertThat(JARS.get(0).stream().map(JarEntry::getName))
        .contains("org/alphorn/kernel/run/Generator.class")
        .noneMatch(name -> name.contains("alphorn/plugins/"))
        .noneMatch(name -> name.matches("META-INF/services/.*(HardProcess|ShowerInterface)"));
  }

  /** Even there they appear only in generated code, so that the kernel loads without the module. */
  @Test
  void vectorCodeIsMadeInOnePackage() {
    noClasses().should().dependOnClassesThat().resideInAPackage("jdk.incubator..").check(all);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.alphorn.kernel.simd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.objectweb.asm..")
        .check(all);
  }

  @Test
  void everyPackageHasAnOverview() throws IOException {
    try (var files = Files.walk(Shell.ROOT)) {
      assertThat(
              files
                  .filter(
                      file ->
                          Shell.ROOT
                              .relativize(file)
                              .toString()
                              .matches(
                                  "(api|kernel|launcher|plugins/[^/]+)/src/main/java/.*\\.java"))
                  .map(file -> file.resolveSibling("package-info.java"))
                  .distinct())
          .isNotEmpty()
          .allMatch(Files::exists);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.alphorn.(**)").should().beFreeOfCycles().check(all);
  }

  @Test
  void thereIsNoMutableStaticState() {
    fields().that().areStatic().should().beFinal().check(all);
    var mutable =
        DescribedPredicate.describe(
            "an array or a mutable class",
            (JavaClass type) ->
                type.isArray()
                    || type.getName()
                        .matches("java\\.util\\.(concurrent\\..*|.*Hash.*|Array.*|Tree.*)"));
    noFields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .haveRawType(mutable)
        .check(all);
  }

  /** These may round differently from one machine or moment to the next. */
  @Test
  void theKernelUsesNoFunctionThatWouldBreakReproducibility() {
    var inexact =
        Set.of(
            "exp", "log", "pow", "sin", "cos", "tan", "log10", "cbrt", "hypot", "atan2", "atan",
            "asin", "acos", "sinh", "cosh", "tanh", "log1p", "expm1");
    noClasses()
        .that()
        .resideInAnyPackage("org.alphorn.kernel..", "org.alphorn.api..")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a transcendental function of Math",
                call ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && inexact.contains(call.getName())))
        .check(all);
  }

  private static void seesOnly(String own, String... others) {
    List<String> allowed = new ArrayList<>(List.of(others));
    allowed.add(own);
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(all);
  }
}
