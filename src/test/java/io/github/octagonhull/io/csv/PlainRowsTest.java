package io.github.octagonhull.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.csv.CsvTable.Tuning;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick way and any division among threads give what the general way gives in one pass. */
class PlainRowsTest {
  private static final int FILES = Integer.getInteger("tables", 250);
  private static final String[] ODD_TEXT = {
    "",
    " ",
    " a",
    "a ",
    "\u00A0a",
    "\"a\"",
    "\"\"",
    "\"a\"\"b\"",
    " \"a\"",
    "\"a\" ",
    "5\"",
    "é\"",
    "\"a¦b\"",
    "\"a\nb\"",
    "\"a\r\nb¦1¦2\n\"",
    "\"\n\"",
    "Total",
    "é",
    "日本😀",
    "\0",
    "a\0",
    "'=1",
    "a¦b",
    "12345678",
    "123456789",
    "7",
    "-1.5",
    "1,5",
    "\"2.5\"",
    "1234567890123456"
  };
  private static final String[] BROKEN_TEXT = {"\"a", "\"a\" b", "a\"", "\u00A0\"a"};
  private static final String[] ODD_NUMBERS = {
    "",
    "-",
    ".",
    "-.5",
    "5.",
    "-0",
    "+1",
    " 1",
    "  1",
    "1 ",
    "\"1\"",
    "\"\"",
    "1e2",
    "NA",
    "1.2.3",
    "1-",
    "--1",
    "–5",
    "€5",
    "1°30'",
    "1 5",
    "400",
    "1e38",
    "0.12345678901234567",
    "007",
    "1:5",
    "\"1.5\" "
  };
  private static final String[] TWO_WAYS = {
    "1.234", "\"1,234\"", "\"1,5\"", "1.234.567", "\"1,234.5\""
  };

  @TempDir Path folder;

  @Test
  void randomTablesReadTheSameEveryWay() throws IOException {
    int divided = 0;
    int refused = 0;
    for (int seed = 0; seed < FILES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Charset charset =
          Charset.forName(pick(random, "UTF-8", "UTF-8", "UTF-8", "windows-1252", "UTF-16"));
      Files.write(path(), table(random, seed % 50 == 0 ? 20_000 : 150).getBytes(charset));
      int[] columns = random.ints(random.nextInt(3), 0, 4).toArray();
      int stretch = 64 + random.nextInt(500);
      Trace general = trace(new Tuning(stretch, false, false), columns, 0);
      assertThat(trace(new Tuning(stretch, true, false), columns, 0).events)
          .as("seed " + seed)
          .isEqualTo(general.events);
      Trace parts = trace(new Tuning(stretch, true, false), columns, 1 + random.nextInt(5));
      assertThat(parts.events).as("seed " + seed).isEqualTo(general.events);
      divided += parts.parts > 1 ? 1 : 0;
      refused += general.events.get(0).startsWith("error") ? 1 : 0;
    }
    assertThat(divided).isGreaterThan(FILES / 4);
    assertThat(refused).isBetween(1, FILES / 4);
  }

  @Test
  void numbersRoundAsParseDoubleDoes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("x,y\n");
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 30_000; i++) {
      long digits = random.nextLong() >> random.nextInt(60);
      String number = BigDecimal.valueOf(digits, random.nextInt(22)).toPlainString();
      text.append(number).append(",1\n");
      expected.add(Double.parseDouble(number) + " 1.0");
    }
    Files.writeString(path(), text);
    List<String> points = trace(Tuning.USUAL, new int[0], 1).points;
    assertThat(points).isEqualTo(expected);
  }

  @Test
  void manyKeysKeepTheirOwnSinks() throws IOException {
    StringBuilder text = new StringBuilder("n,x,y\n");
    new SplittableRandom(1)
        .ints(60_000, 0, 30_000)
        .forEach(n -> text.append("group ").append(n).append(",1,2\n"));
    Files.writeString(path(), text);
    int[] key = {0};
    assertThat(trace(Tuning.USUAL, key, 1).events).isEqualTo(trace(Tuning.USUAL, key, 0).events);
  }

  @Test
  void manyGroupsGetOneThreadButManyTimesDoNot() throws IOException {
    StringBuilder text = new StringBuilder("many,few,time,x,y\n");
    for (int n = 0; n < 20_000; n++) {
      text.append(n + "," + n % 10 + ",2020-01-01T00:00:00." + n + ",1,2\n");
    }
    Files.writeString(path(), text);
    BatchReader reader =
        CsvLayerReader.open(
            TextFile.open(path(), null),
            ReadOptions.DEFAULTS,
            new Tuning(1000, true, true),
            warning -> {});
    assertThat(reader.split(new int[] {0}, 4)).hasSize(1);
    assertThat(reader.split(new int[] {1, 2}, 4)).hasSize(4);
  }

  @Test
  void whatALaterStretchCannotKnowIsReadAgain() throws IOException {
    String rows = "a,1.5,2\n".repeat(2000);
    assertThat(divided("n,x,y\n" + rows + "b,NA,1\n" + rows).parts).isEqualTo(4);
    assertThat(divided("n,x,y\n" + rows + "Total,3000,4000\n").events)
        .anyMatch(event -> event.contains("skipped 1 row without usable coordinates (line 2002)"));
    assertThat(divided("n,x,y\n\"" + rows + "\",7,8\n").points).containsExactly("7.0 8.0");
    assertThat(divided("n,x,y\n" + rows + "\"b\"c,1,2\n").events.get(0))
        .contains("line 2002 has text after");
    String points = "SRID=4326;POINT (1 2),a,b\n".repeat(1100);
    assertThat(divided("WKT,a,b\n" + points + "SRID=3857;POINT (1 2)\n").events.get(0))
        .contains("line 1102 has SRID 3857");
    String whole = "a;1;2\n".repeat(1100);
    assertThat(divided("n;x;y\n" + whole + "a;1.000.000;2\n" + whole + "a;1.234;2\n").points)
        .endsWith("1234.0 2.0");
  }

  @Test
  void linesLongerThanTheBufferAreWhole() throws IOException {
    String name = "日本😀é".repeat(40_000);
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      Files.writeString(path(), "n,x,y\r\n" + (name + ",1,2\r\na,3,4\r\n").repeat(2), charset);
      assertThat(trace(Tuning.USUAL, new int[] {0}, 1).events)
          .hasSize(5)
          .filteredOn(event -> event.contains("[" + name + "]"))
          .hasSize(2);
    }
  }

  private static String table(SplittableRandom random, int rows) {
    String separator = pick(random, ",", ",", ";", "\t", "\t", "|");
    String lineEnd = pick(random, "\n", "\n", "\r\n", "\r");
    String mark = separator.equals(";") ? "," : ".";
    String[] names = pick(random, "x y", "lon lat", "lon(W) lat").split(" ");
    int odds = 3 << random.nextInt(8);
    boolean isBroken = random.nextInt(separator.equals("\t") ? 3 : 12) == 0;
    boolean readsTwoWays = random.nextInt(8) == 0;
    boolean endsInNumber = random.nextBoolean();
    StringBuilder text = new StringBuilder(pick(random, "", "", "A title" + lineEnd));
    text.append(
        "name¦"
            + names[0]
            + (endsInNumber ? "¦note¦" + names[1] : "¦" + names[1] + "¦note")
            + lineEnd);
    for (int row = 0; row < rows; row++) {
      boolean isEmpty = random.nextInt(odds * 2) == 0;
      int cells = random.nextInt(odds * 4) == 0 ? random.nextInt(7) : 4;
      for (int cell = 0; cell < cells; cell++) {
        boolean isOdd = random.nextInt(odds) == 0;
        text.append(cell == 0 ? "" : "¦");
        if (cell == 1 || cell == (endsInNumber ? 3 : 2)) {
          String plain = random.nextInt(-90, 90) + mark + random.nextInt(10_000, 99_999);
          text.append(
              isEmpty ? "" : isOdd ? pick(random, readsTwoWays ? TWO_WAYS : ODD_NUMBERS) : plain);
        } else if (isOdd) {
          text.append(pick(random, isBroken ? BROKEN_TEXT : ODD_TEXT));
        } else if (cell < 4) {
          text.append("group of birds ".substring(random.nextInt(15))).append(random.nextInt(3));
        }
      }
      text.append(row < rows - 1 || random.nextBoolean() ? lineEnd : "");
    }
    return text.toString().replace("¦", separator);
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Path path() {
    return folder.resolve("a.csv");
  }

  private Trace divided(String text) throws IOException {
    Files.writeString(path(), text);
    return trace(new Tuning(1000, true, false), new int[0], 4);
  }

  /** Reads in so many parts, last first, and in one if they do not fit; or without any for 0. */
  private Trace trace(Tuning tuning, int[] columns, int most) throws IOException {
    Trace whole = new Trace();
    List<String> warnings = new ArrayList<>();
    try (BatchReader reader =
        CsvLayerReader.open(
            TextFile.open(path(), null), ReadOptions.DEFAULTS, tuning, warnings::add)) {
      List<BatchReader.SinkPart> parts =
          most == 0 ? List.of(sinks -> reader.read(columns, sinks)) : reader.split(columns, most);
      Trace[] traces = new Trace[parts.size()];
      for (int i = traces.length - 1; i >= 0; i--) {
        traces[i] = new Trace();
        assertThat(parts.get(i).readInto(traces[i])).isEqualTo(traces[i].records);
      }
      Arrays.stream(traces).forEach(whole::append);
      whole.events.add(whole.records + " records");
      whole.events.addAll(warnings);
    } catch (BatchReader.BadSplit e) {
      assertThat(most).isGreaterThan(1);
      assertThat(warnings).isEmpty();
      return trace(tuning, columns, 1);
    } catch (DataException e) {
      whole.events.add("error " + e.getMessage());
    }
    return whole;
  }

  /** Notes each point with its key and its cells, and passes over records by their first cell. */
  private static final class Trace implements Sinks {
    final List<String> events = new ArrayList<>();
    final List<String> points = new ArrayList<>();
    private final List<Long> indexes = new ArrayList<>();
    private Cells cells;
    long records;
    int parts;

    void append(Trace later) {
      for (int i = 0; i < later.events.size(); i++) {
        events.add(records + later.indexes.get(i) + ": " + later.events.get(i));
      }
      points.addAll(later.points);
      records += later.records;
      parts++;
    }

    @Override
    public void begin(Cells record) {
      cells = record;
    }

    @Override
    public boolean wantsRecord() {
      assertThat(cells.index()).isEqualTo(records++);
      double number = cells.number(0);
      if (!Double.isNaN(number)) {
        assertThat(number).isEqualTo(Double.parseDouble((String) cells.value(0)));
      }
      return !"birds 1".equals(cells.value(0));
    }

    @Override
    public PointSink sinkFor(List<@Nullable Object> values) {
      return new PointSink() {
        @Override
        public void add(double x, double y) {
          points.add(x + " " + y);
          indexes.add(cells.index());
          events.add(values + " " + x + " " + y + " " + cells.value(0) + " " + cells.value(1));
        }

        @Override
        public void endFeature() {}
      };
    }
  }
}
