package io.github.octagonhull;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The picture in docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "io.github.octagonhull";
  private static final String KERNEL = ROOT + ".kernel..";
  private static final String ALGORITHM = ROOT + ".algorithm..";
  private static final String SOURCE = ROOT + ".source..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** Released in layer, and used by the packages below it too. */
  private static final DescribedPredicate<JavaClass> VALUE_TYPE =
      JavaClass.Predicates.belongToAnyOf(
          Crs.class,
          DataException.class,
          Diagnostic.class,
          Spelling.class,
          Warnings.class,
          PointSink.class,
          InputRecord.class,
          HullColumn.class,
          HullKind.class,
          HullShape.class,
          HullOptions.class);

  /** From the top. A package imports only from later rows; "face" is the root package. */
  private static final List<String> ROWS =
      List.of(
          "cli geotools spark",
          "plot",
          "io",
          "layer",
          "engine",
          "range",
          "record",
          "crs",
          "sphere",
          "message face",
          "source",
          "algorithm",
          "kernel");

  @Test
  void importsPointDownwards() {
    for (JavaClass origin : PRODUCT) {
      assertThat(rowOf(origin)).as("the row of " + origin.getName()).isNotNegative();
      for (var dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(ROOT)
            && !VALUE_TYPE.test(target)
            && !partOf(target).equals(partOf(origin))) {
          assertThat(rowOf(target)).as(dependency.getDescription()).isGreaterThan(rowOf(origin));
        }
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("io.github.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), VALUE_TYPE)
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeedsOnlyJts() {
    classes()
        .that()
        .resideInAnyPackage(ROOT, SOURCE, ALGORITHM, KERNEL)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            ROOT,
            SOURCE,
            ALGORITHM,
            KERNEL,
            "java..",
            "org.jspecify..",
            "org.locationtech.jts..",
            "jdk.incubator.vector",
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
  void theSphereNeedsNoGeoTools() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".sphere")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.geotools..")
        .check(PRODUCT);
  }

  @Test
  void theFaceStandsAlone() {
    assertThat(PRODUCT.getPackage(ROOT).getClasses())
        .filteredOn(type -> type.isTopLevelClass() && !type.isArray())
        .extracting(JavaClass::getSimpleName)
        .containsOnly(
            "OctagonHull", "HullEngine", "HullAccumulator", "Algorithm", "Box", "package-info");
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> supported = List.of("face", "layer", "geotools", "spark");
    for (JavaClass type : PRODUCT) {
      if (!supported.contains(partOf(type)) || !type.getModifiers().contains(JavaModifier.PUBLIC)) {
        continue;
      }
      for (JavaCodeUnit member : type.getCodeUnits()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
          assertThat(member.getAllInvolvedRawTypes())
              .as(member.getFullName())
              .filteredOn(used -> used.getPackageName().startsWith(ROOT))
              .allMatch(used -> supported.contains(partOf(used)));
        }
      }
    }
  }

  private static String partOf(JavaClass type) {
    String below = type.getPackageName().substring(ROOT.length());
    return below.isEmpty() ? "face" : below.split("\\.")[1];
  }

  private static int rowOf(JavaClass type) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> List.of(ROWS.get(row).split(" ")).contains(partOf(type)))
        .findFirst()
        .orElse(-1);
  }
}
