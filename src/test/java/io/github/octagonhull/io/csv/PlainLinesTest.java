package io.github.octagonhull.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.csv.CsvTable.Tuning;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick way and any division among threads give what the general way gives in one pass. */
class PlainLinesTest {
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
  private int parts;

  @Test
  void randomTablesReadTheSameEveryWay() throws IOException {
    int divided = 0;
    int refused = 0;
    for (int seed = 0; seed < FILES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Charset charset =
          Charset.forName(pick(random, "UTF-8", "UTF-8", "UTF-8", "windows-1252", "UTF-16"));
      Files.write(path(), table(random, seed % 50 == 0 ? 20_000 : 150).getBytes(charset));
      int partBytes = 64 + random.nextInt(500);
      List<String> general = events(new Tuning(partBytes, false), 1);
      assertThat(events(new Tuning(partBytes, true), 1)).as("seed " + seed).isEqualTo(general);
      assertThat(events(new Tuning(partBytes, true), 1 + random.nextInt(5)))
          .as("seed " + seed)
          .isEqualTo(general);
      divided += parts > 1 ? 1 : 0;
      refused += general.get(0).startsWith("error") ? 1 : 0;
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
      expected.add(Texts.exact(Double.parseDouble(number)) + " 1");
    }
    Files.writeString(path(), text);
    List<String> points = read(Tuning.USUAL, 1).points;
    assertThat(points).isEqualTo(expected);
  }

  @Test
  void whatALaterPartCannotKnowIsReadAgain() throws IOException {
    String rows = "a,1.5,2\n".repeat(2000);
    assertThat(divided("n,x,y\n" + rows + "b,NA,1\n" + rows).parts).isEqualTo(4);
    assertThat(divided("n,x,y\n" + rows + "Total,3000,4000\n").events)
        .anyMatch(event -> event.contains("without usable coordinates in line 2002"));
    assertThat(divided("n,x,y\n\"" + rows + "\",7,8\n").points).containsExactly("7 8");
    assertThatThrownBy(() -> divided("n,x,y\n" + rows + "\"b\"c,1,2\n"))
        .hasMessageContaining("line 2002 has text after");
    String points = "SRID=4326;POINT (1 2),a,b\n".repeat(1100);
    assertThatThrownBy(() -> divided("WKT,a,b\n" + points + "SRID=3857;POINT (1 2)\n"))
        .hasMessageContaining("line 1102 has SRID 3857");
    String whole = "a;1;2\n".repeat(1100);
    assertThat(divided("n;x;y\n" + whole + "a;1.000.000;2\n" + whole + "a;1.234;2\n").points)
        .endsWith("1234 2");
  }

  @Test
  void linesLongerThanTheBufferAreWhole() throws IOException {
    String name = "日本😀é".repeat(40_000);
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      Files.writeString(path(), "n,x,y\r\n" + (name + ",1,2\r\na,3,4\r\n").repeat(2), charset);
      assertThat(read(Tuning.USUAL, 1).events)
          .hasSize(5)
          .filteredOn(event -> event.contains("[" + name + ","))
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

  private CsvReading divided(String text) throws IOException {
    Files.writeString(path(), text);
    return read(new Tuning(1000, true), 4);
  }

  private List<String> events(Tuning tuning, int most) throws IOException {
    parts = 0;
    try {
      CsvReading reading = read(tuning, most);
      parts = reading.parts;
      return reading.events;
    } catch (DataException e) {
      return List.of("error " + e.getMessage());
    }
  }

  /** Reads in so many parts, and in one if they do not fit. */
  private CsvReading read(Tuning tuning, int most) throws IOException {
    List<String> warnings = new ArrayList<>();
    TextFile file = TextFile.open(path(), null);
    try {
      return new CsvReading(
          CsvLayerReader.open(file, ReadOptions.DEFAULTS, tuning, warnings::add), most, warnings);
    } catch (BatchReader.BadSplit e) {
      assertThat(most).isGreaterThan(1);
      assertThat(warnings).isEmpty();
      return read(tuning, 1);
    }
  }
}
