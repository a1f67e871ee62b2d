package io.github.octagonhull.io.format;

import static io.github.octagonhull.io.text.Packing.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
