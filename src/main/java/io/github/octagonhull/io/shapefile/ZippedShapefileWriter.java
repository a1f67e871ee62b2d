package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes {@code hulls.zip} or {@code hulls.shp.zip}, with {@code hulls.shp} at its top level. */
public final class ZippedShapefileWriter implements LayerWriter {
  private final ShapefileWriter layer;

  /** A writer that reports here whatever a shapefile cannot hold. */
  public ZippedShapefileWriter(Warnings warnings) {
    this.layer = new ShapefileWriter(warnings);
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    String stem = LayerFiles.stem(fileName);
    String shp = LayerFiles.hasExtension(stem, "shp") ? stem : stem + ".shp";
    try (ZipOutputStream zip = new ZipOutputStream(streams.create(fileName))) {
      layer.write(table, shp, fileName, name -> entry(zip, name));
    }
  }

  private static OutputStream entry(ZipOutputStream zip, String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return new BufferedOutputStream(zip) {
      @Override
      public void close() throws IOException {
        flush();
        zip.closeEntry();
      }
    };
  }
}
