package io.github.octagonhull.io.format;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Writes a text format, compressed if the name ends in {@code .gz}. */
record GzipWriter(LayerWriter text) implements LayerWriter {
  private static final String EXTENSION = ".gz";

  static boolean isGzip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** The name that a file has once it is unpacked. */
  static String inner(String name) {
    return isGzip(name) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    NamedStreams packed = unused -> new GZIPOutputStream(streams.create(fileName), 1 << 16);
    text.write(table, inner(fileName), isGzip(fileName) ? packed : streams);
  }
}
