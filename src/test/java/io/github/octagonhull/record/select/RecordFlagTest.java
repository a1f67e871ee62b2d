package io.github.octagonhull.record.select;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.record.RowTally;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordFlagTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "occurrenceStatus;PRESENT;ABSENT",
        "OCCURRENCE_STATUS;detected;notDetected",
        "dwc:occurrenceStatus;doubtful;not detected",
        "http://rs.tdwg.org/dwc/terms/occurrenceStatus;present;absent",
        "occurrence|occurren_1;urn:1|present;urn:2|absent",
        "occurrenceStatus;common;excluded",
        "occurrenceStatus;rare;Extinct",
        "issue|hasGeospatialIssues;COORDINATE_ROUNDED|false;|true",
        "gbifID|issue;1|COORDINATE_ROUNDED;2|COUNTRY_COORDINATE_MISMATCH",
        "sci_nam|presenc;a|1;a|5",
        "presence|seasonal;1|1;3|1",
        "PRESENCE|BINOMIAL;2|a;5.0|a",
        "presence|origin|species;|1|a;6|1|a",
        "presence;Extant;Possibly Extinct",
        "presence;2 - Probably Extant;5 - Extinct (post 1500)",
        "visible|location-long;true|1;false|1",
        "visible|ind_ident;1|a;0|a",
        "visible|event.id|timestamp;|1|1;FALSE|1|1",
        "algorithm_marked_outlier;false;true",
        "import-marked-outlier|manually-marked-valid;true|true;true|",
        "manually_m|tag_local_;|a;T|a"
      })
  void theSecondRowIsDoubted(String header, String sound, String flagged) {
    Rows rows = Rows.of(header, sound, flagged);
    assertThat(rows.kept(null, false)).containsExactly(1, 2);
    assertThat(rows.doubts)
        .singleElement()
        .asString()
        .matches("f.csv: has 1 record .* \\(row 2\\); --clean drops it");
    assertThat(rows.kept(null, true)).containsExactly(1);
    assertThat(rows.notices).singleElement().asString().contains("--clean dropped 1 record");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "site|presence;a|4",
        "presence|origin|destination;4|1|2",
        "presence|sci_name;0|a",
        "presence|sci_name;4.5|a",
        "name|visible;a|false",
        "event_id|visible;1|false",
        "event_id|timestamp|visible_km;1|1|0",
        "algorithm|status;true|absent",
        "manually_m|manually_1|ind_ident;true||a"
      })
  void otherFieldsOfSuchNamesAreLeftAlone(String header, String row) {
    Rows rows = Rows.of(header, row);
    assertThat(rows.kept(null, true)).containsExactly(1);
    assertThat(rows.doubts).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "basisOfRecord,PRESERVED_SPECIMEN,FOSSIL_SPECIMEN",
    "dwc:basisOfRecord,HumanObservation,LivingSpecimen",
    "coordinates_obscured,false,true",
    "taxon_geoprivacy,open,obscured"
  })
  void fossilsAndObscuredPlacesStayWithANotice(String header, String usual, String unusual) {
    Rows rows = Rows.of(header, usual, unusual);
    assertThat(rows.kept(null, true)).containsExactly(1, 2);
    assertThat(rows.doubts).isEmpty();
    assertThat(rows.notices).singleElement().asString().contains("(row 2)", "--where");
  }

  @Test
  void eachOfManyRecordsIsJudgedByItsOwnCell() {
    // Of one length and with the same ends, so that a look at part of them would confuse them.
    List<String> words = List.of("absent", "ascent", "", "present");
    String[] lines = new Random(1).ints(3000, 0, 4).mapToObj(words::get).toArray(String[]::new);
    assertThat(Rows.of("occurrenceStatus", lines).kept("row > 1020", true))
        .isEqualTo(
            IntStream.rangeClosed(1021, 3000)
                .filter(row -> !lines[row - 1].equals("absent"))
                .boxed()
                .toList());
  }

  @Test
  void whatTheFilterDropsIsNotDoubted() {
    Rows rows = Rows.of("presence|seasonal", "1|1", "4|1");
    assertThat(rows.where("presence = 1")).containsExactly(1);
    assertThat(rows.doubts).isEmpty();
  }

  @Test
  void rowsAreNumberedAcrossParts() {
    RowTally all = new RowTally();
    for (int part = 0; part < 3; part++) {
      RowTally tally = new RowTally();
      tally.add(0);
      tally.add(999);
      all.append(tally, 1000);
    }
    assertThat(all.count()).isEqualTo(6);
    assertThat(all.rows()).isEqualTo("rows 1, 1000, 1001, ...");
  }
}
