package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.io.csv.CsvLayerReader.Layout;
import io.github.octagonhull.io.text.BlockStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Darwin Core table into a plain one in UTF-8, with a column for every term. Its cells hold
 * the default values, the dates as ISO 8601, and what an extension takes from the core.
 */
final class CompletedRows {
  /** Encloses an added value if the table has no quote. No text holds this control character. */
  private static final String SPARE_QUOTE = "\37";

  private static final int BLOCK_BYTES = 1 << 16;

  private final Layout source;
  private final int idColumn;
  private final @Nullable CoreRecords core;
  private final List<String> names;
  private final String quote;

  /** The columns that are not copied as they are, from left to right. */
  private final List<Change> changes = new ArrayList<>();

  /** The table's own terms for the core's, in their order. */
  private final List<Term> counterparts = new ArrayList<>();

  /** A column's term, and the position of that among the core's terms, or -1. */
  private record Change(int column, Term term, int inCore) {}

  CompletedRows(MetaXml table, @Nullable CoreRecords core) {
    this.core = core;
    source = table.layout();
    idColumn = table.idColumn();
    names = new ArrayList<>(source.names());
    quote = source.quote().isEmpty() && mayNeedQuotes(table) ? SPARE_QUOTE : source.quote();
    List<Term> terms = new ArrayList<>(table.terms());
    IdentityHashMap<Term, Integer> positions = new IdentityHashMap<>();
    for (Term offered : core == null ? List.<Term>of() : core.terms()) {
      Term own = table.term(offered.name());
      if (own == null) {
        own = new Term(offered.name(), -1, "", null);
        terms.add(own);
      }
      positions.put(own, counterparts.size());
      counterparts.add(own);
    }
    table.requireFewFields(names.size() + terms.stream().filter(term -> !hasColumn(term)).count());
    for (Term term : terms) {
      int inCore = positions.getOrDefault(term, -1);
      if (!hasColumn(term)) {
        changes.add(new Change(names.size(), term, inCore));
        names.add(term.name());
      } else if (!term.isPlain() || inCore >= 0) {
        changes.add(new Change(term.index(), term, inCore));
      }
    }
    changes.sort(Comparator.comparingInt(Change::column));
  }

  /** The CSV reader is several times slower with the spare quote, so it is the last resort. */
  private boolean mayNeedQuotes(MetaXml table) {
    return table.terms().stream().anyMatch(term -> breaksRow(term.fallback()))
        || (core != null && core.anyHolds(this::breaksRow));
  }

  private boolean breaksRow(String value) {
    return value.indexOf(source.separator()) >= 0
        || value.indexOf('\n') >= 0
        || value.indexOf('\r') >= 0;
  }

  /** Of two terms on one column, only one gives it its name. */
  private boolean hasColumn(Term term) {
    return term.index() >= 0 && source.names().get(term.index()).equals(term.name());
  }

  /** Whether the table differs from its file. */
  boolean areNeeded() {
    return !changes.isEmpty();
  }

  /** A last, empty column is lacking where the row lacked cells, so that a cut is still noticed. */
  Layout layout() {
    List<String> all = new ArrayList<>(names);
    all.add("");
    return new Layout(source.separator(), quote, source.headerLines(), all);
  }

  /** The table as text, in which every row keeps its line. */
  InputStream open(RawRows rows) {
    return new BlockStream() {
      private final Block block = new Block();
      private InputStream ready =
          new ByteArrayInputStream("\n".repeat(source.headerLines()).getBytes(ISO_8859_1));

      @Override
      protected int readSome(byte[] into, int offset, int length) throws IOException {
        if (ready.available() == 0) {
          block.reset();
          while (block.size() < BLOCK_BYTES && rows.next()) {
            write(rows, block);
          }
          ready = block.asStream();
        }
        return ready.read(into, offset, length);
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private void write(RawRows row, Block out) {
    if (!row.isBlank()) {
      String[] joined = joined(row);
      int column = 0;
      for (Change change : changes) {
        row.copy(column, change.column(), out);
        String value = change.inCore() >= 0 ? joined[change.inCore()] : change.term().valueIn(row);
        out.writeBytes(enclosed(value).getBytes(ISO_8859_1));
        out.write(source.separator());
        column = change.column() + 1;
      }
      row.copy(column, names.size(), out);
      if (row.size() < source.names().size()) {
        out.dropLast();
      }
    }
    out.write('\n');
  }

  private String[] joined(RawRows row) {
    String[] values = new String[counterparts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = counterparts.get(i).valueIn(row);
    }
    if (core != null) {
      CoreRecords.inherit(values, core.valuesOf(row.cell(idColumn)), counterparts);
    }
    return values;
  }

  private String enclosed(String value) {
    boolean isBare = quote.isEmpty() || !(breaksRow(value) || value.contains(quote));
    return isBare ? value : quote + value.replace(quote, quote + quote) + quote;
  }

  private static final class Block extends ByteArrayOutputStream {
    InputStream asStream() {
      return new ByteArrayInputStream(buf, 0, count);
    }

    void dropLast() {
      count--;
    }
  }
}
