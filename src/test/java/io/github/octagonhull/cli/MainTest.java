package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.io.shapefile.RawLayer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final Path CITIES = Outcome.CITIES;

  @TempDir Path folder;
  @TempDir Path outputFolder;

  @Test
  void helpOpensWithExamplesAndFitsATerminal() {
    String help = Outcome.of("--help").assertDone().out();
    assertThat(help).startsWith("Examples:");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void briefHelpFitsOneScreenAndLeavesThePaperToTheFullHelp() {
    String[] paper = {"--algorithm", "--box", "--triangle"};
    String brief = Outcome.of("-h").assertDone().out();
    assertThat(brief.lines()).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(brief).contains("--group-by FIELD", "P% of", "--help").doesNotContain(paper);
    assertThat(Outcome.of("--help").out()).contains(paper);
  }

  @Test
  void helpSaysWhichAlgorithmsAreQuadratic() {
    OptionTable options = new OptionTable();
    assertThat(new Arguments(options).method.algorithm).isEqualTo(Algorithm.AUTO);
    String[] lines = options.parser().getCommandSpec().findOption("--algorithm").description();
    assertThat(lines[2]).contains("quadratic at worst");
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(lines[algorithm.isQuadraticAtWorst() ? 2 : 1].split("[ ,.]+"))
          .contains(algorithm.toString());
    }
  }

  @Test
  void versionAndCompletionNeedNoFiles() {
    assertThat(Outcome.of("--version").assertDone().out()).startsWith("octagon-hull ");
    assertThat(Outcome.of("--completion").assertDone().out())
        .contains("--group-by", "monotone-chain", "complete -F");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--grup-by=region | did you mean --group-by?",
        "--group-by=regio | has no field 'regio'; did you mean 'region'",
        "--group-by | --group-by",
        "--group-by=region,city | repeat --group-by for each",
        "--group-by region city | unexpected argument 'city'",
        "--each --group-by=region | exclude each other",
        "--threads=0 | --threads must be 1 or more",
        "--threads=many | 'many' is not a whole number",
        "--buffer=5kg | --buffer: '5kg' is not a distance",
        "--min-features=0 | --min-features must be 1 or more",
        "--title=Otters | add --plot",
        "--percent=95% | '95%' is not a number",
        "--buffer=-1 | --buffer must be",
        "--buffer=NaN | --buffer: 'NaN' is not a distance",
        "--percent=101 | --percent must be",
        "--algorithm=chan | one of auto, incremental-array,",
        "--box=round | one of none, quad, hexagon, octagon",
        "--algorithm=online --box=quad | online",
        "--triangle | buckets",
        "--encoding=klingon | --encoding 'klingon'",
        "--crs= | --crs",
        "--layer=a | is no zip",
        "--x=lon | are for CSV",
        "--plot=map.gif | .svg or .html"
      })
  void aFaultyCommandExitsWithTwo(String options, String cause) {
    Stream<Object> files = Stream.of(CITIES, output());
    Outcome.of(Stream.concat(files, Stream.of(options.split(" "))).toArray()).assertFails(2, cause);
    assertThat(outputFolder).isEmptyDirectory();
  }

  @Test
  void filesMustBeNamedAndOfAKnownFormat() {
    Outcome.of().assertFails(2, "INPUT", "OUTPUT", "--help");
    Outcome.of(CITIES, "hulls.xyz").assertFails(2, "hulls.xyz: unknown format");
    Outcome.of("test-data/cities.dbf", "-").assertFails(2, "name the .shp");
    Outcome.of("test-data", "-").assertFails(2, "is a folder");
    Outcome.of("sites.XLSX", "-").assertFails(2, "workbooks", ".csv");
  }

  @Test
  void tooManyFeaturesForEachAreNotBlamedOnAField() {
    Outcome.of(CITIES, "-", "--each", "--max-groups=311").assertFails(1, "311 features", "--each");
    assertThat(Outcome.of(CITIES, "-", "--each", "--max-groups=312").rows()).hasSize(312);
  }

  @Test
  void faultyDataExitsWithOneAndLeavesNothing() throws IOException {
    Outcome.of("no\nwhere.shp", output()).assertFails(1, "no\\x0Awhere.shp: no such file");
    Outcome.of(new RawLayer(1).writeTo(folder), output()).assertFails(1, "no usable point");
    Path input = new RawLayer(1).record(0).point(1e38, 0).writeTo(folder);
    Outcome.of(input, output()).assertFails(1, "no usable point");
    Outcome.of(input, output(), "--group-by=v").assertFails(1, ".dbf is missing");
    RawLayer.resize(input, -4);
    Outcome.of(input, output()).assertFails(1, "layer.shp: is cut short");
    assertThat(outputFolder).isEmptyDirectory();
  }

  @Test
  void aTableWithoutLocationsSaysWhereTheyWereSought() throws IOException {
    Path input = Files.writeString(folder.resolve("points.txt"), "a,b\n1,2\n");
    Outcome.of(input, "-").assertFails(1, "--x", "--y");
    Files.writeString(input, "WKT,lon,lat\n,1,2\n");
    assertThat(Outcome.of(input, "-").assertDone().err())
        .contains("with the location in lon and lat");
    Files.writeString(input, "WKT,a,b\n,1,2\n");
    Outcome.of(input, "-").assertFails(1, "no usable point", "--x and --y");
  }

  @Test
  void anOddFieldFailsOnlyWhenAskedFor() throws IOException {
    RawLayer layer =
        new RawLayer(1).field("a", 'C', 1, 0).field("a", 'C', 1, 0).field("m", 'M', 1, 0);
    Path input = layer.field("b", 'C', 1, 0).point(0, 0).row("", "", "", "").writeTo(folder);
    Outcome.of(input, "-", "--group-by=a").assertFails(1, "2 fields named 'a'");
    Outcome.of(input, "-", "--group-by=M").assertFails(1, "unknown type");
    assertThat(Outcome.of(input, "-", "--group-by=b").rows()).hasSize(1);
  }

  @Test
  void strictTurnsAWarningIntoAnError() throws IOException {
    Path input = new RawLayer(1).point(0, 0).point(Double.NaN, 0).writeTo(folder);
    assertThat(Outcome.of(input, "-", "--quiet").assertDone().err())
        .startsWith("warning: " + input);
    Outcome.of(input, output(), "--strict").assertFails(1, "skipped", "--strict");
    assertThat(outputFolder).isEmptyDirectory();
  }

  @Test
  void anUnknownCrsNamesTheOption() {
    Outcome.of("test-data/cities.csv", "-", "--measure").assertFails(1, "cities.csv: ", "--crs");
  }

  @Test
  void onlyVerboseShowsAStackTrace() {
    assertThat(Outcome.of("nowhere.shp", "-", "--verbose").err()).contains("\tat ");
  }

  @Test
  void replacesAnOutputOnlyWithForceAndTheInputNever() throws IOException {
    Path input = RawLayer.of("a").writeTo(folder);
    byte[] table = Files.readAllBytes(folder.resolve("layer.dbf"));
    Outcome.of(input, output()).assertDone();
    Outcome.of(input, output()).assertFails(1, "--force");
    Outcome.of(input, folder.resolve("./layer.shp"), "--force").assertFails(2, "is the input");
    Outcome twin = Outcome.of(input, folder.resolve("layer.SHP"), "--force");
    assertThat(twin.err()).contains("the input");
    assertThat(folder.resolve("layer.dbf")).hasBinaryContent(table);
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 141, 0", "No space left on device, 1, 1"})
  void aFailureToPrintIsNoSuccess(String cause, int exitCode, int lines) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {CITIES.toString(), "-"};
    assertThat(Main.run(args, broken, new PrintStream(err, true, UTF_8))).isEqualTo(exitCode);
    assertThat(err.toString(UTF_8).lines()).hasSize(lines).allMatch(line -> line.contains(cause));
  }

  @Test
  void aSmallHeapEndsInOneLineThatSaysWhatToDo() throws Exception {
    Path input =
        RawLayer.of(IntStream.range(0, 600_000).mapToObj(Integer::toString).toArray(String[]::new))
            .writeTo(folder);
    inSmallHeap(input, "--quiet").assertFails(1, "groups", "--max-groups", "-Xmx");
    inSmallHeap(input, "--max-groups=1000000").assertFails(1, "out of memory", "JAVA_OPTS=-Xmx");
    assertThat(outputFolder).isEmptyDirectory();
  }

  private Outcome inSmallHeap(Path input, String option) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(List.of(java, "-Xmx32m", "-XX:+UseSerialGC", Main.class.getName()));
    words.addAll(List.of(input.toString(), output().toString(), "--group-by=v", option));
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return Outcome.awaiting(builder.start());
  }

  private Path output() {
    return outputFolder.resolve("hulls.shp");
  }
}
