package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The records of an archive's core by their identifiers, for an extension to take values from. */
final class CoreRecords {
  /** Cruise, station, haul and sample make four; the limit ends a loop. */
  private static final int MOST_PARENTS = 32;

  private final List<Term> terms;

  /** A record is one string, as millions may be held: its parent, and then its values. */
  private final Map<String, String> records = new HashMap<>();

  /** The identifier of each event that is known by another name to its children. */
  private final Map<String, String> ids = new HashMap<>();

  /** Reads the values of these terms from every row of the core. */
  CoreRecords(DarwinCoreTable core, List<Term> terms, ReadOptions options, Warnings warnings)
      throws IOException {
    this.terms = terms;
    MetaXml table = core.description();
    Term parent = table.term("parentEventID");
    Term event = table.term("eventID");
    int idColumn = table.idColumn();
    TextFile text = core.text(options);
    String repeated = null;
    try (RawRows rows = new RawRows(text, table.layout())) {
      while (rows.next()) {
        String id = rows.cell(idColumn);
        StringJoiner record =
            new StringJoiner("\0").add(parent == null ? "" : parent.valueIn(rows));
        for (Term term : terms) {
          record.add(term.valueIn(rows).replace('\0', ' '));
        }
        String earlier = id.isEmpty() ? null : records.putIfAbsent(id, record.toString());
        if (earlier != null && !earlier.equals(record.toString())) {
          repeated = id;
        }
        if (parent != null && event != null && !event.valueIn(rows).equals(id)) {
          ids.putIfAbsent(event.valueIn(rows), id);
        }
      }
    }
    text.warnOfGuess(warnings);
    if (repeated != null) {
      String id = Texts.quoted(new String(repeated.getBytes(ISO_8859_1), UTF_8));
      String problem = "has different records with the identifier " + id + "; the first was used";
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, problem).in(text.name()));
    }
  }

  /** Whether the text of any record passes a test. */
  boolean anyHolds(Predicate<String> test) {
    return records.values().stream().anyMatch(test);
  }

  List<Term> terms() {
    return terms;
  }

  /** A record's values, which are empty if it does not exist. An event inherits from its parent. */
  String[] valuesOf(String id) {
    String[] values = new String[terms.size()];
    Arrays.fill(values, "");
    String record = records.get(id);
    for (int depth = 0; record != null && depth <= MOST_PARENTS; depth++) {
      String[] own = record.split("\0", -1);
      inherit(values, Arrays.copyOfRange(own, 1, own.length), terms);
      record = own[0].isEmpty() ? null : records.get(ids.getOrDefault(own[0], own[0]));
    }
    return values;
  }

  /** Fills the empty values. A location is inherited whole, or not at all. */
  static void inherit(String[] values, String[] from, List<Term> terms) {
    boolean isLocated = false;
    for (int i = 0; i < values.length; i++) {
      isLocated |= terms.get(i).isCoordinate() && !values[i].isEmpty();
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i].isEmpty() && !(isLocated && terms.get(i).isCoordinate())) {
        values[i] = from[i];
      }
    }
  }
}
