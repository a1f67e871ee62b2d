package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final String FIJI = "\n179,-17\n-179,-18\n178,-16\n";

  @TempDir Path folder;

  @Test
  void longitudesAcrossTheAntimeridianDrawOneWarningWithOrWithoutACrs() throws IOException {
    assertThat(run("lon,lat" + FIJI).err().lines())
        .singleElement()
        .asString()
        .contains("more than 180", "--spherical", "--crs");
    assertThat(run("lon,lat" + FIJI, "--crs=EPSG:4326").err().lines()).hasSize(1);
  }

  @Test
  void otherWideOrNarrowLayersDrawNone() throws IOException {
    assertThat(run("x,y\n0,0\n500,100\n").err()).isEmpty();
    assertThat(run("lon,lat\n-90,0\n90,1\n").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SÃO TOMÉ",
        "São  Tomé",
        "São\u00A0Tomé",
        "São Tome\u0301",
        "São Tomé.",
        "Ｓão Tomé"
      })
  void lookAlikeValuesStayTwoGroupsAndDrawAWarning(String other) throws IOException {
    String table = "g,x,y\nSão Tomé,1,2\n" + other + ",3,4\n";
    Outcome outcome = run(table, "--group-by=g");
    assertThat(outcome.rows()).hasSize(2);
    assertThat(outcome.err()).contains("\"São Tomé\"", '"' + other + '"', "look alike");
    assertThat(run(table, "--each").err()).doesNotContain("look alike");
  }

  @Test
  void differentValuesAndAGroupsOwnPercentsDoNot() throws IOException {
    String table = "g,x,y\n007,1,2\n7,1,2\n1.5,1,2\n15,1,2\n.,1,2\n,1,2\n";
    Outcome outcome = run(table, "--group-by=g", "--percent=50", "--percent=95");
    assertThat(outcome.rows()).hasSize(12);
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void swappedColumnsAreAnErrorThatNamesTheFile() throws IOException {
    Path input = Files.writeString(folder.resolve("tokyo.csv"), "lon,lat\n35,139\n36,140\n");
    assertThat(Outcome.of(input, "-", "--crs=EPSG:4326", "--spherical").err())
        .startsWith("error: " + input + ": 139 cannot be a latitude");
    assertThat(Outcome.of(input, folder.resolve("out.geojson"), "--crs=EPSG:4326").err())
        .startsWith("error: out.geojson: a hull that reaches");
  }

  /** Advice is no error under --strict. */
  private Outcome run(String table, String... options) throws IOException {
    Path input = Files.writeString(folder.resolve("points.csv"), table);
    Stream<Object> always = Stream.of(input, "-", "--quiet", "--strict");
    return Outcome.of(Stream.concat(always, Stream.of(options)).toArray()).assertDone();
  }
}
