package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A standard's way to say that a record is no sign of the species or the animal at that place.
 *
 * <p>A telling value, such as "absent", needs only its field. A code or a flag in a field with an
 * everyday name counts only beside another field of the same standard.
 */
interface RecordFlag {
  /** Whether the record is of this kind. */
  boolean includes(FilterRow record);

  /** The columns that it reads. */
  int[] columns();

  /** What follows "3 records". */
  String wording();

  /** The kinds that a layer with these fields can have. */
  static List<RecordFlag> among(List<Field> fields) {
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      // What comes before is a namespace: dwc:occurrenceStatus, or the term's URL.
      String name = field.name();
      names.add(bare(name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('/')) + 1)));
    }
    List<RecordFlag> kinds = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (Absent.isStatus(names.get(column))) {
        kinds.add(new Absent(column, fields.get(column).name()));
      } else if (names.get(column).equals("presence")) {
        kinds.add(new NotExtant(column, fields.get(column).name(), NotExtant.isRedList(names)));
      }
    }
    Outlier.addIfMarked(names, fields, kinds);
    return kinds;
  }

  /** Letters in lower case, and digits: exports differ in everything else. */
  private static String bare(String text) {
    StringBuilder bare = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        bare.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return bare.toString();
  }

  private static boolean hasAny(List<String> names, String... wanted) {
    return find(names, wanted).length > 0;
  }

  private static int[] find(List<String> names, String... wanted) {
    int[] found = new int[wanted.length];
    int count = 0;
    for (String name : wanted) {
      if (names.contains(name)) {
        found[count++] = names.indexOf(name);
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Darwin Core's {@code occurrenceStatus}, in its older and its newer vocabulary. */
  record Absent(int column, String field) implements RecordFlag {
    private static final Set<String> WORDS = Set.of("absent", "absence", "notdetected");

    /** A shapefile cuts the name to "occurrence", or to "occurren_1" after occurrenceID. */
    static boolean isStatus(String name) {
      return name.equals("occurrencestatus")
          || (name.startsWith("occurren") && name.length() <= "occurrence".length())
          || name.equals("occrrns");
    }

    @Override
    public boolean includes(FilterRow record) {
      // Nearly every record is "present", which its first letter rules out.
      return record.value(column) instanceof String text
          && !text.startsWith("P")
          && !text.startsWith("p")
          && WORDS.contains(bare(text.substring(text.lastIndexOf('/') + 1)));
    }

    @Override
    public int[] columns() {
      return new int[] {column};
    }

    @Override
    public String wording() {
      return "marked absent in " + field;
    }
  }

  /**
   * The IUCN Red List's {@code presence}: 1 is extant and 2, a discontinued code, probably extant.
   * The others are in {@link #LABELS}, from 3 on.
   */
  record NotExtant(int column, String field, boolean coded) implements RecordFlag {
    private static final List<String> LABELS =
        List.of(
            "possiblyextant",
            "possiblyextinct",
            "extinct",
            "presenceuncertain",
            "expectedadditionalrange");

    static boolean isRedList(List<String> names) {
      return hasAny(names, "seasonal", "seasonality", "binomial", "sciname", "sisid", "declat")
          || hasAny(names, "yrcompiled", "compiler", "basisofrec")
          || (hasAny(names, "origin")
              && hasAny(names, "idno", "species", "taxon", "scientificname"));
    }

    @Override
    public boolean includes(FilterRow record) {
      double code = record.number(column);
      if (Double.isNaN(code)) {
        Object value = record.value(column);
        code = CellValues.number(value);
        if (Double.isNaN(code)) {
          return value instanceof String text && isLabel(bare(text));
        }
      }
      return coded && code >= 3 && code < 3 + LABELS.size() && code == Math.rint(code);
    }

    /** Some carry their code, or a remark such as "(post 1500)". */
    private static boolean isLabel(String text) {
      int start = !text.isEmpty() && Character.isDigit(text.charAt(0)) ? 1 : 0;
      for (String label : LABELS) {
        if (text.startsWith(label, start)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int[] columns() {
      return new int[] {column};
    }

    @Override
    public String wording() {
      return "whose IUCN " + field + " is not extant";
    }
  }

  /**
   * Movebank's outliers: those that are not {@code visible}, and those with one of three marks that
   * {@code manually-marked-valid} does not overrule.
   */
  final class Outlier implements RecordFlag {
    private final int[] visible;
    private final int[] marks;
    private final int[] valid;
    private final List<Field> fields;

    private Outlier(int[] visible, int[] marks, int[] valid, List<Field> fields) {
      this.visible = visible;
      this.marks = marks;
      this.valid = valid;
      this.fields = fields;
    }

    static void addIfMarked(List<String> names, List<Field> fields, List<RecordFlag> kinds) {
      int[] marks =
          find(names, "algorithmmarkedoutlier", "importmarkedoutlier", "manuallymarkedoutlier");
      boolean movebank =
          marks.length > 0
              || hasAny(names, "locationlong", "individuallocalidentifier", "taglocalidentifier")
              || hasAny(names, "indident", "tagident", "taglocal")
              || (hasAny(names, "eventid") && hasAny(names, "timestamp", "locationl"));
      int[] visible = movebank ? find(names, "visible") : new int[0];
      // Cut to ten letters, "manually marked outlier" and "valid" are twins that nothing tells
      // apart.
      if (movebank && visible.length + marks.length == 0 && !hasAny(names, "manually1")) {
        marks = find(names, "algorithm", "importmar", "manuallym", "outlierma");
      }
      if (visible.length + marks.length > 0) {
        kinds.add(new Outlier(visible, marks, find(names, "manuallymarkedvalid"), fields));
      }
    }

    @Override
    public boolean includes(FilterRow record) {
      return any(record, visible, false) || (any(record, marks, true) && !any(record, valid, true));
    }

    private static boolean any(FilterRow record, int[] columns, boolean wanted) {
      for (int column : columns) {
        Boolean flag = CellValues.truth(record.value(column));
        if (flag != null && flag == wanted) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int[] columns() {
      return visible.length > 0 ? visible : marks;
    }

    @Override
    public String wording() {
      List<String> names = new ArrayList<>();
      for (int[] columns : List.of(visible, marks)) {
        for (int column : columns) {
          names.add(fields.get(column).name());
        }
      }
      return "with Movebank's outlier mark in " + String.join(" or ", names);
    }
  }
}
