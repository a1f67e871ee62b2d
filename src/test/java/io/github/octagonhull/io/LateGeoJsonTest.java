package io.github.octagonhull.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a GeoJSON shows only after its head counts as it does in a short file. */
class LateGeoJsonTest {
  private static final String PAST_THE_HEAD = " ".repeat(TextFile.REPLAYED_BYTES);
  private static final String UTM = ",'crs':{'properties':{'name':'EPSG:32633'}}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'n':10          | 'n':9          | --group-by=n",
        "'n':1           | 'n':1.0        | --group-by=N",
        "'n':1           | 'n':'1'        | --group-by=n",
        "'n':1.50        | 'n':'other'    | --group-by=n",
        "'n':null        | 'n':true       | --group-by=n",
        "'n':0.5         | 'n':12345678901234567891 | --group-by=n",
        "'n':1           | 'Late':2e0     | --group-by=late",
        "'n':1           | 'n':2.5        | --each",
        "'n':9           | 'n':10.5       | --where=n > 10"
      })
  void aLateTypeOrProperty(String early, String late, String option) throws IOException {
    Command expected = fromFile(text(early, "", late, ""), option);
    assertThat(expected.exitCode()).as(expected.err()).isZero();
    String text = text(early, PAST_THE_HEAD, late, "");
    assertThat(fromFile(text, option).out()).isEqualTo(expected.out());
    assertThat(fromPipe(text, option).out()).isEqualTo(expected.out());
  }

  @Test
  void aCrsThatComesLast() throws IOException {
    Command expected = fromFile(text("", "", "", UTM), "--to-crs=4326");
    assertThat(expected.out()).contains("LINESTRING (10.5");
    String text = text("", PAST_THE_HEAD, "", UTM);
    assertThat(fromFile(text, "--to-crs=4326")).isEqualTo(expected);
    assertThat(fromPipe(text, "--to-crs=4326").err()).startsWith("error: ").contains("--crs");
    assertThat(fromPipe(text, "--to-crs=4326", "--crs=32633")).isEqualTo(expected);
  }

  @Test
  void aPipeSaysWhatNeverCameOrCameTooLate() throws IOException {
    String text = text("'n':1", PAST_THE_HEAD, "'late':2", "");
    assertThat(fromPipe(text, "--group-by=m").err())
        .contains("standard input: has no field 'm'; its fields are n, late");
    assertThat(fromPipe(text, "--each").err()).contains("too late for a pipe: late");
    assertThat(fromFile(text, "--each").out()).startsWith("n,late,");
  }

  private static String text(String early, String gap, String late, String ending) {
    String feature = "{'properties':{%s},'geometry':{'type':'Point','coordinates':[%d,2]}}";
    return ("{'features':[" + feature + ",%s" + feature + "]%s}")
        .formatted(early, 1, gap, late, 3, ending)
        .replace('\'', '"');
  }

  private Command fromFile(String text, String option) throws IOException {
    Path file = Files.writeString(folder.resolve("a.geojson"), text);
    return Command.run(new byte[0], file, "-", option);
  }

  private static Command fromPipe(String text, String... options) {
    return Command.run(
        text.getBytes(UTF_8), Stream.concat(Stream.of("-", "-"), Stream.of(options)).toArray());
  }
}
