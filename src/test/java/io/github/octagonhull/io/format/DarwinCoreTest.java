package io.github.octagonhull.io.format;

import static io.github.octagonhull.io.text.Packing.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DarwinCoreTest {
  private static final String FIELDS =
      """
      <id index="0"/>
      <field index="1" term="http://rs.gbif.org/terms/1.0/species"/>
      <field index="3" term="http://rs.tdwg.org/dwc/terms/decimalLongitude"/>
      <field index="2" term="http://rs.tdwg.org/dwc/terms/decimalLatitude"/>
      """;
  private static final String TAXON = "<field index='0' term='dwc:taxonID'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\\t", "&#9;", "\t"})
  void theCoreIsReadByItsTermsAndNotByItsHeader(String tab) throws IOException {
    String bare = "fieldsTerminatedBy=\"" + tab + "\" fieldsEnclosedBy='' ignoreHeaderLines='1'";
    String meta =
        archive(
            table("core", bare, FIELDS, "occurrence.txt"),
            table("extension", bare, FIELDS, "verbatim.txt"));
    byte[] zip =
        zip(
            "d/verbatim.txt", "h\n1\tv\t8\t9\n",
            "d/meta.xml", meta,
            "d/occurrence.txt", "a\tb\tlon\tlat\n1\t\"a\t2\t1\n2\tb\"\t4\t3\n",
            "d/dataset/other.csv", "lon,lat\n7,7\n");
    Reading core = read(zip, null);
    assertThat(core.names())
        .containsExactly("id", "species", "decimalLatitude", "decimalLongitude");
    assertThat(core.column("species")).containsExactly("\"a", "b\"");
    assertThat(core.shapes()).isEqualTo("1 2; 3 4");
    assertThat(core.warnings()).isEmpty();
    assertThat(read(zip, "verbatim").shapes()).isEqualTo("9 8");
  }

  @Test
  void withoutAttributesItIsQuotedCsvWithNoHeader() throws IOException {
    Reading reading = read(archive(table("core", "", FIELDS, "./a.txt")), "1,\"a, b\",2,1\n");
    assertThat(reading.column("species")).containsExactly("a, b");
    assertThat(reading.shapes()).isEqualTo("1 2");
  }

  @Test
  void encodingQuoteAndHeaderLinesAreAsDeclared() throws IOException {
    String odd =
        "encoding='ISO-8859-1' fieldsTerminatedBy='|' fieldsEnclosedBy=\"'\" ignoreHeaderLines='2'";
    byte[] rows = "title\r\n0|x|0|0\r\n1|'é|e'|2|1\r\n".getBytes(ISO_8859_1);
    Reading reading = read(archive(table("core", odd, FIELDS, "a.txt")), rows);
    assertThat(reading.column("species")).containsExactly("é|e");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void defaultsFillEmptyCellsAndMakeFields() throws IOException {
    String fields =
        "<field default='NO' term='dwc:country'/>"
            + FIELDS.replace("index=\"1\"", "index='1' default='wolf'");
    Reading reading = read(archive(table("core", "", fields, "a.txt")), "1,,2,1\n2,fox,4,3\n");
    assertThat(reading.column("species")).containsExactly("wolf", "fox");
    assertThat(reading.column("country")).containsExactly("NO", "NO");
  }

  @Test
  void aTableMayLieInSeveralFiles() throws IOException {
    String meta =
        archive(table("core", "ignoreHeaderLines='1'", FIELDS, "a.txt", "b.txt", "c.txt"));
    byte[] zip =
        zip("meta.xml", meta, "a.txt", "h\n1,a,2,1", "b.txt", "h", "c.txt", "\uFEFFh\r\n2,b,4,3");
    assertThat(read(zip, null).shapes()).isEqualTo("1 2; 3 4");
    assertThat(read(zip, null).warnings()).isEmpty();
  }

  @Test
  void anExtensionIsReadIfOnlyItHasCoordinates() throws IOException {
    String meta =
        archive(table("core", "", TAXON, "t.txt"), table("extension", "", FIELDS, "a.txt"));
    assertThat(read(meta, "1,a,2,1\n").shapes()).isEqualTo("1 2");
  }

  @Test
  void defaultsReachTheCoordinatesAndTwoTermsShareAColumn() throws IOException {
    String fields =
        FIELDS.replace("index=\"3\"", "index='3' default='9'")
            + "<field index='1' term='dwc:genus'/>";
    Reading reading = read(archive(table("core", "", fields, "a.txt")), "1,fox,2,\n2,owl,4,3\n");
    assertThat(reading.shapes()).isEqualTo("9 2; 3 4");
    assertThat(reading.column("species"))
        .isEqualTo(reading.column("genus"))
        .containsExactly("fox", "owl");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '\"'", "UTF-16, '\"'", "ISO-8859-1, ''", "UTF-8, ''"})
  void aDefaultChangesNothingElseInATable(String encoding, String quote) throws IOException {
    Random random = new Random(22);
    List<String> cells =
        quote.isEmpty()
            ? List.of("é", "", "\"a", " b ")
            : List.of("é", "", "\"a,\"\"b\"\"\"", " \"c,\r\nd\"", "5\" nail");
    StringBuilder rows = new StringBuilder("\"title\n");
    for (int row = 0; row < 20_000; row++) {
      rows.append(row).append(',').append(cells.get(random.nextInt(cells.size())));
      rows.append(",1,")
          .append(1 + row % 90)
          .append(List.of("\n", "\r\n", ",more\n\n").get(random.nextInt(3)));
    }
    byte[] bytes = rows.append("0,last,1,2").toString().getBytes(encoding);
    String form =
        "ignoreHeaderLines='1' encoding='%s' fieldsEnclosedBy='%s'".formatted(encoding, quote);
    Reading plain = read(archive(table("core", form, FIELDS, "a.txt")), bytes);
    String constant = "<field default='Łoś, \"J\"' term='dwc:recordedBy'/>";
    Reading more = read(archive(table("core", form, FIELDS + constant, "a.txt")), bytes);
    assertThat(more.names()).startsWith(plain.names().toArray(String[]::new)).hasSize(5);
    assertThat(more.column("species")).isEqualTo(plain.column("species")).hasSize(20_001);
    assertThat(more.points()).isEqualTo(plain.points());
    assertThat(more.column("recordedBy")).containsOnly("Łoś, \"J\"");
    assertThat(more.warnings()).isEmpty();
  }

  @Test
  void aTableWithDefaultsThatIsCutShortIsNoticed() throws IOException {
    String meta =
        archive(table("core", "", FIELDS + "<field index='4' default='x' term='a'/>", "a.txt"));
    assertThat(read(meta, "1,a,2,1,y\n2,b,4,3").warnings())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThatThrownBy(() -> read(meta, "1,a,2,1,y\n2,\"b"))
        .hasMessageContaining("line 2 opens a quote");
  }

  @ParameterizedTest
  @CsvSource({
    "DD-MM-YYYY, 03-04-2021, 2021-04-03",
    "MM/DD/YYYY, 3/4/2021 10:30, 2021-03-04 10:30",
    "DDMMYYYY, 21121978/01021979, 1978-12-21/1979-02-01",
    "DD/MM/YYYY, 2021-04-03/2021-05-01, 2021-04-03/2021-05-01",
    "MM-DD-YYYY, 13-04-2021, 13-04-2021",
    "YYYY-MM-DD, 03-04-2021, 03-04-2021"
  })
  void datesThatFitTheDeclaredFormatAreReadByIt(String format, String cell, String date)
      throws IOException {
    String fields = FIELDS + "<field index='4' term='dwc:eventDate'/>";
    String meta = archive(table("core", "dateFormat='" + format + "'", fields, "a.txt"));
    Reading reading = read(meta, "1," + cell + ",2,1," + cell);
    assertThat(reading.column("eventDate")).containsExactly(date);
    assertThat(reading.column("species")).containsExactly(cell);
  }

  @Test
  void occurrencesLieWhereTheirEventsOrThoseEventsParentsDo() throws IOException {
    byte[] zip = events("<field index='1' term='dwc:species'/>", "haul,cod\nlake,eel\nhaul,sole\n");
    Reading events = read(zip, null);
    assertThat(events.warnings()).anyMatch(warning -> warning.contains("layer found"));
    assertThat(read(zip, "found").shapes()).isEqualTo("1 2; 3 4; 1 2");

    Path file = folder.resolve("a.zip");
    Reading bySpecies =
        Reading.of(
            Format.of(file)::open, file, ReadOptions.DEFAULTS.withFields(List.of("Species")));
    assertThat(bySpecies.column("species")).containsExactly("cod", "eel", "sole");
    assertThat(bySpecies.column("parentEventID")).containsExactly("sea", null, "sea");
    assertThat(bySpecies.warnings()).isEmpty();
  }

  @Test
  void anOccurrenceKeepsItsOwnPlaceAndNeverTakesHalfOfOne() throws IOException {
    Reading reading =
        read(
            events(FIELDS.replace("<id ", "<coreid "), "lake,a,8,7\nlake,b,,\nlake,c,8,\n"),
            "found");
    assertThat(reading.shapes()).startsWith("7 8; 3 4").doesNotContain("3 8");
  }

  private static byte[] events(String fields, String occurrences) throws IOException {
    String meta =
        archive(
            table(
                "core",
                "rowType='dwc:Event'",
                FIELDS.replace("species", "parentEventID"),
                "event.txt"),
            table(
                "extension",
                "rowType='dwc:Occurrence'",
                "<coreid index='0'/>" + fields,
                "found.txt"));
    return zip(
        "meta.xml",
        meta,
        "event.txt",
        "haul,sea,,\nsea,,2,1\nlake,,4,3\n",
        "found.txt",
        occurrences);
  }

  @Test
  void anotherKindOfMetaXmlIsANote() throws IOException {
    assertThat(read("<metadata>", "x,y\n1,2\n").shapes()).isEqualTo("1 2");
  }

  @Test
  void noEntityIsReadAndNoFileOutsideTheArchive() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "a.txt");
    String doctype = "<!DOCTYPE archive [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>";
    assertRefused(doctype + archive(table("core", "", FIELDS, "&e;")), "has a DOCTYPE");
    assertRefused(archive(table("core", "", FIELDS, outside.toString())), "which the zip lacks");
  }

  @ParameterizedTest
  @CsvSource({
    "ignoreHeaderLines='-1', must be a number",
    "encoding='Klingon', unknown encoding",
    "fieldsTerminatedBy='', in a way that is not read",
    "linesTerminatedBy='~', only line breaks",
    "<, is not valid XML"
  })
  void aDescriptionThatCannotBeFollowedIsAnError(String attribute, String cause) {
    assertRefused(archive(table("core", attribute, FIELDS, "a.txt")), cause);
  }

  @Test
  void aDescriptionPastALimitIsRefused() {
    String far = "<field index='999999999' term='a'/>";
    assertRefused(archive(table("core", "", far, "a.txt")), "below 16,384");
    String last = "<field index='16383' term='a'/><field default='1' term='b'/>";
    assertRefused(archive(table("core", "", FIELDS + last, "a.txt")), "the limit is 16,384");
    assertRefused(archive(" ".repeat(3 << 20)), "over 2 MiB");
    assertRefused(archive("<a>".repeat(9999)), "not valid XML");
  }

  private static String archive(String... tables) {
    return "<archive xmlns='http://rs.tdwg.org/dwc/text/'>"
        + String.join("", tables)
        + "</archive>";
  }

  private static String table(String kind, String attributes, String fields, String... files) {
    return "<%s %s><files><location>%s</location></files>%s</%1$s>"
        .formatted(kind, attributes, String.join("</location><location>", files), fields);
  }

  private void assertRefused(String meta, String cause) {
    assertThatThrownBy(() -> read(meta, "1,a,2,1\n"))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("a.zip (meta.xml): ", cause);
  }

  private Reading read(String meta, Object rows) throws IOException {
    return read(zip("meta.xml", meta, "a.txt", rows), null);
  }

  private Reading read(byte[] zip, @Nullable String layer) throws IOException {
    return Inputs.read(folder.resolve("a.zip"), zip, layer);
  }
}
