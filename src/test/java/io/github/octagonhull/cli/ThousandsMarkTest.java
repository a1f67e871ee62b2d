package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A filter and a summary read 2.500 and 2,500 by the other numbers of their field. */
class ThousandsMarkTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;y;v/3;4;2.500/5;6;30.000/7;9;12,5 | 2 | 32512.5",
        "x,y,v/3,4,2.500/5,6,\"30.000\"/7,9,\"12,5\" | 2 | 32512.5",
        "x;y;v/3;4;2,500/5;6;30,000/7;9;12.5 | 2 | 32512.5",
        "x;y;v/3;4;2.500/5;6;300.000/7;9;12.5 | 1 | 315",
        "x;y;v/3;4;2.500/5;6;300.000/7;9;12 | 1 | 314.5",
        "x;y;v/3;4;2,500/5;6;300,000/7;9;12,5 | 1 | 315"
      })
  void theFieldShowsItsDecimalMark(String table, int large, double sum) throws IOException {
    Outcome filtered = run(table, "--where=v > 100");
    assertThat(filtered.rows()).singleElement().asString().startsWith(large + ",");
    assertThat(filtered.err()).isEmpty();
    String[] cells = run(table, "--summary=v:sum").rows().get(0).split(",", -1);
    assertThat(Double.parseDouble(cells[5])).isEqualTo(sum);
  }

  @Test
  void decimalCommasInOtherFieldsOnlyDrawANotice() throws IOException {
    Outcome outcome = run("x;y;v/3,5;4,5;2.500/5,5;6,5;700", "--where=v < 100");
    assertThat(outcome.rows()).singleElement().asString().contains("POINT (3.5 4.5)");
    assertThat(outcome.err()).contains("took the point for a decimal point", "2.500");
  }

  private Outcome run(String table, String option) throws IOException {
    Path input = Files.writeString(folder.resolve("a.csv"), table.replace('/', '\n') + "\n");
    return Outcome.of(Stream.of(input, "-", option, "--quiet", "--strict").toArray());
  }
}
