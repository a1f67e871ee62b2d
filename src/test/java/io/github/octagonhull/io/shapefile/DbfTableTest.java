package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DbfTableTest {
  @TempDir Path folder;

  @Test
  void textEndsAtTheFirstNulAndIsTrimmed() throws IOException {
    assertThat(read(RawLayer.of(" a b ", "a\0junk", "", "007", "***")).values())
        .containsExactly("a b", "a", null, "007", "***");
  }

  @Test
  void integers() throws IOException {
    assertThat(
            read(RawLayer.of('N', 9, 0, "  1", "1.0", "-12", "", "*****", "1E2", "1.5")).values())
        .containsExactly(1L, 1L, -12L, null, null, 100L, new BigDecimal("1.5"));
  }

  @Test
  void reals() throws IOException {
    assertThat(
            read(RawLayer.of('F', 19, 3, "68,500", "1", "1.39E+02", "9007199254740993")).values())
        .containsExactly(68.5, 1.0, 139.0, new BigDecimal("9007199254740993"));
  }

  @Test
  void numbersWiderThanALongStayApart() throws IOException {
    String wide = "123456789012345678901234";
    assertThat(read(RawLayer.of('N', 30, 0, wide + 0, wide + 1)).values())
        .containsExactly(new BigDecimal(wide + 0), new BigDecimal(wide + 1));
  }

  @Test
  void datesAndLogicals() throws IOException {
    assertThat(read(RawLayer.of('D', 8, 0, "20130102", "", "00000000")).values())
        .containsExactly(LocalDate.of(2013, 1, 2), null, null);
    assertThat(read(RawLayer.of('L', 1, 0, "T", "Y", "t", "y", "F", "n", "?", "")).values())
        .containsExactly(true, true, true, true, false, false, null, null);
  }

  @ParameterizedTest
  @CsvSource({"N, n/a", "N, 1e999999999", "D, 20131345", "D, 201312", "L, x"})
  void aValueOfAnotherTypeIsNullWithOneWarning(char code, String cell) throws IOException {
    Reading reading = read(RawLayer.of(code, 12, 0, cell, cell));
    assertThat(reading.values()).containsExactly(null, null);
    assertThat(reading.warnings()).singleElement().asString().contains("field \"v\"", cell);
  }

  @Test
  void datesWithSlashesStartWithTheMonthUnlessOneCannot() throws IOException {
    assertThat(read(RawLayer.of('D', 10, 0, "03/04/2021", "1/2/1012", "2021/03/14")).values())
        .hasToString("[2021-03-04, 1012-01-02, 2021-03-14]");
    assertThat(read(RawLayer.of('D', 10, 0, "03/04/2021", "14/03/2021", "00/00/0000")).values())
        .hasToString("[2021-04-03, 2021-03-14, null]");
  }

  @ParameterizedTest
  @CsvSource({"87, ''", "0, System"})
  void theWritersOwnEncodingIsDoubtedOnlyForOtherScripts(int language, String cpg)
      throws IOException {
    Files.writeString(folder.resolve("layer.cpg"), cpg);
    for (String cell : List.of("Conceição", bytes("Conceição", UTF_8))) {
      Reading western = read(RawLayer.of(cell).language(language));
      assertThat(western.values()).containsExactly("Conceição");
      assertThat(western.warnings()).isEmpty();
    }
    String cyrillic = bytes("Москва", Charset.forName("windows-1251"));
    assertThat(read(RawLayer.of(cyrillic).language(language)).warnings()).hasSize(1);
  }

  @Test
  void aDeletedRowTakesItsShape() throws IOException {
    Reading reading = read(RawLayer.of("a", "b", "c").delete(1));
    assertThat(reading.values()).containsExactly("a", "c");
    assertThat(reading.shapes()).containsExactly("POINT (0 0)", "POINT (2 4)");
  }

  @Test
  void shapesWithoutARowAreNull() throws IOException {
    Reading reading = read(RawLayer.of("a").point(5, 5).point(6, 6));
    assertThat(reading.values()).containsExactly("a", null, null);
    assertThat(reading.warnings()).singleElement().asString().contains("1 rows for 3 shapes");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200, -1})
  void aWrongRowCountGivesWayToTheRowsThatExist(int declared) throws IOException {
    Path shp = RawLayer.of("a", "b").writeTo(folder);
    RawLayer.patch(dbf(), bytes -> bytes.putInt(4, Integer.reverseBytes(declared)));
    Reading reading = Reading.of(shp);
    assertThat(reading.values()).containsExactly("a", "b");
    assertThat(reading.warnings()).singleElement().asString().contains("holds 2 rows");
  }

  @ParameterizedTest
  @ValueSource(bytes = {0x0A, 0x00})
  void theFieldListMayEndOddly(byte terminator) throws IOException {
    Path shp = RawLayer.of("a").writeTo(folder);
    RawLayer.patch(dbf(), bytes -> bytes.put(64, terminator));
    assertThat(Reading.of(shp).values()).containsExactly("a");
  }

  @Test
  void oddFieldsDoNotHarmTheOthers() throws IOException {
    RawLayer layer = new RawLayer(1).field("none", 'N', 0, 0).field("memo", 'M', 10, 0);
    layer.field("long", 'C', 44, 1).field(bytes("☃", UTF_8), 'C', 1, 0).field("año", 'C', 1, 0);
    Reading reading = read(layer.point(0, 0).row("", "1", "x".repeat(300), "a", "b"));
    assertThat(reading.fields()).extracting(Field::name).containsExactly("long", "☃", "año");
    assertThat(reading.features().get(0).values()).containsExactly("x".repeat(300), "a", "b");
  }

  @Test
  void aForeignTableIsOnlyAWarning() throws IOException {
    Path shp = RawLayer.of("a").writeTo(folder);
    Files.writeString(dbf(), "<html>".repeat(50));
    Reading reading = Reading.of(shp);
    assertThat(reading.shapes()).containsExactly("POINT (0 0)");
    assertThat(reading.warnings()).singleElement().asString().contains("no dBASE table");
  }

  @Test
  void theOptionBeatsTheCpgWhichBeatsTheLanguageByte() throws IOException {
    Path shp = RawLayer.of("\u00e0").language(0xC9).writeTo(folder);
    assertThat(Reading.of(shp).values()).containsExactly("а");
    Files.writeString(folder.resolve("layer.cpg"), "\ufeffANSI 1253\r\n");
    assertThat(Reading.of(shp).values()).containsExactly("ΰ");
    assertThat(Reading.of(shp, new ReadOptions(ISO_8859_1, null, null, null)).values())
        .containsExactly("à");
  }

  @ParameterizedTest
  @ValueSource(strings = {"klingon", "UTF-16"})
  void anUnusableCpgIsIgnoredWithAWarning(String name) throws IOException {
    Files.writeString(folder.resolve("layer.cpg"), name);
    Reading reading = read(RawLayer.of(bytes("Zürich", UTF_8)).language(0x57));
    assertThat(reading.values()).containsExactly("Zürich");
    assertThat(reading.warnings()).singleElement().asString().contains(name, "encoding");
  }

  @Test
  void anUndeclaredEncodingIsChosenForTheWholeField() throws IOException {
    Reading reading = read(RawLayer.of(bytes("é", UTF_8), "é"));
    assertThat(reading.values()).containsExactly("Ã©", "é");
    assertThat(reading.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void aLastAccentIsNotTakenForACutCharacter() throws IOException {
    assertThat(read(RawLayer.of('C', 4, 0, "Café")).values()).containsExactly("Café");
  }

  @Test
  void aCutCharacterIsDroppedUnlessItTellsGroupsApart() throws IOException {
    String cut = bytes("öö", UTF_8) + "\u00c3";
    Reading reading =
        read(RawLayer.of('C', 5, 0, cut, "abcd\u00c3", "abcd\u00c4", "wxyz\u00c3", "wxyz"));
    assertThat(reading.values())
        .containsExactly("öö", "abcd\\xC3", "abcd\\xC4", "wxyz\\xC3", "wxyz");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void undecodableBytesNeverMergeGroups() throws IOException {
    Files.writeString(folder.resolve("layer.cpg"), "UTF-8");
    Reading reading = read(RawLayer.of("Müll", "Möll", "Café"));
    assertThat(reading.values()).containsExactly("M\\xFCll", "M\\xF6ll", "Caf\\xE9");
    assertThat(reading.warnings()).singleElement().asString().contains("not UTF-8", "encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "1251, windows-1251",
    "ANSI 1252, windows-1252",
    "88591, ISO-8859-1",
    "8859-15, ISO-8859-15",
    "ISO 8859-2, ISO-8859-2",
    "28592, ISO-8859-2",
    "65001, UTF-8",
    "utf8, UTF-8",
    "Big-5, x-windows-950",
    "koi8r, KOI8-R",
    "shiftjis, windows-31j",
    "OEM 866, IBM866",
    "874, x-windows-874",
    "latin2, ISO-8859-2",
    "EUC-KR, x-windows-949",
    "GB18030, GB18030"
  })
  void encodingsHaveManySpellings(String spelling, String name) {
    assertThat(CodePages.named(spelling)).isEqualTo(Charset.forName(name));
  }

  private Reading read(RawLayer layer) throws IOException {
    return Reading.of(layer.writeTo(folder));
  }

  private Path dbf() {
    return folder.resolve("layer.dbf");
  }

  private static String bytes(String text, Charset charset) {
    return new String(text.getBytes(charset), ISO_8859_1);
  }
}
