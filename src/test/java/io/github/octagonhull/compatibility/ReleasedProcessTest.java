package io.github.octagonhull.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.geotools.feature.SchemaException;
import org.junit.jupiter.api.Test;

class ReleasedProcessTest {
  @Test
  void parametersStayAndNewOnesAreOptionalInputs() throws IOException {
    List<String> released = Files.readAllLines(SavedFiles.PARAMETERS);
    List<String> parameters = new ArrayList<>(ProcessTranscript.parameters());
    assertThat(parameters).containsAll(released);

    parameters.removeAll(released);
    assertThat(parameters)
        .allSatisfy(added -> assertThat(added).startsWith("input ").contains(", 0 to "));
  }

  @Test
  void resultsKeepTheirNamesTypesAndRows() throws IOException, SchemaException {
    assertThat(ProcessTranscript.results())
        .containsExactlyElementsOf(Files.readAllLines(SavedFiles.RESULTS));
  }
}
