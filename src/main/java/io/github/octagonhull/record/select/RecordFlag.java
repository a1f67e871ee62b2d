package io.github.octagonhull.record.select;

import static io.github.octagonhull.record.FieldSearch.bare;

import io.github.octagonhull.record.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A standard's way to say that a record is no sure sign of the species or the animal at that place.
 *
 * <p>A telling value, such as "absent", needs only its field. A code or a flag in a field with an
 * everyday name counts only beside another field of the same standard. Names are listed as they are
 * in full, as a shapefile cuts them to ten letters, and as R's sf shortens them to seven.
 *
 * @param wording what follows "3 records"
 * @param isWrong whether the record is doubted. Otherwise it only draws a notice, and stays.
 * @param signs any one of them flags the record
 */
record RecordFlag(String wording, boolean isWrong, List<Sign> signs) {
  /** Darwin Core's {@code occurrenceStatus}, in its older and its newer vocabulary. */
  private static final Set<String> ABSENT =
      Set.of("absent", "absence", "notdetected", "excluded", "extinct");

  /** The IUCN Red List's {@code presence}, from code 3 on. 1 and 2 are (probably) extant. */
  private static final List<String> NOT_EXTANT =
      List.of(
          "possiblyextant",
          "possiblyextinct",
          "extinct",
          "presenceuncertain",
          "expectedadditionalrange");

  /** A test of one column, whose cell is not null, and another that overrules it. */
  record Sign(int column, Predicate<Object> test, @Nullable Sign unless) {}

  /** The flags that a layer with these fields can have, with the wrong records' first. */
  static List<RecordFlag> among(List<Field> fields) {
    Finder finder = new Finder(fields);
    finder.absences();
    finder.redList();
    finder.gbif();
    finder.movebank();
    finder.fossils();
    finder.obscuredPlaces();
    return finder.flags;
  }

  private static boolean isTrue(Object value) {
    return Boolean.TRUE.equals(CellValues.truth(value));
  }

  /** A term of a vocabulary, which may be written as a URL. */
  private static String term(Object value) {
    String text = value.toString();
    return bare(text.substring(text.lastIndexOf('/') + 1));
  }

  private static boolean isNotExtant(Object value, boolean isCoded) {
    double code = CellValues.number(value);
    if (!Double.isNaN(code)) {
      return isCoded && code >= 3 && code < 3 + NOT_EXTANT.size() && code == Math.rint(code);
    }
    // Some labels carry their code, or a remark such as "(post 1500)".
    String text = bare(value.toString());
    int start = !text.isEmpty() && Character.isDigit(text.charAt(0)) ? 1 : 0;
    for (String label : NOT_EXTANT) {
      if (text.startsWith(label, start)) {
        return true;
      }
    }
    return false;
  }

  private static final class Finder {
    private final List<RecordFlag> flags = new ArrayList<>();
    private final List<Field> fields;
    private final List<String> names = new ArrayList<>();
    private final List<Sign> signs = new ArrayList<>();

    Finder(List<Field> fields) {
      this.fields = fields;
      for (Field field : fields) {
        // What comes before is a namespace: dwc:occurrenceStatus, or the term's URL.
        names.add(term(field.name().replace(':', '/')));
      }
    }

    void absences() {
      for (int column = 0; column < names.size(); column++) {
        String name = names.get(column);
        // After occurrenceID, a shapefile has it as occurren_1.
        if (name.equals("occurrencestatus")
            || name.equals("occrrns")
            || (name.startsWith("occurren") && name.length() <= "occurrence".length())) {
          signs.add(new Sign(column, value -> ABSENT.contains(term(value)), null));
          flag("marked absent in %s", true);
        }
      }
    }

    void redList() {
      boolean isCoded =
          has("seasonal seasonl seasonality binomial binomil sciname scinam sisid declat")
              || has("yrcompiled yrcmpld compiler compilr basisofrec")
              || (has("origin") && has("idno species taxon scientificname"));
      if (has("presence presenc")) {
        add("presence presenc", value -> isNotExtant(value, isCoded), null);
        flag("whose IUCN %s is not extant", true);
      }
    }

    /** GBIF's other geospatial issues leave a record at 0,0 or without a location. */
    void gbif() {
      String verdict = "hasgeospatialissues hasgeospatialissue hasgeospat hsgspti";
      if (has(verdict)) {
        add(verdict, RecordFlag::isTrue, null);
      } else if (has("issue")) {
        add("issue", value -> value.toString().contains("COUNTRY_COORDINATE_MISMATCH"), null);
      }
      flag("whose location GBIF has flagged in %s", true);
    }

    void movebank() {
      String marks = "algorithmmarkedoutlier importmarkedoutlier manuallymarkedoutlier";
      if (!has(marks)
          && !has("locationlong individuallocalidentifier taglocalidentifier")
          && !has("indident tagident taglocal lctnln")
          && !(has("eventid") && has("timestamp locationl"))) {
        return;
      }
      // Cut to ten letters, "manually marked outlier" and "valid" cannot be told apart.
      if (!has("visible manually1 " + marks)) {
        marks = "algorithm importmar manuallym outlierma";
      }
      int valid = names.indexOf("manuallymarkedvalid");
      add("visible", value -> Boolean.FALSE.equals(CellValues.truth(value)), null);
      add(marks, RecordFlag::isTrue, valid < 0 ? null : new Sign(valid, RecordFlag::isTrue, null));
      flag("with Movebank's outlier mark in %s", true);
    }

    void fossils() {
      String basis = "basisofrecord basisofrec bssofrc";
      if (has(basis)) {
        Set<String> notWild = Set.of("fossilspecimen", "fossil", "livingspecimen");
        add(basis, value -> notWild.contains(term(value)), null);
        flag("that %s marks as fossil, or as living in a collection", false);
      }
    }

    /** As iNaturalist exports them, and as it hands them to GBIF. */
    void obscuredPlaces() {
      if (has("coordinatesobscured")) {
        add("coordinatesobscured", RecordFlag::isTrue, null);
      } else if (has("geoprivacy taxongeoprivacy taxongeop informationwithheld")) {
        add("geoprivacy taxongeoprivacy taxongeop", value -> term(value).equals("obscured"), null);
        String widened = "Coordinate uncertainty increased";
        add("informationwithheld", value -> value.toString().startsWith(widened), null);
      }
      flag("that %s marks as obscured, and so moved from the true place", false);
    }

    private boolean has(String anyOf) {
      for (String name : anyOf.split(" ", -1)) {
        if (names.contains(name)) {
          return true;
        }
      }
      return false;
    }

    private void add(String allOf, Predicate<Object> test, @Nullable Sign unless) {
      for (String name : allOf.split(" ", -1)) {
        if (names.contains(name)) {
          signs.add(new Sign(names.indexOf(name), test, unless));
        }
      }
    }

    /** Makes one flag of the signs since the last, if there are any. */
    private void flag(String wording, boolean isWrong) {
      if (!signs.isEmpty()) {
        List<String> shown = new ArrayList<>();
        for (Sign sign : signs) {
          shown.add(fields.get(sign.column()).name());
        }
        String text = wording.replace("%s", String.join(" or ", shown));
        flags.add(new RecordFlag(text, isWrong, List.copyOf(signs)));
        signs.clear();
      }
    }
  }
}
