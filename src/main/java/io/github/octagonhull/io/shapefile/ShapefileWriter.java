package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.BlockEncoder;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes a layer of polygons or of points in two dimensions: .shp, .shx, .dbf, .cpg, and .prj if
 * the CRS is known. Among polygons, a point or a line keeps its row, with a null shape.
 */
public final class ShapefileWriter implements LayerWriter {
  /** Ours, and the indexes and metadata that other programs put beside a layer. */
  private static final List<String> SIDECARS =
      List.of(
          "shx", "dbf", "prj", "cpg", "qix", "fix", "sbn", "sbx", "fbn", "fbx", "ain", "aih", "ixs",
          "mxs", "idm", "ind", "qpj", "shp.xml");

  /** ArcGIS and many other programs count a file's bytes in 31 bits. */
  private static final long PORTABLE_BYTES = Integer.MAX_VALUE;

  private final Warnings warnings;
  private final long portableBytes;

  /** A writer that reports here whatever a shapefile cannot hold. */
  public ShapefileWriter(Warnings warnings) {
    this(warnings, PORTABLE_BYTES);
  }

  ShapefileWriter(Warnings warnings, long portableBytes) {
    this.warnings = warnings;
    this.portableBytes = portableBytes;
  }

  /** The names of all files that would be taken for part of the layer with this .shp. */
  public static List<String> sidecars(String fileName) {
    List<String> names = new ArrayList<>();
    for (String extension : SIDECARS) {
      names.add(sibling(fileName, extension));
    }
    return names;
  }

  /** In capitals beside a .SHP, since some programs look for nothing else there. */
  private static String sibling(String fileName, String extension) {
    String spelt = fileName.endsWith(".SHP") ? extension.toUpperCase(Locale.ROOT) : extension;
    return LayerFiles.stem(fileName) + "." + spelt;
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    write(table, fileName, fileName, streams);
  }

  /** The same, with the name that messages give it. */
  void write(Table table, String fileName, String shownName, NamedStreams streams)
      throws IOException {
    Optional<String> prj = table.crs().prj();
    try (DbfWriter rows = new DbfWriter(shownName, table.fields(), warnings);
        ShpWriter shapes = new ShpWriter(shownName, table.ofPoints(), streams.create(fileName))) {
      ParallelEncoding.run(table, () -> new Block(shapes.new Records(), rows.new Rows()));
      shapes.finishShp();
      try (OutputStream out = streams.create(sibling(fileName, "shx"))) {
        shapes.writeShx(out);
      }
      try (OutputStream out = streams.create(sibling(fileName, "dbf"))) {
        rows.write(out);
      }
      if (Math.max(shapes.size(), rows.size()) > portableBytes) {
        notice(
            shownName,
            ("its " + (shapes.size() > portableBytes ? ".shp" : ".dbf"))
                + " is larger than 2 GiB, which many programs cannot open; write a GeoPackage");
      }
      if (shapes.misfits() > 0) {
        notice(
            shownName,
            (shapes.misfits() == 1
                    ? "1 hull is a point or a line and has"
                    : shapes.misfits() + " hulls are points or lines and have")
                + (" a null shape; " + Option.BUFFER + " gives every hull an area"));
      }
    }
    writeText("UTF-8", sibling(fileName, "cpg"), streams);
    if (prj.isPresent()) {
      writeText(prj.get(), sibling(fileName, "prj"), streams);
    }
  }

  private record Block(ShpWriter.Records shapes, DbfWriter.Rows cells) implements BlockEncoder {
    @Override
    public void add(int row, Feature feature) {
      shapes.add(row, feature.geometry());
      cells.add(row, feature.values());
    }

    @Override
    public void append() throws IOException {
      shapes.append();
      cells.append();
    }
  }

  private void notice(String fileName, String text) {
    warnings.report(Diagnostic.notice(Diagnostic.Kind.OUTPUT, text).in(fileName));
  }

  /** Latin-1 gives back the very bytes that a .prj was read from. */
  private static void writeText(String text, String fileName, NamedStreams streams)
      throws IOException {
    try (OutputStream out = streams.create(fileName)) {
      out.write(text.getBytes(ISO_8859_1.newEncoder().canEncode(text) ? ISO_8859_1 : UTF_8));
    }
  }
}
