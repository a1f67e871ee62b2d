package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.csv.CsvLayerReader.Layout;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The core of a Darwin Core archive, or one of its extensions with what it takes from the core. */
public final class DarwinCoreTable {
  private final ZipArchive zip;
  private final String folder;
  private final MetaXml description;

  /** The core and then the extensions. */
  private final List<DarwinCoreTable> archive;

  private DarwinCoreTable(
      ZipArchive zip, String folder, MetaXml description, List<DarwinCoreTable> archive) {
    this.zip = zip;
    this.folder = folder;
    this.description = description;
    this.archive = archive;
  }

  /**
   * The tables that a file describes, if it is a Darwin Core meta.xml. The first is the one to
   * read: the core, unless only an extension has coordinates, or the user has named a field that
   * only the occurrences of the core's events have.
   */
  public static List<DarwinCoreTable> describedBy(ZipArchive zip, String name, ReadOptions options)
      throws IOException {
    List<DarwinCoreTable> archive = new ArrayList<>();
    if (ZipArchive.fileName(name).equalsIgnoreCase("meta.xml")) {
      String folder = name.substring(0, name.lastIndexOf('/') + 1);
      for (MetaXml table : MetaXml.tablesIn(zip.file(name))) {
        if (table.locations().isEmpty()) {
          throw table.error("describes a table without a <location>; get the archive again");
        }
        archive.add(new DarwinCoreTable(zip, folder, table, archive));
      }
    }
    List<DarwinCoreTable> tables = new ArrayList<>();
    for (DarwinCoreTable table : archive) {
      boolean isBest =
          !tables.isEmpty()
              && ((table.description.hasCoordinates()
                      && !tables.get(0).description.hasCoordinates())
                  || (table.holdsOccurrencesOfEvents()
                      && table.hasMoreOf(options.fields(), tables.get(0))));
      tables.add(isBest ? 0 : tables.size(), table);
    }
    return tables;
  }

  private DarwinCoreTable core() {
    return archive.get(0);
  }

  private boolean holdsOccurrencesOfEvents() {
    return description.holds("Occurrence") && core().description.holds("Event");
  }

  /** Whether this table has one of the fields, and another table lacks that. */
  private boolean hasMoreOf(List<String> fields, DarwinCoreTable other) {
    return fields.stream()
        .anyMatch(
            field -> description.term(field) != null && other.description.term(field) == null);
  }

  MetaXml description() {
    return description;
  }

  /** The names in the archive of the files that hold the rows. */
  public List<String> files() {
    return description.locations().stream().map(location -> folder + location).toList();
  }

  public BatchReader open(ReadOptions options, Warnings warnings) throws IOException {
    Layout layout = description.layout();
    TextFile text = text(options);
    List<Term> inherited = inheritedTerms(options);
    CompletedRows completed =
        new CompletedRows(
            description,
            inherited.isEmpty() ? null : new CoreRecords(core(), inherited, options, warnings));
    mentionOccurrences(options, warnings);
    if (!completed.areNeeded()) {
      return CsvLayerReader.open(text, layout, options, warnings);
    }
    text.warnOfGuess(warnings);
    ByteSource stored = rows();
    ByteSource plain =
        new ByteSource(
            stored.name(),
            stored.size(),
            stored.storedSize(),
            null,
            () -> completed.open(new RawRows(text, layout)));
    // Undeclared UTF-8 is copied as it is, so the reader must still guess at what does not fit.
    Charset encoding = text.charset().equals(UTF_8) ? encoding(options) : UTF_8;
    return CsvLayerReader.open(
        TextFile.open(plain, encoding == null ? null : UTF_8),
        completed.layout(),
        options,
        warnings);
  }

  /**
   * What an extension takes from the core. One with its own coordinates stands alone, unless the
   * user names a field of the core; but an event still fills the empty cells of its occurrences.
   */
  private List<Term> inheritedTerms(ReadOptions options) {
    MetaXml core = core().description;
    if (equals(core()) || description.idColumn() < 0 || core.idColumn() < 0) {
      return List.of();
    }
    boolean takesAll =
        (core.isLocated() && !description.isLocated()) || core().hasMoreOf(options.fields(), this);
    return core.terms().stream()
        .filter(term -> term.equals(core.term(term.name())))
        .filter(
            term ->
                takesAll || (holdsOccurrencesOfEvents() && description.term(term.name()) != null))
        .toList();
  }

  private void mentionOccurrences(ReadOptions options, Warnings warnings) {
    for (DarwinCoreTable table : archive) {
      if (equals(core()) && options.layer() == null && table.holdsOccurrencesOfEvents()) {
        String name = ZipArchive.fileName(table.files().get(0)).replaceFirst("\\.[^.]*$", "");
        String advice =
            ("read its sampling events, whatever was found at them; " + Option.LAYER + " ")
                + (Texts.oneLine(name, 200) + " reads the occurrences");
        warnings.report(Diagnostic.notice(Diagnostic.Kind.UNREAD_DATA, advice).in(zip.path()));
      }
    }
  }

  TextFile text(ReadOptions options) throws IOException {
    return TextFile.open(rows(), encoding(options));
  }

  private @Nullable Charset encoding(ReadOptions options) {
    return options.encoding() != null ? options.encoding() : description.encoding();
  }

  private ByteSource rows() {
    List<ByteSource> parts = files().stream().distinct().map(this::find).toList();
    return parts.size() == 1
        ? parts.get(0)
        : JoinedFiles.of(parts, description.layout().headerLines());
  }

  /** A location that is a URL, or leads out of the archive, is simply not there. */
  private ByteSource find(String file) {
    List<String> names = zip.names();
    for (String name : names.contains(file) ? List.of(file) : names) {
      if (name.equalsIgnoreCase(file)) {
        return zip.text(name);
      }
    }
    throw description.error("names the file " + Texts.quoted(file) + ", which the zip lacks");
  }
}
