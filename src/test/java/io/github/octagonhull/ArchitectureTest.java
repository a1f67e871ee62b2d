package io.github.octagonhull;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The picture in docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "io.github.octagonhull";
  private static final String KERNEL = ROOT + ".kernel..";
  private static final String ALGORITHM = ROOT + ".algorithm..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void importsPointDownwards() {
    var layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().layer("face").definedBy(ROOT);
    for (String name : "cli geotools spark io layer algorithm kernel".split(" ")) {
      layers = layers.layer(name).definedBy(ROOT + "." + name + "..");
    }
    for (String door : new String[] {"cli", "geotools", "spark"}) {
      layers = layers.whereLayer(door).mayNotBeAccessedByAnyLayer();
    }
    layers
        .whereLayer("io")
        .mayOnlyBeAccessedByLayers("cli", "geotools")
        .whereLayer("layer")
        .mayOnlyBeAccessedByLayers("cli", "geotools", "io")
        .whereLayer("face")
        .mayOnlyBeAccessedByLayers("cli", "geotools", "spark", "io", "layer")
        .whereLayer("algorithm")
        .mayOnlyBeAccessedByLayers("face")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeedsOnlyJts() {
    classes()
        .that()
        .resideInAnyPackage(ROOT, ALGORITHM, KERNEL)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            ROOT,
            ALGORITHM,
            KERNEL,
            "java..",
            "jdk.incubator.vector",
            "org.jspecify..",
            "org.locationtech.jts..",
            "")
        .check(PRODUCT);
  }

  @Test
  void theKernelKnowsOnlyDoublesAndIndices() {
    noClasses()
        .that()
        .resideInAnyPackage(KERNEL, ALGORITHM)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.locationtech..")
        .check(PRODUCT);
  }

  @Test
  void oneClassUsesTheVectorApi() {
    noClasses()
        .that()
        .doNotHaveSimpleName("VectorScreen")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(PRODUCT);
  }
}
