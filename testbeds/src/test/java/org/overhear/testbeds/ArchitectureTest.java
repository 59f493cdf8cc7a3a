package org.overhear.testbeds;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.overhear.core.node.Rogue;
import org.overhear.protocols.api.Adversary;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.overhear");

  private static final String[] EXPERIMENTER = {"..protocols.run..", "..score.."};

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.overhear.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void softwareOnANodeCannotReachTheTruth() {
    noClasses()
        .that()
        .resideInAPackage("org.overhear.protocols..")
        .and()
        .resideOutsideOfPackages(EXPERIMENTER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..core.actor..",
            "..core.mac..",
            "..core.metrics..",
            "..core.observe..",
            "..core.radio..",
            "..core.run..",
            "..core.spec..",
            "..core.time..",
            "..core.traffic..",
            EXPERIMENTER[0],
            EXPERIMENTER[1])
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("KeyAuthority")
        .check(PRODUCT);
  }

  @Test
  void honestCodeNeverAsksWhoIsMalicious() {
    noClasses()
        .that()
        .resideInAPackage("org.overhear.protocols..")
        .and()
        .resideOutsideOfPackages(
            "..attack..", "..protocols.api..", EXPERIMENTER[0], EXPERIMENTER[1])
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..attack..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Adversary.class, Rogue.class)
        .check(PRODUCT);
  }

  @Test
  void aRunDependsOnNothingOfTheHost() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.overhear.testbeds..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callMethod(Math.class, "exp", double.class)
        .orShould()
        .callMethod(Math.class, "log", double.class)
        .orShould()
        .callMethod(Math.class, "pow", double.class, double.class)
        .check(PRODUCT);
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }
}
