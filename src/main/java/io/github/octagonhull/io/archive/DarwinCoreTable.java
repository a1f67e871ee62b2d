package io.github.octagonhull.io.archive;

import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The core of a Darwin Core archive, or one of its extensions. Tables are not joined. */
public final class DarwinCoreTable {
  private final ZipArchive zip;
  private final String folder;
  private final MetaXml description;

  private DarwinCoreTable(ZipArchive zip, String folder, MetaXml description) {
    this.zip = zip;
    this.folder = folder;
    this.description = description;
  }

  /**
   * The tables that a file describes, if it is a Darwin Core meta.xml. The first is the one to
   * read: the core, unless only an extension has coordinates.
   */
  public static List<DarwinCoreTable> describedBy(ZipArchive zip, String name) throws IOException {
    List<DarwinCoreTable> tables = new ArrayList<>();
    if (ZipArchive.fileName(name).equalsIgnoreCase("meta.xml")) {
      String folder = name.substring(0, name.lastIndexOf('/') + 1);
      for (MetaXml table : MetaXml.tablesIn(zip.file(name))) {
        if (table.locations().isEmpty()) {
          throw table.error("describes a table without a <location>; get the archive again");
        }
        boolean isBest =
            !tables.isEmpty()
                && table.hasCoordinates()
                && !tables.get(0).description.hasCoordinates();
        tables.add(isBest ? 0 : tables.size(), new DarwinCoreTable(zip, folder, table));
      }
    }
    return tables;
  }

  /** The names in the archive of the files that hold the rows. */
  public List<String> files() {
    return description.locations().stream().map(location -> folder + location).toList();
  }

  public BatchReader open(ReadOptions options, Warnings warnings) throws IOException {
    CsvLayerReader.Layout layout = description.layout();
    Charset encoding = options.encoding() != null ? options.encoding() : description.encoding();
    List<ByteSource> parts = files().stream().distinct().map(this::find).toList();
    ByteSource rows =
        parts.size() == 1 ? parts.get(0) : JoinedFiles.of(parts, layout.headerLines());
    BatchReader reader =
        CsvLayerReader.open(TextFile.open(rows, encoding), layout, options, warnings);
    Map<String, String> defaults = description.defaults();
    return defaults.isEmpty() ? reader : new DefaultValues(reader, defaults);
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
