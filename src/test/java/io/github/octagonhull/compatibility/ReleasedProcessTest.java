package io.github.octagonhull.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.feature.SchemaException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReleasedProcessTest {
  @ParameterizedTest
  @EnumSource
  void parametersStayAndNewOnesAreOptionalInputs(Release release) throws IOException {
    List<String> released = release.lines("process-parameters.txt");
    List<String> parameters = new ArrayList<>(ProcessTranscript.parameters());
    assertThat(parameters).containsAll(released);

    parameters.removeAll(released);
    assertThat(parameters)
        .allSatisfy(added -> assertThat(added).startsWith("input ").contains(", 0 to "));
  }

  @ParameterizedTest
  @EnumSource
  void resultsKeepTheirNamesTypesAndRows(Release release) throws IOException, SchemaException {
    assertThat(ProcessTranscript.results(release))
        .containsExactlyElementsOf(release.lines("process-results.txt"));
  }
}
